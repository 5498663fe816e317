import fc from "fast-check";
import { range } from "../../../core/lists.js";
import { mapValues } from "../../../core/record.js";
import { positiveShapes, withRandomSigns } from "../../generators/numbers.js";
import { chainShapes, resized, type Shapes } from "../../generators/shapes.js";
import { anySize, permutation, type ShapesByDemand } from "./demands.js";

/** For each vertex but the first, an earlier one. Half of the trees are paths, whose minors are the longest products. */
function tree(n: number): fc.Arbitrary<number[]> {
  const parents = fc.tuple(...range(0, n).map((k) => fc.nat(Math.max(0, k - 1))));
  return fc
    .tuple(fc.boolean(), parents)
    .map(([isPath, drawn]) => drawn.map((parent, k) => (isPath ? k - 1 : parent)));
}

const grid = (rows: number[], columns: number[], entry: (i: number, j: number) => number): number[][] =>
  rows.map((i) => columns.map((j) => entry(i, j)));

const weights = resized(withRandomSigns(positiveShapes((n) => Math.sqrt(n))), (n) => 2 * n);

/** A full diagonal, and one entry for each edge of a tree, with rows and columns in any order. */
const nonsingular = chainShapes(weights, (w, { n }) =>
  fc.tuple(tree(n), permutation(n), permutation(n)).map(([parents, rows, columns]) => {
    const isHeld = (from: number, to: number): boolean => from > 0 && parents[from] === to;
    const entry = (i: number, j: number): number => {
      const child = Math.max(i, j);
      return i === j ? w[i] : (w[child] > 0 ? isHeld(i, j) : isHeld(j, i)) ? w[n + child] : 0;
    };
    return grid(rows, columns, entry);
  }),
);

/** A weighted tree with a zero diagonal, so that its eigenvalues are in pairs ±λ; or with one entry there. */
const symmetric = chainShapes(weights, (w, { n }) =>
  fc.tuple(tree(n), permutation(n), fc.boolean()).map(([parents, order, hasLoop]) =>
    grid(order, order, (i, j) => {
      const child = Math.max(i, j);
      return (child === 0 ? hasLoop : parents[child] === Math.min(i, j)) ? w[child] : 0;
    }),
  ),
);

/** Either kind, so that some are singular. */
const square: Shapes<number[][]> = mapValues(
  nonsingular,
  (draw, name) => (scope) => fc.oneof(draw(scope), symmetric[name](scope)),
);

export const acyclicShapes: ShapesByDemand<number[][]> = {
  any: chainShapes(square, (entries, { n }) =>
    anySize(n).map(({ rows, columns }) => entries.slice(0, rows).map((row) => row.slice(0, columns))),
  ),
  square,
  nonsingular,
  symmetric,
};
