import type { Rows } from "../../core/answer.js";
import type { Measure, StabilityMeasure } from "../../core/case.js";
import { LastbitError } from "../../core/error.js";
import { transposed } from "../../core/lists.js";
import { Matrix } from "../../oracle/matrix.js";
import { sum } from "../../oracle/numbers/arithmetic.js";
import { Rational, type Real } from "../../oracle/numbers/real.js";
import { singularValues } from "../../oracle/spectra/index.js";
import { productOfFactors } from "../../oracle/totally-positive/families/bd.js";
import {
  type Discrepancy,
  exactValue,
  inEpsilons,
  listOf,
  Mismatch,
  type Path,
  unlessMismatched,
} from "../catalogue/answers/measure.js";
import { asComplex } from "../catalogue/answers/spectrum.js";
import { JUDGING_DIGITS, largest, magnitude } from "../catalogue/answers/truth.js";
import { exactly } from "../catalogue/declarations/scalar.js";
import type { Question } from "./question.js";

type Grid = Rows<Rational>;
const { ZERO, ONE } = Rational;

const dot = (x: readonly Rational[], y: readonly Rational[]): Rational =>
  sum(x.map((entry, k) => entry.times(y[k])));
const times = (a: Grid, b: Grid): Grid =>
  transposed(transposed(b).map((column) => a.map((row) => dot(row, column))));
const minus = (a: Grid, b: Grid): Grid => a.map((row, i) => row.map((entry, j) => entry.minus(b[i][j])));
const diagonal = (n: number, value: Rational): Grid =>
  Array.from({ length: n }, (_, i) => Array.from({ length: n }, (_, j) => (i === j ? value : ZERO)));
const column = (x: readonly Rational[]): Grid => x.map((entry) => [entry]);
const norm = (a: Grid): Rational => largest(a.map((row) => sum(row.map((entry) => entry.abs()))));
const ratio = (gap: Grid, size: Rational): number => inEpsilons(norm(gap), size);

/** [[X, −Y], [Y, X]] does to (x, y) what X + iY does to x + iy. */
function embedded(re: Grid, im: Grid): Grid {
  return [
    ...re.map((row, i) => [...row, ...im[i].map((entry) => entry.negated())]),
    ...im.map((row, i) => [...row, ...re[i]]),
  ];
}

function vectorIn(found: unknown, length: number, at: Path = []): Rational[] {
  return listOf(found, length, at).map((entry, i) => exactValue(entry, [...at, i]));
}

function gridIn(found: unknown, rows: number, columns: number, at: Path = []): Grid {
  return listOf(found, rows, at).map((row, i) => vectorIn(row, columns, [...at, i]));
}

/** Real parts, then imaginary parts. */
function complexVectorIn(found: unknown, length: number, at: Path): [Rational[], Rational[]] {
  const entries = listOf(found, length, at).map(asComplex);
  return [
    vectorIn(
      entries.map(({ re }) => re),
      length,
      at,
    ),
    vectorIn(
      entries.map(({ im }) => im),
      length,
      at,
    ),
  ];
}

/** What a measure reads: the m×n matrix, the right-hand side, and how many values or vectors were asked for. */
interface Setting {
  readonly a: Grid;
  readonly m: number;
  readonly n: number;
  readonly b: Grid;
  readonly count: number;
}

/** An error in ε. All norms are ∞-norms. */
type Formula = (result: unknown, setting: Setting) => number;

const solveError =
  (withRhs: boolean): Formula =>
  (result, { a, n, b }) => {
    const x = column(vectorIn(result, n));
    return ratio(
      minus(b, times(a, x)),
      norm(a)
        .times(norm(x))
        .plus(withRhs ? norm(b) : ZERO),
    );
  };

/** A stable inversion makes one of the two residuals small, and not the other. */
const inverseError: Formula = (result, { a, n }) => {
  const x = gridIn(result, n, n);
  return Math.min(
    ...[times(a, x), times(x, a)].map((product) =>
      ratio(minus(product, diagonal(n, ONE)), norm(a).times(norm(x))),
    ),
  );
};

const leastSquaresError: Formula = (result, { a, n, b }) => {
  const x = column(vectorIn(result, n));
  return ratio(
    times(transposed(a), minus(b, times(a, x))),
    norm(transposed(a)).times(norm(a).times(norm(x)).plus(norm(b))),
  );
};

/** σmin(A − λI) is the least change of A that makes λ an eigenvalue. */
const eigenvalueError: Formula = (result, { a, n, count }) => {
  const [re, im] = complexVectorIn(result, count, []);
  const distances = re.map((x, k) => {
    const shifted = minus(a, diagonal(n, x));
    const matrix = im[k].isZero ? shifted : embedded(shifted, diagonal(n, im[k]));
    return magnitude(singularValues(Matrix.fromRows(matrix), { indices: [matrix.length - 1] })[0]);
  });
  return inEpsilons(largest(distances), norm(a));
};

/** ‖A·v − ρ·u‖/(‖A‖‖v‖) for the best ρ. Columns 0 and 1 of u and v are a vector and i times that vector. */
function pairError(a: Grid, u: Grid, v: Grid): number {
  const [first] = transposed(u);
  const length = dot(first, first);
  if (length.isZero) return Number.POSITIVE_INFINITY;
  const image = times(a, v);
  const fitted = times(u, times(transposed(u), image)).map((row) => row.map((entry) => entry.over(length)));
  return ratio(minus(image, fitted), norm(a).times(norm(v)));
}

const eigenvectorError: Formula = (result, { a, n, count }) => {
  const errors = listOf(result, count, []).map((vector, k) => {
    const [re, im] = complexVectorIn(vector, n, [k]);
    const v = embedded(column(re), column(im));
    return pairError(embedded(a, diagonal(n, ZERO)), v, v);
  });
  return Math.max(0, ...errors);
};

function sidesIn(result: unknown, { m, n, count }: Setting): [Grid, Grid] {
  const { left, right } = (result ?? {}) as Record<string, unknown>;
  return [gridIn(left, count, m, ["left"]), gridIn(right, count, n, ["right"])];
}

/** Av = ρu alone holds for any v with u = Av, so Aᵀu = ρv is asked too. */
const singularVectorError: Formula = (result, setting) => {
  const { a } = setting;
  const [left, right] = sidesIn(result, setting).map((side) => side.map(column));
  return Math.max(
    0,
    ...left.flatMap((u, k) => [pairError(a, u, right[k]), pairError(transposed(a), right[k], u)]),
  );
};

const departure = (vectors: Grid): number =>
  ratio(minus(times(vectors, transposed(vectors)), diagonal(vectors.length, ONE)), ONE);

const SOLUTIONS: Record<string, Formula> = {
  inverse: inverseError,
  "least-squares": leastSquaresError,
  eigenvalues: eigenvalueError,
  eigenvectors: eigenvectorError,
  "singular-vectors": singularVectorError,
  bd: (result, { a, m, n }) => ratio(minus(a, productOfFactors(gridIn(result, m, n)).toRows()), norm(a)),
  "qr-q": (result, { a, m, n }) => {
    const q = gridIn(result, m, n);
    const r = times(transposed(q), a).map((row, i) => row.map((entry, j) => (j < i ? ZERO : entry)));
    return ratio(minus(a, times(q, r)), norm(a));
  },
  "qr-r": (result, { a, n }) => {
    const r = gridIn(result, n, n);
    if (r.some((row, i) => row.slice(0, i).some((entry) => !entry.isZero)))
      throw new Mismatch([], "is not upper triangular");
    return ratio(minus(times(transposed(a), a), times(transposed(r), r)), norm(transposed(a)).times(norm(a)));
  },
};

const FORMULAS: Record<StabilityMeasure, Record<string, Formula>> = {
  backward: { solve: solveError(true), ...SOLUTIONS },
  residual: { solve: solveError(false), ...SOLUTIONS },
  orthogonality: {
    "qr-q": (result, { m, n }) => departure(transposed(gridIn(result, m, n))),
    eigenvectors: (result, { n, count }) => departure(gridIn(result, count, n)),
    "singular-vectors": (result, setting) => Math.max(...sidesIn(result, setting).map(departure)),
  },
};

/** By Weyl's theorem the backward error of singular values is their normwise error, which then stands for it. */
export function isStabilityMeasure(
  measure: Measure | undefined,
  problem?: string,
): measure is StabilityMeasure {
  if (measure === undefined || !Object.hasOwn(FORMULAS, measure)) return false;
  return problem !== "singular-values" || measure === "orthogonality";
}

/** Vectors and factors need not be unique, so these problems are measured without asking the oracle for any. */
export function needsTruth({ measure, problem }: { measure?: Measure; problem: string }): boolean {
  return (
    !isStabilityMeasure(measure, problem) ||
    ["solve", "inverse", "least-squares", "eigenvalues"].includes(problem)
  );
}

export function requireMeasurable(measure: Measure | undefined, problem: string): void {
  if (!isStabilityMeasure(measure, problem) || Object.hasOwn(FORMULAS[measure], problem)) return;
  const problems = Object.keys(FORMULAS[measure]).join(", ");
  throw new LastbitError(
    "unsupported",
    `the ${measure} measure is not defined for ${problem}, only for ${problems}`,
  );
}

/** Entries that are not rational are taken to this many bits, far below any error that is reported. */
const ENTRY_BITS = 160;

/** The error of a result by a measure that puts it back into the matrix, in exact arithmetic. */
export function stabilityError(question: Question, result: unknown, measure: StabilityMeasure): Discrepancy {
  const { problem } = question.record;
  requireMeasurable(measure, problem);
  const entries = question.ask("matrix", {}, JUDGING_DIGITS) as Rows<Real>;
  const a = entries.map((row) => row.map((entry) => entry.enclose(ENTRY_BITS).lower));
  const { rhs = [], indices } = exactly(question.inputs()) as { rhs?: Rational[]; indices?: number[] };
  const [m, n] = [a.length, a[0].length];
  const setting = { a, m, n, b: column(rhs), count: indices?.length ?? Math.min(m, n) };
  return unlessMismatched(() => ({ epsilons: FORMULAS[measure][problem](result, setting), at: [] }));
}
