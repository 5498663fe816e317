import fc from "fast-check";
import { mapValues } from "../../../../core/record.js";
import { over } from "../../../../oracle/numbers/arithmetic.js";
import type { Rational } from "../../../../oracle/numbers/real.js";
import { counted } from "../../../../oracle/toeplitz/inertia/spectrum.js";
import { laplacianPencil, type SplineParams, splineSymbol } from "../../../../oracle/toeplitz/spline.js";
import { quotientMatrix } from "../../../../oracle/toeplitz/symmetric.js";
import { igaLaplacian, type SplineLaplacianOptions } from "../../../../src/index.js";
import type { Shapes } from "../../../generators/shapes.js";
import { type Claim, EPSILON, linearClaim } from "../../declarations/claim.js";
import { about, defineFamily, type Method, via } from "../../declarations/family.js";
import type { Indexed } from "../../matrix/fields.js";
import { largeOrder, sometimes } from "../orders.js";
import { countedProblems, symbolRules, THESIS, withVectorProblems } from "../problems.js";
import { SPLINE_CLAIM, splineFields, splineMethods, splineShapes } from "../splines.js";

function eigenvaluesBy(method: SplineLaplacianOptions["method"], claim: Claim): Method<SplineParams> {
  return {
    compute: ({ n, p }, { indices }: Indexed) => igaLaplacian(n, p).eigenvalues(indices, { method }),
    claim,
  };
}

/** A relative error of at most constant/n. */
function firstOrderClaim(constant: number, caveat: string): Claim {
  return {
    statement: `${constant}/n`,
    basis: "observed",
    caveat,
    allowance: ({ n }) => ({ measure: "relative", epsilons: constant / n / EPSILON }),
  };
}

const SHIFT_CLAIM = linearClaim(0, 64, "observed");

/** The default takes the shifts where many eigenvalues of a large matrix are asked for. */
const defaultClaim: Claim = {
  ...SPLINE_CLAIM,
  caveat: `${SHIFT_CLAIM.statement} where more than 10 are asked for at an order over 1000`,
  allowance: (evidence) => {
    const { indices }: Indexed = evidence.fields;
    return (evidence.n > 1000 && (indices?.length ?? evidence.n) > 10 ? SHIFT_CLAIM : SPLINE_CLAIM).allowance(
      evidence,
    );
  },
};

/** The approximations need many elements. Their errors are largest at the fewest. */
const manyElements = (degree: (n: number) => fc.Arbitrary<number>): Shapes<SplineParams> => ({
  large: (scope) =>
    fc.tuple(largeOrder(3, 4, scope), degree(scope.n)).map(([order, p]) => ({ n: order + p, p })),
});
const upTo = (most: number) => (n: number) =>
  n < 7 ? fc.constant(3) : sometimes(10, fc.integer({ min: 4, max: most }), fc.constant(3));

const approximations = {
  "eigenvalues/shift": manyElements(upTo(8)),
  "eigenvalues/published-extrapolation": manyElements(upTo(4)),
  "eigenvalues/sampling": manyElements(upTo(4)),
};

export default defineFamily(splineFields, {
  summary: "M⁻¹K for the B-spline mass and stiffness matrices of degree p: −u″ on [0, 1], with its outliers",
  source: THESIS,
  example: { n: 9, p: 3 },
  size: ({ n }) => n,
  shapes: splineShapes.shapes,
  shapesFor: { ...splineShapes.shapesFor, ...approximations },
  extremeShapesFor: { ...splineShapes.extremeShapesFor, ...mapValues(approximations, () => ({})) },
  problems: [
    about(countedProblems, (params) => counted(laplacianPencil(params))),
    {
      symbol: {
        ...symbolRules,
        truth: ({ p }, { angles }: { angles: Rational[] }) =>
          angles.map((angle) => over(splineSymbol("stiffness", p, angle), splineSymbol("mass", p, angle))),
      },
    },
    about(withVectorProblems, (params) => quotientMatrix(laplacianPencil(params))),
  ],
  methods: [
    {
      eigenvalues: {
        automatic: eigenvaluesBy(undefined, defaultClaim),
        count: eigenvaluesBy("count", SPLINE_CLAIM),
        shift: eigenvaluesBy("shift", { ...SHIFT_CLAIM, caveat: "for 1000 elements or more, and p ≤ 8" }),
        "published-extrapolation": eigenvaluesBy(
          "published-extrapolation",
          firstOrderClaim(0.2, "not HRA; for p ≤ 4"),
        ),
        sampling: eigenvaluesBy("sampling", firstOrderClaim(1, "not HRA; for p ≤ 4")),
      },
    },
    via(splineMethods, ({ n, p }) => igaLaplacian(n, p)),
  ],
});
