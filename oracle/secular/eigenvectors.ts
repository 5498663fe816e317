/**
 * Eigenvectors of a diagonal matrix d that is changed by a vector z. Row j of (A − λI)·x = 0 makes (d_j − λ)·x_j a fixed
 * multiple of z_j, so a certified eigenvalue gives its vector in O(n).
 */
import { LastbitError } from "../../core/error.js";
import { range } from "../../core/lists.js";
import type { Matrix } from "../matrix.js";
import { Ball, dot, giveUpPrecision } from "../numbers/ball.js";
import { Rational, type Real } from "../numbers/real.js";
import { ballOf, realsFromBalls } from "../numbers/rising.js";
import { eigenvalues } from "../spectra/eigenvalues.js";
import { chosenIndices } from "../spectra/structure.js";
import { holds } from "../spectra/ties.js";

/** An arrowhead has one row more than d. For an update with rho = 0, z is 0. */
export interface Secular {
  readonly matrix: Matrix;
  readonly d: readonly Rational[];
  readonly z: readonly Rational[];
}

/** The vector of each d_j that stays an eigenvalue: e_j where z_j = 0, and one orthogonal to z where a pole repeats. */
function deflated({ matrix, d, z }: Secular): { value: Rational; vector: Rational[] }[] {
  const zeros = range(0, matrix.rows).map(() => Rational.ZERO);
  return d.flatMap((value, j) => {
    if (z[j].isZero) return { value, vector: zeros.with(j, Rational.ONE) };
    const twin = d.findIndex((other, i) => !z[i].isZero && other.equals(value));
    return twin < j ? { value, vector: zeros.with(twin, z[j]).with(j, z[twin].negated()) } : [];
  });
}

function isAt(lambda: Real, t: Rational): boolean {
  const isEqual = holds(lambda.enclose(64), t) && lambda.equals(t);
  if (isEqual === undefined) throw new LastbitError("undecided", `an eigenvalue cannot be told from ${t}`);
  return isEqual;
}

function atRoot({ matrix, d, z }: Secular, lambda: Ball, precision: number): Ball[] {
  const component = (zj: Rational, j: number): Ball =>
    zj.isZero
      ? Ball.ZERO
      : Ball.of(zj, precision).over(Ball.of(d[j], precision).minus(lambda, precision), precision);
  return [...z.map(component), Ball.integer(-1)].slice(0, matrix.rows);
}

function normalized(x: readonly Ball[], precision: number): Ball[] {
  const sign = x.find((component) => !component.isZero)?.sign ?? giveUpPrecision();
  const length = dot(x, x, precision).sqrt(precision);
  return x.map((component) => component.over(sign < 0 ? length.negated() : length, precision));
}

/** As `eigenvectors` gives them, but that a component is never decided to be exactly a nonzero rational. */
export function secularEigenvectors(secular: Secular, indices?: readonly number[]): Real[][] {
  const values = eigenvalues(secular.matrix) as Real[];
  const staying = deflated(secular);
  return chosenIndices(indices, values.length).map((index) => {
    const lambda = values[index];
    const known = staying.find(({ value }) => isAt(lambda, value));
    // The roots of the secular equation are simple, so only such a value can be multiple.
    const count = known ? values.filter((other) => isAt(other, known.value)).length : 1;
    if (count > 1)
      throw new LastbitError(
        "outside-domain",
        `eigenvalue ${index} has multiplicity ${count}, so it has no single vector`,
      );
    const anyLength = (precision: number): Ball[] =>
      known?.vector.map((x) => Ball.of(x, precision)) ??
      atRoot(secular, ballOf(lambda, precision), precision);
    return realsFromBalls(values.length, {
      balls: (precision) => normalized(anyLength(precision), precision),
      suspectsZero: () => false,
    });
  });
}
