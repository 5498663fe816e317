import fc from "fast-check";
import * as v from "valibot";
import { requireLength } from "../../../core/size.js";
import type { Matrix } from "../../../oracle/matrix.js";
import { Rational } from "../../../oracle/numbers/real.js";
import { weighted } from "../../../oracle/totally-positive/families/normalized-bases.js";
import type { Bd } from "../../../src/totally-positive/bd.js";
import { nodeShapes } from "../../generators/nodes.js";
import { listOfLength, scaled } from "../../generators/numbers.js";
import { anyShape, combineShapes, type Scope } from "../../generators/shapes.js";
import { about, defineFamily, type Family, via } from "../declarations/family.js";
import { reals } from "../declarations/schema.js";
import { matrixProblems } from "../matrix/problems.js";
import { withEigenvectors } from "./bd-methods.js";
import { B_BASES_PAPER } from "./sources.js";

interface Basis {
  readonly summary: string;
  /** The basis without weights, which need not sum to 1. */
  readonly matrix: (nodes: readonly Rational[]) => Matrix<Rational>;
  readonly bd: (nodes: readonly number[], weights?: readonly number[]) => Bd;
}

const unitNodes = nodeShapes({ from: 0, to: 1 });

const weightedBy = (weight: fc.Arbitrary<number>) => (scope: Scope) =>
  fc.record(
    { nodes: anyShape(unitNodes, scope), weights: listOfLength(scope.n, weight) },
    { noNullPrototype: true },
  );

const shapes = {
  ...combineShapes({ nodes: unitNodes }),
  weighted: weightedBy(scaled(-1, 1)),
  "graded-weights": weightedBy(scaled(-17, 17)),
  "tiny-weights": weightedBy(scaled(-480, -470)),
};

/** The family of a basis on [0, 1] that is made to sum to 1, with optional weights. */
export function normalizedFamily({ summary, matrix, bd }: Basis): Family {
  return defineFamily(
    { nodes: reals, weights: v.optional(reals) },
    {
      summary: `${summary}; weights w > 0 give w_j·u_j/Σ w_k·u_k; totally positive for 0 ≤ t_0 < t_1 < … ≤ 1`,
      source: B_BASES_PAPER,
      example: { nodes: [0.125, 0.25, 0.5, 0.75] },
      size: ({ nodes, weights = nodes }) => {
        requireLength("params.weights", weights, nodes.length);
        return nodes.length;
      },
      shapes,
      problems: [
        about(matrixProblems, ({ nodes, weights }) =>
          weighted(matrix(nodes), weights ?? nodes.map(() => Rational.ONE)),
        ),
      ],
      methods: [via(withEigenvectors, ({ nodes, weights }) => bd(nodes, weights))],
    },
  );
}
