import { LastbitError } from "../../core/error.js";
import { transposed } from "../../core/lists.js";
import { ballRows } from "../algebra/routes.js";
import { sum } from "../ball-matrices/arithmetic.js";
import { logarithm } from "../ball-matrices/functions.js";
import type { GeneralMatrix } from "../complex/matrix.js";
import type { Value } from "../complex/value.js";
import * as arithmetic from "../numbers/arithmetic.js";
import { atan, log } from "../numbers/elementary.js";
import { once } from "../numbers/lazy.js";
import { Rational } from "../numbers/real.js";
import { commonFactor, type Polynomial } from "../polynomials/integer-polynomial.js";
import { isNegative, isOrigin } from "./poles.js";
import { type Argument, type Branch, embeddedScalar, principalValue } from "./principal.js";
import { type Exact, isZeroMatrix, minus, plus, scalarMatrix, times } from "./rows.js";

function hasOnlyRootsOfOne(f: Polynomial): boolean {
  if (f.length === 1) return true;
  const { common, rest } = commonFactor(f, [-1n, 0n, 1n]);
  return common.length > 1 && hasOnlyRootsOfOne(rest);
}

/** ½·log(A²) by its series, which ends for the entries that see only 1 and −1. There it is the real part of log A. */
function unipotentLogarithm(a: Exact): Exact {
  const excess = minus(times(a, a), scalarMatrix(a.length));
  let [total, power] = [scalarMatrix(a.length, Rational.ZERO), excess];
  for (let k = 1; k <= a.length && !isZeroMatrix(power); k++) {
    total = plus(total, power, Rational.ratio(k % 2 === 1 ? 1n : -1n, BigInt(2 * k)));
    power = times(power, excess);
  }
  return total;
}

/** log A = log(A/w²) + 2·log w·I. */
function branchAt(argument: Argument): Branch {
  const { real, order, turn, rationals } = argument;
  if (argument.spectrum.some(isOrigin))
    throw new LastbitError("singular", "the matrix is singular, so it has no logarithm");
  const offTheCut = argument.turned(argument.lifted(real), -2);
  const shift = turn.isZero
    ? undefined
    : embeddedScalar(order, log(turn.pow(2).plus(1)), arithmetic.times(2, atan(turn)));
  const finiteSeries = once(() => unipotentLogarithm(rationals() as Exact));
  const isUnitary = once(() => isZeroMatrix(minus(times(transposed(real), real), scalarMatrix(real.length))));
  return {
    name: "the logarithm",
    balls: (precision) => {
      const balls = logarithm(ballRows(offTheCut, precision), precision);
      return shift ? sum(balls, ballRows(shift, precision), precision) : balls;
    },
    realPart: (i, j) => {
      if (argument.seesOnly(i, j, () => false)) return Rational.ZERO;
      const ends = rationals() && hasOnlyRootsOfOne(argument.resolvent().denominator(i, j));
      return ends ? finiteSeries()[i][j] : undefined;
    },
    imaginaryPart: (i, j) => {
      if (argument.seesOnly(i, j, (z) => !isNegative(z))) return Rational.ZERO;
      // π times the projector on the negative eigenvalues, which is I as far as this entry can see.
      if (argument.seesOnly(i, j, isNegative)) return i === j ? "irrational" : Rational.ZERO;
      return undefined;
    },
    // The logarithm of a unitary matrix is skew-Hermitian.
    otherwise: (i, j) => (i === j && isUnitary() ? Rational.ZERO : undefined),
  };
}

/** The logarithm whose eigenvalues have their imaginary parts in (−π, π]. */
export function matrixLogarithm(a: GeneralMatrix): Value[][] {
  return principalValue(a, branchAt);
}
