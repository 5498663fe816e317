/** Bounds in O(n²) that refuse an answer which is out of range before O(n³) work is spent on it. */
import { MIN_NORMAL } from "../arithmetic/range.js";
import { larger, outOfRange, smaller, toEntry, Wide } from "../arithmetic/wide.js";
import { tabulate } from "../tabulate.js";
import { type Bd, firstZeroPivot, pivotCount } from "./bd.js";
import { type Action, applied, applyAbsoluteInverse, applyMatrix } from "./factors.js";

/** Below this order the whole computation takes a fraction of a second, and bounds would only add to it. */
const LEAST_ORDER = 256;

/** A factor that more than covers the rounding errors of a bound. */
const MARGIN = 1.001;

function refuseIfAbove(what: string, lowerBound: Wide): void {
  if (lowerBound.over(MARGIN).compare(Number.MAX_VALUE) > 0)
    throw outOfRange(`${what} is at least`, lowerBound);
}

export function refuseIfBelow(what: string, upperBound: Wide): void {
  if (upperBound.times(MARGIN).compare(MIN_NORMAL) < 0) throw outOfRange(`${what} is at most`, upperBound);
}

function image(action: Action, a: Bd, x: (j: number) => number): Wide[] {
  const block = applied(action, a, 1, (vector) => {
    for (let j = 0; j < a.columns; j++) vector.set(j, 0, x(j));
  });
  return tabulate(a.rows, (i) => Wide.of(block.at(i, 0)));
}

/** Collatz–Wielandt: for M ≥ 0 and any x ≥ 0 but zero, ρ(M) is at least the least (Mx)_i/x_i with x_i > 0. */
function collatzWielandt(action: Action, a: Bd, x: (j: number) => number): Wide {
  return image(action, a, x)
    .flatMap((entry, i) => (x(i) > 0 ? [entry.over(x(i))] : []))
    .reduce(smaller);
}

/** Bounds on ρ(M), cheapest first: a diagonal entry, then one power step from all ones. */
function* spectralRadiusBounds(action: Action, a: Bd, corner: number): Generator<Wide> {
  yield collatzWielandt(action, a, (j) => (j === corner ? 1 : 0));
  const sums = image(action, a, () => 1);
  const greatest = sums.reduce(larger);
  if (greatest.sign > 0) yield collatzWielandt(action, a, (j) => sums[j].over(greatest).nearestDouble());
}

/** ‖M‖₂ ≥ ‖M·1‖∞/‖1‖₂. */
function normBound(action: Action, a: Bd): Wide {
  const sums = image(action, a, () => 1);
  return sums.reduce(larger).over(Math.sqrt(a.columns));
}

export function screenEigenvalues(a: Bd): void {
  const n = a.rows;
  if (n < LEAST_ORDER) return;
  for (const bound of spectralRadiusBounds(applyMatrix, a, n - 1))
    refuseIfAbove("the largest eigenvalue", bound);
  if (firstZeroPivot(a) < n) return;
  for (const bound of spectralRadiusBounds(applyAbsoluteInverse, a, 0)) {
    refuseIfBelow("the least eigenvalue", Wide.ONE.over(bound));
  }
}

export function screenSingularValues(a: Bd): void {
  if (pivotCount(a) < LEAST_ORDER) return;
  refuseIfAbove("the largest singular value", normBound(applyMatrix, a));
  if (a.rows !== a.columns || firstZeroPivot(a) < a.rows) return;
  refuseIfBelow("the least singular value", Wide.ONE.over(normBound(applyAbsoluteInverse, a)));
}

/** Checks the outer columns of A or |A⁻¹|, where the extremes usually lie, and its row sums. */
export function screenEntries(name: string, action: Action, a: Bd): void {
  if (pivotCount(a) < LEAST_ORDER) return;
  for (const column of [0, a.columns - 1]) {
    const entries = image(action, a, (j) => (j === column ? 1 : 0));
    for (let i = 0; i < a.rows; i++) toEntry(entries[i], name, i, column);
  }
  image(action, a, () => 1).forEach((sum, i) => {
    refuseIfAbove(`an entry of ${name}[${i}]`, sum.over(a.columns));
    if (sum.sign > 0) refuseIfBelow(`an entry of ${name}[${i}]`, sum);
  });
}

/**
 * With p = A⁻¹[0][0] and q = A[n−1][n−1], the first and last pivots of J·A⁻¹·J are p and 1/q, and those of the converse
 * are q and 1/p.
 */
export function screenOuterPivots(of: "inverse" | "converse", a: Bd): void {
  const n = a.rows;
  if (n < LEAST_ORDER || firstZeroPivot(a) < n) return;
  const corner = (action: Action, k: number): Wide => image(action, a, (j) => (j === k ? 1 : 0))[k];
  const [p, q] = [corner(applyAbsoluteInverse, 0), corner(applyMatrix, n - 1)];
  const [first, last] = of === "inverse" ? [p, Wide.ONE.over(q)] : [q, Wide.ONE.over(p)];
  for (const [k, pivot] of [
    [0, first],
    [n - 1, last],
  ] as const) {
    refuseIfAbove(`bd[${k}][${k}]`, pivot);
    refuseIfBelow(`bd[${k}][${k}]`, pivot);
  }
}
