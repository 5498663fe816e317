import { sum } from "../../../oracle/numbers/arithmetic.js";
import { ddMRoute } from "../../../src/entries/patterns.js";
import { doubleAbove } from "../../generators/numbers.js";
import { mapShapes, type Shapes } from "../../generators/shapes.js";
import { defineStructure } from "../matrix/structures.js";
import { type Drawn, symmetricZShapes, withZeroMargins, zShapes } from "./shapes.js";
import { ddAlgorithms } from "./tables.js";

/** Each diagonal entry is the least double that leaves its row the drawn margin. */
function asEntries(shapes: Shapes<Drawn>): Shapes<number[][]> {
  return mapShapes(shapes, ({ p, margins }) =>
    p.map((row, i) => row.map((x, j) => (i === j ? doubleAbove(sum([...row, margins[i]])) : 0 - x))),
  );
}

const { matrix: _matrix, ...algorithms } = ddAlgorithms;
const nonsingular = asEntries(zShapes);

/** A `dense` matrix that is a diagonally dominant M-matrix. */
export const ddMStructure = defineStructure({
  ...ddMRoute,
  algorithms,
  shapes: asEntries(withZeroMargins(zShapes)),
  shapesFor: {
    inverse: nonsingular,
    solve: nonsingular,
    eigenvalues: asEntries(withZeroMargins(symmetricZShapes)),
  },
});
