// Seeded matrices for the comparison with PARI/GP, as rows of rationals.
import { Rational } from "../../oracle/numbers/real.js";

/** `count` cases {kind, rows, rhs}, the same for the same seed, which is a positive integer. */
export function seededCases(count, seed) {
  let state = seed;
  const between = (least, most) => {
    state = (state * 48_271) % 2_147_483_647;
    return least + (state % (most - least + 1));
  };
  const list = (length, item) => Array.from({ length }, (_, k) => item(k));
  const table = (rows, columns, entry) => list(rows, (i) => list(columns, (j) => Rational.of(entry(i, j))));
  const square = (n, entry) => table(n, n, entry);
  const times = (a, b) =>
    table(a.length, b[0].length, (i, j) =>
      a[i].reduce((sum, x, k) => sum.plus(x.times(b[k][j])), Rational.ZERO),
    );
  const mirrored = (a, sign) =>
    square(a.length, (i, j) => (j < i ? a[i][j] : j > i || sign > 0 ? a[j][i].times(sign) : 0));

  const integer = () => between(-9, 9);
  const sparse = () => (between(0, 2) === 0 ? between(-2, 2) : 0);
  const fraction = () => Rational.ratio(BigInt(integer()), BigInt(between(1, 12)));
  const double = () => between(-(2 ** 26), 2 ** 26) / 2 ** 26 + between(0, 2 ** 26) / 2 ** 52;
  const graded = () => double() * 2 ** between(-40, 40);

  /** A similar matrix with no pattern left. */
  const disguised = (a) => {
    for (let step = 0; step < 3 * a.length; step++) {
      const [i, j, factor] = [between(0, a.length - 1), between(0, a.length - 1), between(-2, 2)];
      if (i === j) continue;
      a[i] = a[i].map((x, k) => x.plus(a[j][k].times(factor)));
      for (const row of a) row[j] = row[j].minus(row[i].times(factor));
    }
    return a;
  };
  const lowRank = (rows, columns, entry) => {
    const inner = between(1, Math.max(Math.min(rows, columns) - 1, 1));
    return times(table(rows, inner, entry), table(inner, columns, entry));
  };
  /** One 2 × 2 block down the diagonal, with couplings above it. */
  const repeatedBlock = (n) => {
    const block = square(2, () => between(-2, 2));
    return square(n, (i, j) => (i >> 1 === j >> 1 ? block[i % 2][j % 2] : j > i ? sparse() : 0));
  };
  const bidiagonal = (n, offset) =>
    square(n, (i, j) => (i === j || j - i === offset ? Math.abs(double()) : 0));

  const kinds = Object.entries({
    integers: (n) => square(n, integer),
    sparse: (n) => square(n, sparse),
    fractions: (n) => square(n, fraction),
    doubles: (n) => square(n, double),
    graded: (n) => square(n, graded),
    symmetric: (n) => mirrored(square(n, graded), 1),
    "sparse symmetric": (n) => mirrored(square(n, sparse), 1),
    skew: (n) => mirrored(square(n, fraction), -1),
    tridiagonal: (n) => square(2 * n, (i, j) => (Math.abs(i - j) <= 1 ? between(-1, 3) : 0)),
    band: (n) =>
      mirrored(
        square(2 * n, (i, j) => (i - j <= 2 ? between(-2, 2) : 0)),
        1,
      ),
    bidiagonal: (n) => square(n, (i, j) => ((j === i || j === i + 1) && between(0, 5) ? graded() : 0)),
    singular: (n) => lowRank(n, n, between(0, 1) ? fraction : double),
    defective: (n) =>
      disguised(square(n, (i, j) => (i === j ? between(0, 2) : j === i + 1 ? between(0, 1) : 0))),
    "repeated pairs": (n) => disguised(repeatedBlock(n)),
    clustered: (n) =>
      square(n, (i, j) =>
        Rational.of(integer())
          .scaled(-150)
          .plus(i === j ? 1 + (i % 2) : 0),
      ),
    "totally nonnegative": (n) => [1, -1, -1, 1].map((offset) => bidiagonal(n, offset)).reduce(times),
    rectangular: (n) => table(n, between(1, 8), double),
    "rectangular, deficient": (n) => lowRank(n, between(1, 8), integer),
  });
  return list(count, (index) => {
    const [kind, build] = kinds[index % kinds.length];
    const rows = build(between(0, 30) === 0 ? between(9, 18) : between(1, 8));
    return { kind, rows, rhs: list(rows.length, fraction) };
  });
}
