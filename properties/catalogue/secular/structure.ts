import fc from "fast-check";
import { range } from "../../../core/lists.js";
import { arrowheadRoute } from "../../../src/entries/arrowhead.js";
import { chainShapes } from "../../generators/shapes.js";
import { defineStructure } from "../matrix/structures.js";
import { secularAlgorithms } from "./methods.js";
import { arrowheadShapes } from "./shapes.js";

const { eigenvalues, eigenvectors } = secularAlgorithms;

/** A `dense` matrix that is an arrowhead, with its border in any row and column. */
export const arrowheadStructure = defineStructure({
  ...arrowheadRoute,
  algorithms: { eigenvalues, eigenvectors },
  shapes: chainShapes(arrowheadShapes, ({ diagonal, border, corner }, { n }) =>
    fc.nat(n - 1).map((hub) => {
      const [d, z] = [diagonal, border].map((list) => list.toSpliced(hub, 0, corner));
      const entry = (i: number, j: number): number =>
        i === j ? d[i] : i === hub ? z[j] : j === hub ? z[i] : 0;
      return range(0, n).map((i) => range(0, n).map((j) => entry(i, j)));
    }),
  ),
});
