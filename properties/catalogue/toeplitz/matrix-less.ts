/** The tables that the plain and the preconditioned Toeplitz family share. */

import fc from "fast-check";
import type { Rational } from "../../../oracle/numbers/real.js";
import { toDouble } from "../../../oracle/numbers/rounding.js";
import {
  type ToeplitzPencil,
  toeplitzMatrix,
  toeplitzPencil,
  toeplitzSymbol,
} from "../../../oracle/toeplitz/symmetric.js";
import type { SymmetricToeplitz, ToeplitzOptions } from "../../../src/toeplitz/symmetric.js";
import { preconditionedToeplitz } from "../../../src/toeplitz/symmetric.js";
import { mathOf, type Versioned } from "../../generators/draws.js";
import { fraction, signed } from "../../generators/numbers.js";
import type { Shapes } from "../../generators/shapes.js";
import { type Claim, EXACT } from "../declarations/claim.js";
import { about, type Method, type Methods, type Problems } from "../declarations/family.js";
import type { Indexed } from "../matrix/fields.js";
import { matrixProblems } from "../matrix/problems.js";
import { largeOrder, withOrder } from "./orders.js";
import { countedProblems, symbolRules } from "./problems.js";
import {
  absoluteClaim,
  DEFINITE,
  halfBandwidthOf,
  isDefinite,
  isDefiniteAndMonotone,
  type SymbolParams,
  symbolClaim,
  symbolSize,
} from "./symbol-claims.js";

type Params = SymbolParams & { readonly n: number };

export function toeplitzOf({ n, coefficients, preconditioner = [1] }: Params): SymmetricToeplitz {
  return preconditionedToeplitz(n, coefficients, preconditioner);
}

export const toeplitzProblems: readonly Problems<ToeplitzPencil>[] = [
  about(countedProblems, toeplitzPencil),
  {
    symbol: {
      ...symbolRules,
      truth: (params, { angles }: { angles: Rational[] }) =>
        angles.map((angle) => toeplitzSymbol(params, angle)),
    },
  },
  about(matrixProblems, toeplitzMatrix),
];

export function eigenvaluesBy(method: ToeplitzOptions["method"], claim?: Claim): Method<Params> {
  return {
    compute: (params, { indices }: Indexed) => toeplitzOf(params).eigenvalues(indices, { method }),
    claim,
  };
}

/** Phase needs a symbol that is no wider than this, and that the order does not cut short. */
const isPhased = (params: SymbolParams): boolean => {
  const width = halfBandwidthOf(params);
  return width <= 12 && width < (params as Params).n && isDefiniteAndMonotone(params);
};

const GENTLE =
  "not HRA; for n ≥ 10⁴ and a monotone symbol whose derivative stays well clear of zero inside (0, π)";

/** The error of interpolating c₁ does not depend on the order, and enters divided by it. */
const publishedClaim: Claim = {
  ...absoluteClaim(64, GENTLE),
  statement: "(64 + 10¹⁰/n)ε·max|f|",
  allowance: (evidence) => absoluteClaim(64 + 1e10 / evidence.n).allowance(evidence),
};

/** A bound within the spectrum's range, at any scale, and never a round multiple that could be an eigenvalue. */
function boundFor(version: Versioned, params: Params): fc.Arbitrary<{ bound: number }> {
  const size = toDouble(symbolSize(params, mathOf(version))) || 1;
  return fc
    .tuple(signed(fraction.map((f) => mathOf(version).sin(0.01 + f))), fc.oneof(fc.constant(0), fc.nat(30)))
    .map(([share, k]) => ({ bound: size * share * 2 ** -k }));
}

export const toeplitzMethods: Methods<Params> = {
  eigenvalues: {
    phase: eigenvaluesBy("phase", symbolClaim(`${DEFINITE}, and so has its derivative`, isPhased)),
    bisection: eigenvaluesBy("bisection", absoluteClaim(16)),
    extrapolation: eigenvaluesBy("extrapolation", absoluteClaim(64, GENTLE)),
    "published-extrapolation": eigenvaluesBy("published-extrapolation", publishedClaim),
    "angle-extrapolation": eigenvaluesBy("angle-extrapolation", absoluteClaim(64, GENTLE)),
  },
  "count-below": {
    inertia: {
      compute: (params, { bound }: { bound: number }) => toeplitzOf(params).countBelow(bound),
      inputs: boundFor,
      claim: { ...EXACT, basis: "observed", caveat: "a bound within rounding of an eigenvalue is refused" },
    },
  },
  symbol: {
    chord: {
      compute: (params, { angles }: { angles: number[] }) => {
        const matrix = toeplitzOf(params);
        return angles.map((angle) => matrix.symbol(angle));
      },
      claim: symbolClaim(DEFINITE, isDefinite),
    },
  },
};

const EXTRAPOLATIONS = Object.keys(toeplitzMethods.eigenvalues).filter((name) =>
  name.endsWith("extrapolation"),
);

function forExtrapolations<T>(shapes: Shapes<T>): Record<string, Shapes<T>> {
  return Object.fromEntries(EXTRAPOLATIONS.map((name) => [`eigenvalues/${name}`, shapes]));
}

/** The shapes of each extrapolation: gentle symbols, at large orders only. */
export function extrapolationShapes<T extends object>(
  gentle: Shapes<T>,
): Record<string, Shapes<T & { n: number }>> {
  return forExtrapolations(withOrder(gentle, (scope) => largeOrder(4, 6, scope)));
}

/** Hard symbols at large orders are for every method but those. */
export function largeOrderShapes<T>(large: Shapes<T>): Record<string, Shapes<T>> {
  return { eigenvalues: large, "count-below": large, ...forExtrapolations<T>({}) };
}
