/** Row i of each matrix holds the coefficients of polynomial i, the constant term first. */
import { requireTime } from "../limits.js";
import { Matrix } from "../matrix.js";
import { binomial, factorial } from "../numbers/combinatorics.js";
import { Rational } from "../numbers/real.js";

const { ZERO, ONE } = Rational;

type Coefficients = readonly Rational[];

/** f·(t + c). */
function timesLinear(f: Coefficients, c: Rational): Rational[] {
  return [...f, ZERO].map((coefficient, k) => coefficient.times(c).plus(f[k - 1] ?? ZERO));
}

/** f + c·g, for g of no higher degree. */
function plusMultiple(f: Coefficients, c: Rational, g: Coefficients): Rational[] {
  return f.map((coefficient, k) => coefficient.plus(c.times(g[k] ?? ZERO)));
}

function triangle(n: number, next: (earlier: readonly Coefficients[]) => Coefficients): Matrix<Rational> {
  return Matrix.built(n, n, () => {
    const rows: Coefficients[] = [];
    while (rows.length < n) {
      requireTime();
      rows.push(next(rows));
    }
    return rows.map((row) => rows.map((_, k) => row[k] ?? ZERO));
  });
}

/** b_0 + b_1·t + … + b_i·t^i. */
export function recursiveCoefficients(b: Coefficients): Matrix<Rational> {
  return Matrix.lowerTriangular(b.length, (_, k) => b[k]);
}

/** Σ_m (−1)^m·i!/(m!·(i − 2m)!)·(2t)^(i−2m). */
export function hermiteCoefficients(n: number): Matrix<Rational> {
  return Matrix.lowerTriangular(n, (i, k) => {
    const m = (i - k) / 2;
    if (!Number.isInteger(m)) return ZERO;
    return Rational.of(factorial(i) / (factorial(m) * factorial(k)))
      .times((-1) ** m)
      .scaled(k);
  });
}

/** x·(x − 1)⋯(x − k + 1), for k = 0 … count. */
function fallingPowers(x: Rational, count: number): Rational[] {
  const powers = [ONE];
  for (let k = 0; k < count; k++) powers.push(powers[k].times(x.minus(k)));
  return powers;
}

/** Σ_k C(i+α, i−k)·C(i+β, k)·((t − 1)/2)^k·((t + 1)/2)^(i−k), for any α and β. */
export function jacobiCoefficients(n: number, alpha: Rational, beta: Rational): Matrix<Rational> {
  return triangle(n, ({ length: i }) => {
    const [first, second] = [alpha, beta].map((x) => fallingPowers(x.plus(i), i));
    let [sum, power]: Coefficients[] = [[], [ONE]];
    for (let k = 0; k <= i; k++) {
      sum = plusMultiple(timesLinear(sum, ONE), first[i - k].times(second[k]).times(binomial(i, k)), power);
      power = timesLinear(power, ONE.negated());
    }
    return sum.map((coefficient) => coefficient.over(factorial(i)).scaled(-i));
  });
}

/** p_0 = 1 and p_{k+1} = (t − a_k)·p_k − b_k·p_{k−1}, where the list b starts with b_1. */
export function threeTermCoefficients(a: Coefficients, b: Coefficients): Matrix<Rational> {
  return triangle(a.length + 1, (p) => {
    const k = p.length - 1;
    if (k < 0) return [ONE];
    const shifted = timesLinear(p[k], a[k].negated());
    return k === 0 ? shifted : plusMultiple(shifted, b[k - 1].negated(), p[k - 1]);
  });
}
