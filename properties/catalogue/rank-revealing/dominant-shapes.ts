import fc from "fast-check";
import { scaled } from "../../generators/numbers.js";
import { chainShapes, type Shapes } from "../../generators/shapes.js";
import { type Drawn, symmetricZShapes, withZeroMargins, zShapes } from "../m-matrices/shapes.js";
import { type ShapesByDemand, signList } from "./demands.js";

export interface Dominant {
  readonly offDiagonal: number[][];
  readonly margins: number[];
  readonly signs: number[];
}

/**
 * Random signs are seldom near singular. With a_ij = −s_i·s_j·p_ij the matrix is similar to an M-matrix, and singular for
 * zero margins; one tiny entry of the wrong sign then makes it barely nonsingular.
 */
function withSigns(shapes: Shapes<Drawn>, isSymmetric: boolean): Shapes<Dominant> {
  return chainShapes(shapes, ({ p, margins }, { n }) =>
    fc
      .tuple(
        fc.constantFrom("balanced", "one-wrong", "random"),
        signList(n),
        signList(n * n),
        scaled(-130, -50),
        fc.boolean(),
      )
      .map(([pattern, s, flips, tiny, isIndefinite]) => {
        const signs = p.map((_, i) => (isIndefinite ? flips[i * n + i] : 1));
        const factor = (i: number, j: number): number => {
          if (isSymmetric && i > j) return factor(j, i);
          if (pattern === "random") return flips[i * n + j];
          return signs[i] * s[i] * s[j] * (pattern === "one-wrong" && i === 0 && j === n - 1 ? tiny : -1);
        };
        return { offDiagonal: p.map((row, i) => row.map((x, j) => x * factor(i, j) + 0)), margins, signs };
      }),
  );
}

const square = withSigns(withZeroMargins(zShapes), false);

export const dominantShapes: ShapesByDemand<Dominant> = {
  any: square,
  square,
  nonsingular: withSigns(zShapes, false),
  symmetric: withSigns(withZeroMargins(symmetricZShapes), true),
};
