import fc from "fast-check";
import { requireLength } from "../../../core/size.js";
import { threeTermCoefficients } from "../../../oracle/polynomials/bases.js";
import {
  isTotallyPositiveAt,
  threeTermCollocation,
  threeTermRecurrence,
  threeTermThreshold,
} from "../../../src/polynomials/orthogonal.js";
import { listOfLength, positiveShapes, withRandomSigns } from "../../generators/numbers.js";
import { combineShapes, resized } from "../../generators/shapes.js";
import { defineFamily, via } from "../declarations/family.js";
import { realsOrNone } from "../declarations/schema.js";
import { withEigenvectors } from "../totally-positive/bd-methods.js";
import { SCHUR_PAPER } from "../totally-positive/sources.js";
import {
  basisOrder,
  basisProblems,
  basisShapes,
  geometricSigns,
  nodesOf,
  optionalNodes,
  orthogonalMethods,
  sideMethod,
} from "./basis.js";
import { thresholdShapes } from "./threshold-shapes.js";

const sizes = positiveShapes((n) => 4 * n + 8);
const bases = combineShapes({
  a: {
    ...resized(withRandomSigns(sizes), (n) => n - 1),
    zero: ({ n }) => listOfLength(n - 1, fc.constant(0)),
  },
  b: resized(sizes, (n) => Math.max(n - 2, 0)),
});
const { inside, eitherSide } = thresholdShapes(bases, ({ a, b }) => threeTermThreshold(a, b));

export default defineFamily(
  { ...optionalNodes, a: realsOrNone, b: realsOrNone },
  {
    summary:
      "p_j(t_i) for p_{k+1} = (t − a_k)·p_k − b_k·p_{k−1}, with a from a_0 and b from b_1; totally positive for b > 0 and increasing nodes past all the zeros",
    source: SCHUR_PAPER,
    example: { nodes: [2, 3, 4], a: [0, 1], b: [0.5] },
    size: (params) => {
      requireLength("params.b", params.b, Math.max(params.a.length - 1, 0));
      return basisOrder(params, params.a.length + 1);
    },
    shapes: inside,
    shapesFor: { ...basisShapes(bases), "is-totally-positive": eitherSide },
    problems: [
      basisProblems(
        ({ a, b }) => threeTermCoefficients(a, b),
        ({ b }) => b.every(({ sign }) => sign > 0),
      ),
    ],
    methods: [
      via(withEigenvectors, (params) => threeTermCollocation(nodesOf(params), params.a, params.b)),
      sideMethod(({ a }) => geometricSigns({ n: a.length + 1 })),
      orthogonalMethods(
        ({ a, b }) => threeTermThreshold(a, b),
        (params) =>
          isTotallyPositiveAt(nodesOf(params), threeTermRecurrence(params.a.length + 1, params.a, params.b)),
      ),
    ],
  },
);
