// What the oracle's benchmark asks for. A job is one problem on a list of matrices.
import { Matrix } from "../../dist/oracle/matrix.js";
import { binomial } from "../../dist/oracle/numbers/combinatorics.js";
import { Rational } from "../../dist/oracle/numbers/real.js";

let state = 1;

/** Lehmer's generator, twice over for a full significand in (0, 1). */
export function random() {
  const next = () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
  return (next() + next() * 2 ** -30) % 1;
}

const list = (length, item) => Array.from({ length }, (_, k) => item(k));
export const table = (n, entry) => list(n, (i) => list(n, (j) => entry(i, j)));

export const hilbert = (n) => table(n, (i, j) => Rational.ratio(1n, BigInt(i + j + 1)));
export const dense = (n) => table(n, () => Rational.of(2 * random() - 1));
/** Each real part, and then its imaginary part. */
const byParts = (n) => list(n, () => list(2 * n, () => Rational.of(2 * random() - 1)));
const pascal = (n) => table(n, (i, j) => Rational.of(binomial(i + j, i)));

export function tridiagonal(n) {
  const entries = list(2 * n, () => Rational.of(2 * random() - 1));
  return table(n, (i, j) => (Math.abs(i - j) <= 1 ? entries[i + j] : Rational.ZERO));
}

export function vandermonde(n, node = random) {
  const nodes = list(n, () => node()).sort((a, b) => a - b);
  return table(n, (i, j) => Rational.of(nodes[i]).pow(j));
}

/** The coefficients of a random polynomial, as one row. */
const polynomial = (degree) => [list(degree + 1, () => Rational.of(2 * random() - 1))];

export const job = (problem, matrices, { digits = 30, exact = false } = {}) => ({
  problem,
  matrices,
  digits,
  exact,
});

/** A fresh matrix, so that no run finds the work of another. */
export const toMatrix = (rows) => Matrix.fromRows(rows);

/** [name, the target for our time over the fastest peer's, jobs]. */
export function comparisons() {
  state = 1;
  const random50 = [dense(50)];
  const graded = (k) =>
    vandermonde(4 + (k % 9), () => (1 + random()) * 2 ** Math.round((2 * random() - 1) * (k % 21)));
  const small = ["bd", "solve", "inverse", "eigenvalues", "singular-values"].map((problem) =>
    job(problem, list(450, graded), { digits: 20 }),
  );
  const exactly = (problem, matrices) => [job(problem, matrices, { exact: true })];
  return [
    ["eigenvalues, symmetric tridiagonal 500", 0.05, [job("eigenvalues", [tridiagonal(500)])]],
    ["eigenvalues, Hilbert 100", 0.4, [job("eigenvalues", [hilbert(100)])]],
    ["eigenvalues, Vandermonde 40", 0.7, [job("eigenvalues", [vandermonde(40)])]],
    ["singular values, Pascal 60", 1, [job("singular-values", [pascal(60)])]],
    ["singular values, random 50", 2, [job("singular-values", random50)]],
    ["2,250 small Vandermonde cases, 20 digits", 0.7, small],
    ["exact BD, Hilbert 100", 1.3, exactly("bd", [hilbert(100)])],
    ["exact BD, random 50", 1, exactly("bd", random50)],
    ["exact inverse, Hilbert 100", 8, exactly("inverse", [hilbert(100)])],
    ["exact inverse, random 50", 1, exactly("inverse", random50)],
    ["exact determinant, random 50", 1, exactly("determinant", random50)],
    ["exact characteristic polynomial, random 50", 1, exactly("characteristic-polynomial", random50)],
    ["exponential, random 50", 1, [job("exp", random50)]],
    ["exponential, random 100", 1, [job("exp", [dense(100)])]],
    ["eigenvalues, complex random 50", 1, [job("complex-eigenvalues", [byParts(50)])]],
    ["eigenvalues, complex random 100", 1, [job("complex-eigenvalues", [byParts(100)])]],
    ["roots, random of degree 50", 1, [job("roots", [polynomial(50)])]],
    ["roots, random of degree 100", 1, [job("roots", [polynomial(100)])]],
  ];
}
