import type { Rows } from "../../core/answer.js";
import { LastbitError } from "../../core/error.js";
import { flatten, transposed } from "../../core/lists.js";
import { nullSpace, rank } from "../algebra/rank.js";
import { ballRows } from "../algebra/routes.js";
import { type BallMatrix, difference, product } from "../ball-matrices/arithmetic.js";
import { squareRoot } from "../ball-matrices/functions.js";
import type { GeneralMatrix } from "../complex/matrix.js";
import type { Value } from "../complex/value.js";
import { Matrix } from "../matrix.js";
import { sqrt } from "../numbers/elementary.js";
import { once } from "../numbers/lazy.js";
import { Rational, type Real } from "../numbers/real.js";
import type { Knowledge } from "./entries.js";
import { guessRational } from "./guess.js";
import { isNegative, isOrigin, roughSpectrum } from "./poles.js";
import { type Argument, type Branch, embeddedScalar, principalValue } from "./principal.js";
import {
  type Exact,
  isZeroMatrix,
  leftDivide,
  plus,
  rationalIfPossible,
  scalarMatrix,
  times,
} from "./rows.js";

/** V(WV)⁻¹W, for the right and left null spaces V and W. It commutes with A. */
function nullProjector({ real, spectrum }: Argument): Rows<Real> {
  if (!spectrum.some(isOrigin)) return scalarMatrix(real.length, Rational.ZERO);
  const [right, left] = [real, transposed(real)].map((a) =>
    rationalIfPossible(nullSpace(Matrix.fromRows(a))),
  );
  const overlap = times(left, transposed(right));
  if (rank(Matrix.fromRows(overlap)) === overlap.length)
    return times(transposed(right), leftDivide(overlap, left));
  throw new LastbitError(
    "outside-domain",
    "the eigenvalue 0 is defective, so no square root is a function of the matrix",
  );
}

/** Over the modulus of the largest entry. */
function normalized(x: BallMatrix, precision: number): BallMatrix {
  const largest = flatten(x).reduce((most, entry) => (entry.top > most.top ? entry : most));
  return x.map((row) => row.map((entry) => entry.over(largest.abs(), precision)));
}

/**
 * The entries of √A, if it is found to be √c·Y for a rational c and Y. It is if c·Y² = A, Y·P = 0, and 1/w turns the
 * spectrum of Y + P to the right.
 */
function rationalMultiple(
  argument: Argument,
  [a, projector]: readonly Exact[],
  balls: (precision: number) => BallMatrix,
): Rows<Knowledge> | undefined {
  const y = guessRational((precision) => normalized(balls(precision), precision), a);
  if (!y || !isZeroMatrix(times(y, projector))) return undefined;
  const square = times(y, y);
  const place = flatten(square).findIndex((x) => !x.isZero);
  const c = place < 0 ? Rational.ZERO : flatten(a)[place].over(flatten(square)[place]).reduced();
  if (c.sign <= 0 || !isZeroMatrix(plus(a, square, c.negated()))) return undefined;
  if (!roughSpectrum(argument.turned(plus(y, projector), -1)).every(({ re }) => re.sign > 0))
    return undefined;
  const factor = sqrt(c).exact();
  return y.map((row) => row.map((x) => (x.isZero ? x : (factor?.times(x) ?? "irrational"))));
}

/** A diagonal entry that sees one simple eigenvalue, as in a triangular matrix, is its root. */
function rootOfLonePole({ rationals, resolvent }: Argument, i: number): Knowledge {
  const a = rationals();
  if (!a || a[i][i].sign < 0 || resolvent().denominator(i, i).length !== 2) return undefined;
  return sqrt(a[i][i]).exact();
}

/** √A = w·√((A + P)/w²) − P, as adding the projector P moves the eigenvalue 0 to 1 and nothing else. */
function branchAt(argument: Argument): Branch {
  const { real, order, turn } = argument;
  const [a, projector] = [real, nullProjector(argument)].map((rows) => argument.lifted(rows));
  const offTheCut = argument.turned(plus(a, projector), -2);
  const balls = (precision: number): BallMatrix => {
    const root = squareRoot(ballRows(offTheCut, precision), precision);
    const turnedBack = turn.isZero
      ? root
      : product(ballRows(embeddedScalar(order, Rational.ONE, turn), precision), root, precision);
    return difference(turnedBack, ballRows(projector, precision), precision);
  };
  const guessed = once(
    () => argument.rationals() && rationalMultiple(argument, [a, projector] as Exact[], balls),
  );
  return {
    name: "the square root",
    balls,
    realPart: (i, j) => {
      if (argument.seesOnly(i, j, (z) => isNegative(z) || isOrigin(z))) return Rational.ZERO;
      return i === j ? rootOfLonePole(argument, i) : undefined;
    },
    imaginaryPart: (i, j) => (argument.seesOnly(i, j, (z) => !isNegative(z)) ? Rational.ZERO : undefined),
    otherwise: (i, j) => guessed()?.[i][j],
  };
}

/** The square root whose eigenvalues have their arguments in (−π/2, π/2]. */
export function matrixSquareRoot(a: GeneralMatrix): Value[][] {
  return principalValue(a, branchAt);
}
