import { LastbitError } from "../../core/error.js";
import { ballRows } from "../algebra/routes.js";
import { currentLimits, requireTime } from "../limits.js";
import { Ball, dot } from "../numbers/ball.js";
import { Rational, type Real } from "../numbers/real.js";
import { ballOf, realsFromBalls } from "../numbers/rising.js";
import { eigenvalues } from "../spectra/index.js";
import { symmetricTridiagonalMatrix } from "./symmetric-tridiagonal.js";

function spectrum(diagonal: readonly Rational[], offDiagonal: readonly Rational[]): Real[] {
  return eigenvalues(symmetricTridiagonalMatrix(diagonal, offDiagonal)) as Real[];
}

/** With no zero in b, row after row of T·v = λ·v gives the eigenvector that starts with 1. */
export function eigenvector(a: readonly Ball[], b: readonly Ball[], lambda: Ball, precision: number): Ball[] {
  const v = [Ball.ONE];
  for (let k = 0; k < b.length; k++) {
    const own = lambda.minus(a[k], precision).times(v[k], precision);
    v.push((k === 0 ? own : own.minusProduct(b[k - 1], v[k - 1], precision)).over(b[k], precision));
  }
  return v;
}

/** The recurrence loses its bits where the vector decays. So it runs from both ends, and is joined where both are best. */
function constantOf(a: readonly Ball[], b: readonly Ball[], lambda: Ball, precision: number): Ball {
  requireTime();
  const down = eigenvector(a, b, lambda, precision);
  const up = eigenvector(a.toReversed(), b.toReversed(), lambda, precision).reverse();
  const quality = (k: number): number =>
    up[k].isZero ? -Infinity : Math.min(down[k].goodBits, up[k].goodBits);
  const joint = down.reduce((best, _, k) => (quality(k) > quality(best) ? k : best), 0);
  const scale = down[joint].over(up[joint], precision);
  const v = down.map((component, k) => (k <= joint ? component : up[k].times(scale, precision)));
  return Ball.ONE.over(dot(v, v, precision).sqrt(precision), precision);
}

function unreducedConstants(a: readonly Rational[], b: readonly Rational[], values: readonly Real[]): Real[] {
  const balls = (precision: number): Ball[] => {
    const [diagonal, beside] = ballRows([a, b], precision);
    return values.map((value) => constantOf(diagonal, beside, ballOf(value, precision), precision));
  };
  return realsFromBalls(values.length, { balls, suspectsZero: () => false });
}

/** Whether x < y, or undefined if they are equal or too close to tell. */
function precedes(x: Real, y: Real): boolean | undefined {
  for (let bits = 64; bits <= currentLimits().zeroBits; bits *= 4) {
    const [first, second] = [x.enclose(bits), y.enclose(bits)];
    if (first.upper.compare(second.lower) < 0) return true;
    if (second.upper.compare(first.lower) < 0) return false;
    if (first.lower.equals(first.upper) && second.lower.equals(second.upper)) break;
  }
  return undefined;
}

/**
 * The size of the first component of each unit eigenvector, by ascending eigenvalue. The eigenvalues that belong to the
 * rows after a zero of the off-diagonal have the constant 0.
 */
export function normingConstants(diagonal: readonly Rational[], offDiagonal: readonly Rational[]): Real[] {
  const cut = offDiagonal.findIndex((entry) => entry.isZero) + 1 || diagonal.length;
  const [a, b] = [diagonal.slice(0, cut), offDiagonal.slice(0, cut - 1)];
  const leading = spectrum(a, b);
  const others = cut < diagonal.length ? spectrum(diagonal.slice(cut), offDiagonal.slice(cut)) : [];
  const constants = new Array<Real>(diagonal.length).fill(Rational.ZERO);
  let passed = 0;
  unreducedConstants(a, b, leading).forEach((constant, k) => {
    for (; passed < others.length; passed++) {
      const isBefore = precedes(others[passed], leading[k]);
      if (isBefore === undefined) throw sharedEigenvalue(k + passed, cut - 1);
      if (!isBefore) break;
    }
    constants[k + passed] = constant;
  });
  return constants;
}

function sharedEigenvalue(index: number, zero: number): LastbitError {
  const cause = `the blocks on the two sides of offDiagonal[${zero}] = 0 share it, as far as enclosures tell`;
  return new LastbitError("outside-domain", `eigenvalue ${index} has no single norming constant: ${cause}`);
}
