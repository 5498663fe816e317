/** Dense matrices that find the faults of general routines. A class has named shapes, each in any form and scale. */

import fc from "fast-check";
import type { Precision } from "../../../../core/case.js";
import type { Size } from "../../../../core/size.js";
import type { Prescription } from "../../../generators/prescribed.js";
import type { Form, Scope, Shapes } from "../../../generators/shapes.js";
import type { Demands } from "../../declarations/family.js";
import { type Blueprint, type Grid, MAY_LOSE_RANK, mapGrid, type Shape } from "./blueprint.js";
import { withDeterminantInRange } from "./determinant-range.js";
import { generalShapes } from "./general.js";
import { CLASS_NAMES, type MatrixClass } from "./names.js";
import { rightHandSideOf } from "./right-hand-side.js";
import { prescribed, type Symmetry } from "./spectra.js";
import { definiteShapes, symmetricShapes } from "./symmetric.js";

export { CLASS_NAMES, type MatrixClass };

const CLASSES: Readonly<
  Record<MatrixClass, { symmetry: Symmetry; shapes: Readonly<Record<string, Shape>> }>
> = {
  general: { symmetry: "none", shapes: generalShapes },
  symmetric: { symmetry: "indefinite", shapes: symmetricShapes },
  "positive-definite": { symmetry: "definite", shapes: definiteShapes },
};

/** What a suite asks of its class. */
export interface ClassRequest {
  readonly class: MatrixClass;
  readonly demands: Demands;
  /** Neither side is longer. */
  readonly maxOrder: number;
  readonly precision?: Precision;
  readonly spectrum?: Prescription;
}

/** The class that is drawn when one is asked for: a narrower one, if the problem or the spectrum needs it. */
export function narrowedClass(asked: MatrixClass, demands: Demands, spectrum?: Prescription): MatrixClass {
  return demands.needs === "positive-definite" || spectrum?.positiveDefinite ? "positive-definite" : asked;
}

export function formsOf(request: ClassRequest): Form[] {
  const isFree = request.class === "general" && request.demands.needs === undefined;
  return isFree ? ["square", "tall", "wide"] : ["square"];
}

/** The longer side has 1, 2 or n + 1 more lines. Past order 33, where that would be dear, it has 3. */
function sizes({ n, form = "square" }: Scope, maxOrder: number): fc.Arbitrary<Size> {
  const extra = form === "square" ? fc.constant(0) : n > 33 ? fc.constant(3) : fc.constantFrom(1, 2, n + 1);
  return extra.map((lines) => {
    const longer = Math.max(n, Math.min(n + lines, maxOrder));
    return form === "wide" ? { rows: n, columns: longer } : { rows: longer, columns: n };
  });
}

function blueprintOf({ demands, precision }: ClassRequest, { draws }: Scope, size: Size): Blueprint {
  return { ...size, k: Math.min(size.rows, size.columns), demands, precision, draws };
}

/** To nearest, entry by entry, which keeps a symmetry. Adding 0 turns −0 into 0, as a stored case would. */
function rounding({ precision }: ClassRequest): (x: number) => number {
  return precision === "single" ? (x) => Math.fround(x) + 0 : (x) => x + 0;
}

export function classShapes(request: ClassRequest): Shapes<{ entries: Grid }> {
  const { symmetry, shapes: usual } = CLASSES[request.class];
  const shapes = (request.demands.hardCases?.shapes(symmetry, usual) ?? usual) as typeof usual;
  const rounded = rounding(request);
  const isDeterminant = request.demands.concerns === "determinant";
  const inScope = (name: string, shape: Shape) => (scope: Scope) =>
    sizes(scope, request.maxOrder)
      .chain((size) => shape(blueprintOf(request, scope, size)))
      .map((a) =>
        isDeterminant && !MAY_LOSE_RANK.includes(name) ? withDeterminantInRange(a, scope.binades) : a,
      )
      .map((a) => ({ entries: mapGrid(a, (x) => rounded(x * 2 ** (scope.scale ?? 0))) }));
  const named = Object.entries(request.spectrum ? prescribed(request.spectrum, symmetry) : shapes);
  return Object.fromEntries(named.map(([name, shape]) => [name, inScope(name, shape)]));
}

export function classRightHandSide(
  request: ClassRequest,
  shape: string,
  scope: Scope,
  { entries }: { entries: Grid },
): fc.Arbitrary<{ rhs: number[] }> {
  const blueprint = blueprintOf(request, scope, { rows: entries.length, columns: entries[0].length });
  // A prescribed rank is that of a deficient matrix, whatever the spread of its values.
  const kind = request.spectrum?.rank === undefined ? shape : "deficient";
  return rightHandSideOf(entries, 2 ** (scope.scale ?? 0), kind, blueprint).map((rhs) => ({
    rhs: rhs.map(rounding(request)),
  }));
}
