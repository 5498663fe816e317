/** Polynomial bases at more nodes than they have functions, as in least squares. */
import fc from "fast-check";
import { LastbitError } from "../../../core/error.js";
import type { Size } from "../../../core/size.js";
import { chainShapes, type Shapes } from "../../generators/shapes.js";

interface Fit {
  readonly nodes: number[];
  readonly degree?: number;
}

export function sizeOfFit({ nodes, degree = nodes.length - 1 }: { nodes: unknown[]; degree?: number }): Size {
  if (degree < nodes.length) return { rows: nodes.length, columns: degree + 1 };
  throw new LastbitError(
    "invalid-input",
    `params.degree must be less than ${nodes.length}, but is ${degree}`,
  );
}

export function fitWithColumns({ nodes }: Fit, columns: number): Fit {
  return { nodes, degree: columns - 1 };
}

/** The `extremeShapesFor` of a family with these square shapes. */
export function tallShapes(square: Shapes<Fit>): Record<string, Shapes<Fit>> {
  const drawn = chainShapes<Fit, Fit>(square, ({ nodes }) =>
    fc.nat(nodes.length - 1).map((degree) => ({ nodes, degree })),
  );
  const tall = Object.fromEntries(Object.entries(drawn).map(([name, draw]) => [`tall-${name}`, draw]));
  const problems = [
    "bd",
    "matrix",
    "least-squares",
    "qr-q",
    "qr-r-bd",
    "singular-values",
    "singular-vectors",
  ];
  return Object.fromEntries(problems.map((problem) => [problem, tall]));
}
