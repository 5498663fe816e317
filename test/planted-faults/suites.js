import { verify } from "../../properties/index.js";
import { bd, eigenvalues, inverse, product, transpose, vandermonde } from "../../src/index.js";
import {
  bdSingularValues,
  bernsteinEntries,
  bjorckPereyra,
  cauchyDeterminant,
  determinant,
  hilbertEigenvalues,
  vandermondeBd,
  vandermondeEigenvalues,
} from "./algorithms.js";

const after = (algorithm, change) => (c) => change(algorithm(c), c);
const each = (algorithm, change) => after(algorithm, (result, c) => result.map((x, i) => change(x, i, c)));
const entries = (algorithm, change) => each(algorithm, (row, i, c) => row.map((x, j) => change(x, i, j, c)));
const vandermondeInverse = ({ params }) => inverse(vandermonde(params.nodes));
const bdInverse = ({ params }) => inverse(bd(params.bd));

/** "family problem" → its sound algorithm, and faults of different kinds. */
export const SUITES = {
  "vandermonde determinant": {
    sound: determinant(),
    "a gap as b·(1 − a/b)": determinant({ gap: (b, a) => b * (1 - a / b) }),
    "only for nodes a few ulps apart: a floor under the gap": determinant({
      gap: (b, a) => Math.max(b - a, 1e-15 * b),
    }),
    "only for a close pair far from the first node: a shift to that node": (c) =>
      determinant({ gap: (b, a) => b - c.params.nodes[0] - (a - c.params.nodes[0]) })(c),
    "only at tiny scales: an absolute floor under the gap": determinant({
      gap: (b, a) => Math.max(b - a, 1e-60),
    }),
    "only at huge scales: a cap on the gap": determinant({ gap: (b, a) => Math.min(b - a, 1e60) }),
    "only at order 1: the empty product is 0": after(determinant(), (d, c) =>
      c.params.nodes.length > 1 ? d : 0,
    ),
    "the sign of the other column order": after(determinant(), (d, c) =>
      c.params.nodes.length % 4 > 1 ? -d : d,
    ),
    "a detour through logarithms": after(determinant(), (d) => Math.exp(Math.log(d))),
    "a constant that is wrong in its 13th digit": determinant({ start: 1.0000000000002 }),
  },
  "vandermonde solve": {
    sound: bjorckPereyra(),
    "only from order 10: a fixed number of sweeps": bjorckPereyra({ sweeps: (n) => Math.min(n, 9) }),
    "nodes shifted and shifted back": bjorckPereyra({ node: (x) => x + 1 - 1 }),
    "a reciprocal in single precision": bjorckPereyra({ divide: (a, b) => a * Math.fround(1 / b) }),
    "a regularized division": bjorckPereyra({ divide: (a, b) => a / (b + 1e-30) }),
    "only at a zero node: 0 taken for missing": bjorckPereyra({ node: (x) => x || 1e-9 }),
    "only at a zero in rhs: 0/0": bjorckPereyra({ divide: (a, b) => (a / b) * (a / a) }),
    "only in one entry: the last keeps 12 digits": each(bjorckPereyra(), (x, i, c) =>
      i === c.rhs.length - 1 ? Number(x.toPrecision(12)) : x,
    ),
    "coefficients in descending order": after(bjorckPereyra(), (a) => a.reverse()),
    "small entries chopped": after(bjorckPereyra(), (a) =>
      a.map((x) => (Math.abs(x) < 1e-16 * Math.max(...a.map(Math.abs)) ? 0 : x)),
    ),
  },
  "vandermonde bd": {
    sound: vandermondeBd(),
    "an index off by one": vandermondeBd({ upper: (x, _, j) => x[j - 1] }),
    "the transpose": after(vandermondeBd(), (b) => b.map((row, i) => row.map((_, j) => b[j][i]))),
    "only in one entry: the corner": entries(vandermondeBd(), (x, i, j) =>
      i === 7 && j === 0 ? x * (1 + 1e-12) : x,
    ),
    "a multiplier as a quotient of powers, 0/0 at a zero node": vandermondeBd({
      upper: (x, i, j) => x[i] ** j / x[i] ** (j - 1),
    }),
  },
  "vandermonde inverse": {
    sound: vandermondeInverse,
    "a lost checkerboard of signs": entries(vandermondeInverse, Math.abs),
    "a row too few at order 12": after(vandermondeInverse, (rows) => rows.slice(0, 11)),
  },
  "vandermonde eigenvalues": {
    sound: vandermondeEigenvalues,
    "a shift added and taken off": each(vandermondeEigenvalues, (x) => x + 1e-8 - 1e-8),
    "the least from the trace": after(vandermondeEigenvalues, ([, ...rest], { params: { nodes } }) => [
      rest.reduce(
        (left, x) => left - x,
        nodes.reduce((sum, x, i) => sum + x ** i, 0),
      ),
      ...rest,
    ]),
  },
  "hilbert eigenvalues": {
    sound: hilbertEigenvalues,
    "an iteration stopped at 1e-13": each(hilbertEigenvalues, (x, i) => x * (1 + (i % 2) * 1e-13)),
  },
  "cauchy determinant": {
    sound: cauchyDeterminant(),
    "only near the pole: a sum through 1 + y": cauchyDeterminant({
      sum: (x, y) => (x < 0 ? x - 1 + (1 + y) : x + y),
    }),
    "negative nodes taken by magnitude": cauchyDeterminant({ sum: (x, y) => Math.abs(x) + y }),
  },
  "bernstein-vandermonde matrix": {
    sound: bernsteinEntries(),
    "only near 1: 1 − x as (1 − x²)/(1 + x)": bernsteinEntries({
      complement: (x, k) => ((1 - x * x) / (1 + x)) ** k,
    }),
    "only at the end 1: 0⁰ as 0": bernsteinEntries({ complement: (x, k) => (x === 1 ? 0 : (1 - x) ** k) }),
  },
  "bd inverse": {
    sound: bdInverse,
    "a true zero returned as noise": entries(bdInverse, (x) => x || 1e-300),
  },
  "bd singular-values": {
    sound: bdSingularValues,
    "equal values merged": after(bdSingularValues, (s) =>
      s.map((x, i) => (i > 0 && s[i - 1] - x < 1e-10 * x ? s[i - 1] : x)),
    ),
    "eigenvalues in their place": ({ params }) => eigenvalues(bd(params.bd)),
    "roots of the eigenvalues of AᵀA, in single precision": ({ params }) =>
      eigenvalues(product(transpose(bd(params.bd)), bd(params.bd))).map((x) => Math.sqrt(Math.fround(x))),
  },
};

/** The report of `verify` at its default settings. The table of growth decides nothing, and would double the time. */
export async function reportOn(suite, program, seed) {
  const [family, problem] = suite.split(" ");
  const [report] = await verify(family, { problem, program, seed, growth: false });
  return report;
}
