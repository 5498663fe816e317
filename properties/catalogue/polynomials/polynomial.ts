import type { Value } from "../../../oracle/complex/value.js";
import { evaluate, roots } from "../../../oracle/equations/polynomials.js";
import { alignAscending } from "../answers/spectrum.js";
import { defineFamily, type Problems } from "../declarations/family.js";
import { orComplex, reals } from "../declarations/schema.js";
import { coefficientShapes, pointsFor } from "./coefficient-shapes.js";
import { rootsLadder, valuesLadder } from "./ladders.js";

export const polynomialProblems: Problems<{ coefficients: readonly Value[] }> = {
  roots: {
    summary: "the roots, ascending and repeated by multiplicity, where the constant term comes first",
    knownAs: ["polyroots", "zeros"],
    complex: true,
    partial: true,
    otherConvention: "descending",
    align: alignAscending,
    ladder: rootsLadder,
    truth: ({ coefficients }, _, { digits }) => roots(coefficients, digits),
    isExample: true,
  },
  evaluate: {
    summary: "the value at each of the points, where the constant term comes first",
    knownAs: ["polyval", "horner", "evalpoly"],
    complex: true,
    fields: { points: orComplex(reals) },
    inputs: pointsFor,
    otherConvention: "descending",
    ladder: valuesLadder,
    truth: ({ coefficients }, { points }: { points: Value[] }) => evaluate(coefficients, points),
  },
};

export default defineFamily(
  { coefficients: orComplex(reals) },
  {
    summary: "any polynomial, by its coefficients from the constant term up; n is its degree",
    example: { coefficients: [-2, 0, 1] },
    size: ({ coefficients }) => Math.max(1, coefficients.length - 1),
    shapes: coefficientShapes as never,
    hasClasses: true,
    asRow: { parameter: "coefficients", maxOrder: 17 },
    problems: [polynomialProblems],
  },
);
