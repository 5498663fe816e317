import { mapShapes, type Shapes } from "../../../generators/shapes.js";
import { type ErrorClaim, type Evidence, EXACT } from "../../declarations/claim.js";
import { defineFamily } from "../../declarations/family.js";
import { integer, reals } from "../../declarations/schema.js";
import {
  eigenvaluesBy,
  extrapolationShapes,
  largeOrderShapes,
  toeplitzMethods,
  toeplitzOf,
  toeplitzProblems,
} from "../matrix-less.js";
import { atLargeOrder, withOrder } from "../orders.js";
import { THESIS } from "../problems.js";
import { absoluteClaim, type SymbolParams } from "../symbol-claims.js";
import { anySymbols, disguised, gentleSymbol } from "../symbols.js";

const matrices = (symbols: Shapes<number[]>) =>
  disguised(mapShapes(symbols, (coefficients) => ({ coefficients })));
const anyMatrices = matrices(anySymbols);

/** An eigenvalue lies within 2m − 1 steps of π/(n + 1) from its sample, and |f′| ≤ m·max|f|. */
const samplingClaim: ErrorClaim = {
  statement: "(2πm²/(n+1) + 32ε)·max|f|",
  basis: "observed",
  caveat: "not HRA; m is the half-bandwidth",
  allowance: (evidence: Evidence) => {
    const { coefficients }: SymbolParams = evidence.params;
    const share = (2 * Math.PI * (coefficients.length - 1) ** 2) / (evidence.n + 1);
    return absoluteClaim(share / Number.EPSILON + 32).allowance(evidence);
  },
};

export default defineFamily(
  { n: integer(1), coefficients: reals },
  {
    summary: "coefficients[|i − k|], and zero beyond the list; eigenvalues at orders up to 10¹⁴",
    source: THESIS,
    example: { n: 8, coefficients: [6, -4, 1] },
    size: ({ n }) => n,
    shapes: withOrder(anyMatrices),
    shapesFor: extrapolationShapes(matrices({ gentle: () => gentleSymbol })),
    extremeShapesFor: largeOrderShapes({ "large-order": atLargeOrder(anyMatrices) }),
    problems: toeplitzProblems,
    methods: [
      toeplitzMethods,
      {
        eigenvalues: { sampling: eigenvaluesBy("sampling", samplingClaim) },
        matrix: { direct: { compute: (params) => toeplitzOf(params).expand(), claim: EXACT } },
      },
    ],
  },
);
