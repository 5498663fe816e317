import type { Rows } from "../../core/answer.js";
import { LastbitError } from "../../core/error.js";
import { transposed } from "../../core/lists.js";
import { exactRows } from "../algebra/denominators.js";
import { nullSpace, rank } from "../algebra/rank.js";
import { ballRows } from "../algebra/routes.js";
import { type BallMatrix, difference, product } from "../ball-matrices/arithmetic.js";
import { squareRoot } from "../ball-matrices/square-root.js";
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
  minus,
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

/** The principal root of a regular matrix, if it is found to be rational: w⁻¹ turns its spectrum to the right. */
function rationalRoot(
  argument: Argument,
  a: Exact,
  balls: (precision: number) => BallMatrix,
): Exact | undefined {
  const x = guessRational(balls, a);
  if (!x || !isZeroMatrix(minus(times(x, x), a))) return undefined;
  return roughSpectrum(argument.turned(x, -1)).every(({ re }) => re.sign > 0) ? x : undefined;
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
  const projector = argument.lifted(nullProjector(argument));
  const regular = plus(argument.lifted(real), projector);
  const offTheCut = argument.turned(regular, -2);
  const rootOfRegular = (precision: number): BallMatrix => {
    const root = squareRoot(ballRows(offTheCut, precision), precision);
    if (turn.isZero) return root;
    return product(ballRows(embeddedScalar(order, Rational.ONE, turn), precision), root, precision);
  };
  const exactly = once(() => {
    const rationals = exactRows(regular);
    const root = rationals && rationalRoot(argument, rationals, rootOfRegular);
    return root && minus(root, projector as Exact);
  });
  return {
    name: "the square root",
    balls: (precision) => difference(rootOfRegular(precision), ballRows(projector, precision), precision),
    realPart: (i, j) => {
      if (argument.seesOnly(i, j, (z) => isNegative(z) || isOrigin(z))) return Rational.ZERO;
      return i === j ? rootOfLonePole(argument, i) : undefined;
    },
    imaginaryPart: (i, j) => (argument.seesOnly(i, j, (z) => !isNegative(z)) ? Rational.ZERO : undefined),
    otherwise: (i, j) => exactly()?.[i][j],
  };
}

/** The square root whose eigenvalues have their arguments in (−π/2, π/2]. */
export function matrixSquareRoot(a: GeneralMatrix): Value[][] {
  return principalValue(a, branchAt);
}
