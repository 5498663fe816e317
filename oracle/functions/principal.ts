/** What the square root and the logarithm share: the cut along the negative axis, and the parts that are exact. */
import type { Rows } from "../../core/answer.js";
import { requireSquare } from "../../core/size.js";
import { exactRows } from "../algebra/denominators.js";
import type { BallMatrix } from "../ball-matrices/arithmetic.js";
import { atDoubledOrder, embedded, readOff } from "../complex/embedding.js";
import { ComplexMatrix, type GeneralMatrix } from "../complex/matrix.js";
import type { Value } from "../complex/value.js";
import { Matrix } from "../matrix.js";
import { once } from "../numbers/lazy.js";
import { Rational, type Real } from "../numbers/real.js";
import { isSymmetric } from "../spectra/structure.js";
import { entriesFromBalls, type Knowledge } from "./entries.js";
import { isLeft, isNegative, type Point, Resolvent, roughSpectrum } from "./poles.js";
import { rationalIfPossible, times } from "./rows.js";

/** φ((re + i·im)·I). */
export function embeddedScalar<T extends Real>(order: number, re: T, im: T): Rows<T | Rational> {
  const scalar = ComplexMatrix.of(order, order, () => ({ re, im }), { below: 0, above: 0 });
  return embedded(scalar).toRows() as Rows<T | Rational>;
}

/**
 * A t such that dividing by (1 + it)² turns the spectrum clockwise off the cut, and takes no value across it: t ≤ ¼,
 * and 4t < |Im λ/Re λ| for each λ on the left that is not real. It is 0 if no value is on the cut.
 */
function turnFor(spectrum: readonly Point[]): Rational {
  if (!spectrum.some(isNegative)) return Rational.ZERO;
  const slopes = spectrum.filter((z) => isLeft(z) && !z.im.isZero).map(({ re, im }) => im.binade - re.binade);
  return Rational.ONE.scaled(Math.min(3, ...slopes) - 5);
}

/** The argument A of a function with a cut. */
export class Argument {
  readonly order: number;
  readonly isComplex: boolean;
  /** A, or φ(A) if it is complex. */
  readonly real: Rows<Real>;
  readonly spectrum: readonly Point[];
  /** The t of w = 1 + it. The function is computed at A/w². */
  readonly turn: Rational;
  /** Whether the answer may be complex, so that it is computed as its φ. */
  readonly isEmbedded: boolean;
  readonly rationals = once(() => exactRows(this.real));
  readonly resolvent = once(() => new Resolvent(this.rationals() ?? []));
  private readonly isHermitian = once(() => isSymmetric(Matrix.fromRows(this.real)));

  constructor(a: GeneralMatrix) {
    this.order = a.rows;
    this.isComplex = !(a instanceof Matrix);
    this.real = rationalIfPossible((a instanceof Matrix ? a : embedded(a)).toRows());
    this.spectrum = roughSpectrum(this.real);
    this.turn = turnFor(this.spectrum);
    this.isEmbedded = this.isComplex || !this.turn.isZero;
  }

  /** A matrix of the size of `real`, in that of the answer. */
  lifted<T extends Real>(rows: Rows<T>): Rows<T | Rational> {
    if (this.isComplex || !this.isEmbedded) return rows;
    return embedded(Matrix.fromRows(rows)).toRows() as Rows<T | Rational>;
  }

  /** X/w or X/w², for X in the size of the answer. */
  turned<T extends Real>(x: Rows<T | Rational>, power: -1 | -2): Rows<T | Rational> {
    const { turn, order } = this;
    if (turn.isZero) return x;
    if (power === -2) return this.turned(this.turned(x, -1), -1);
    const share = turn.pow(2).plus(1).reciprocal();
    return times(embeddedScalar(order, share, share.times(turn).negated()), x);
  }

  /** Whether an entry of f(`real`) is proved to depend only on such eigenvalues. */
  seesOnly(i: number, j: number, isSuch: (z: Point) => boolean): boolean {
    if (this.spectrum.every(isSuch)) return true;
    // φ of a Hermitian matrix has no imaginary part on its diagonal, and nor have its powers.
    if (this.isComplex && i !== j && i >> 1 === j >> 1 && this.isHermitian()) return true;
    return this.rationals() !== undefined && this.resolvent().poles(i, j).every(isSuch);
  }
}

/** A function of one argument. */
export interface Branch {
  readonly name: string;
  /** The answer, or its φ. */
  readonly balls: (precision: number) => BallMatrix;
  /** The parts of an entry of f(`real`). */
  readonly realPart: (i: number, j: number) => Knowledge;
  readonly imaginaryPart: (i: number, j: number) => Knowledge;
  /** What else is known of an entry of `balls`. */
  readonly otherwise: (i: number, j: number) => Knowledge;
}

/** For an even j. A complex A has f(A) = Y[2i][2j] + i·Y[2i + 1][2j], where Y = f(φ(A)) may itself be complex. */
function fromParts({ isComplex, isEmbedded }: Argument, branch: Branch, i: number, j: number): Knowledge {
  if (!isEmbedded) return branch.realPart(i, j);
  if (!isComplex) return (i % 2 === 0 ? branch.realPart : branch.imaginaryPart)(i >> 1, j >> 1);
  const re = branch.realPart(i, j);
  const im = re instanceof Rational && branch.imaginaryPart(i ^ 1, j);
  return re instanceof Rational && im instanceof Rational && im.isZero ? re : undefined;
}

export function principalValue(a: GeneralMatrix, branchAt: (argument: Argument) => Branch): Value[][] {
  requireSquare("a matrix function", a);
  return atDoubledOrder(a, "full", () => {
    const argument = new Argument(a);
    const { isEmbedded, order } = argument;
    const branch = branchAt(argument);
    const entries = entriesFromBalls({
      order: isEmbedded ? 2 * order : order,
      isEmbedded,
      name: branch.name,
      balls: branch.balls,
      know: (i, j) => fromParts(argument, branch, i, j) ?? branch.otherwise(i, j),
    });
    return isEmbedded ? readOff(entries) : entries;
  });
}
