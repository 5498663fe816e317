/**
 * Eigenvectors: those of the reduced tridiagonal matrix, taken back through the similarities of its reduction. That may
 * cancel, but in other components for A, for its converse and for its inverse, which all have the same vectors up to
 * order and signs. So each component comes from the reduction whose running error bound is the smallest. Where all of
 * them cancel, as for some reducible matrices, they run again in double-double.
 */
import { LastbitError } from "../../core/error.js";
import { requireSquare } from "../../core/size.js";
import { Wide } from "../arithmetic/wide.js";
import { wideSingularValues } from "../bidiagonal/singular-values.js";
import { twistedEigenvector } from "../bidiagonal/twisted.js";
import { chosenIndices } from "../indices.js";
import { tabulate } from "../tabulate.js";
import { type Bd, requireNonsingular } from "./bd.js";
import { WideBlock } from "./block/wide.js";
import { distance, Estimate, type Vector } from "./joined-vectors.js";
import { MAX_PRECISE_ORDER } from "./precise.js";
import { preciseEigenvectors } from "./precise-eigenvectors.js";
import { loadConverse, loadJInverse } from "./products.js";
import { reducedEigenvalues, tridiagonalize } from "./spectrum.js";
import { interleaved, leadingSign, normalized, requireSeparated, withSign } from "./vectors.js";
import { withWorkspaces } from "./workspace/fallback.js";
import { type Allocate, type Bulge, load, type Workspace } from "./workspace/workspace.js";

const MOST_AMPLIFICATION = 2 ** 26;

/** Double-double divides the error bound of a component by 1/4ε = 2^50. The rest is a margin. */
const MOST_PRECISE_GAIN = 2 ** 56;

/** Below this order every route is tried before a refusal, as they take about a second in all. */
const LEAST_SCREENED_ORDER = 64;

/** The vectors of the matrix in a workspace. Each step of its reduction takes the row first, or the column. */
function vectorsOf(work: Workspace, indices: readonly number[], isRowFirst: boolean): Vector[] {
  const n = work.rows;
  const steps: { factors: Bulge[]; isRow: boolean }[] = [];
  tridiagonalize(isRowFirst ? work.transposed() : work, (first, second) =>
    steps.push({ factors: first, isRow: isRowFirst }, { factors: second, isRow: !isRowFirst }),
  );
  // For the tridiagonal LDU, the pairs (x_i, (DUx)_i/√λ) are an eigenvector of this matrix for √λ.
  const pivots = tabulate(n, (i) => work.at(i, i));
  const below = interleaved(pivots, (i) => work.at(i + 1, i));
  const above = interleaved(
    pivots.map(() => Wide.ONE),
    (i) => pivots[i].times(work.at(i, i + 1)),
  );
  const roots = wideSingularValues(
    pivots.map((pivot) => pivot.sqrt()),
    tabulate(n - 1, (i) => below[2 * i + 1].times(above[2 * i + 1]).sqrt()),
  ).reverse();
  const [values, sizes] = [new WideBlock(n, indices.length), new WideBlock(n, indices.length)];
  for (const [j, index] of indices.entries()) {
    const z = twistedEigenvector(below, above, roots[index]);
    for (let i = 0; i < n; i++) {
      values.set(i, j, z[2 * i]);
      sizes.set(i, j, z[2 * i].abs());
    }
  }
  // A step turned F·A′·F⁻¹ into A′ for the product F of a column's factors, or F⁻ᵀ·A′·Fᵀ for a row's.
  for (const { factors, isRow } of steps.reverse()) {
    for (const { k, x } of factors.reverse()) {
      const [target, source] = isRow ? [k - 1, k] : [k, k - 1];
      values.addRow(target, source, isRow ? Wide.of(x).negated() : x);
      sizes.addRow(target, source, x);
    }
  }
  return indices.map((_, j) => tabulate(n, (i) => ({ value: values.at(i, j), size: sizes.at(i, j) })));
}

/** A matrix with the eigenvectors of A, once they are `restored`. An inverse has the reciprocal eigenvalues. */
interface Relative {
  readonly load: (a: Bd, allocate: Allocate) => Workspace;
  readonly isInverse?: boolean;
  readonly restored: (x: Vector) => Vector;
}

const RELATIVES: readonly Relative[] = [
  { load, restored: (x) => x },
  { load: loadConverse, restored: (x) => x.toReversed() },
  {
    load: loadJInverse,
    isInverse: true,
    restored: (x) => x.map(({ value, size }, i) => ({ value: i % 2 === 0 ? value : value.negated(), size })),
  },
];

const ROUTES = [false, true].flatMap((isRowFirst) =>
  RELATIVES.map((relative) => ({ ...relative, isRowFirst })),
);

type Route = (typeof ROUTES)[number];

type Find = (work: Workspace, wanted: number[], route: Route) => Vector[];

const inDoubles: Find = (work, wanted, { isInverse, isRowFirst }) =>
  vectorsOf(work, isInverse ? wanted.map((index) => work.rows - 1 - index) : wanted, isRowFirst);

function along(route: Route, a: Bd, wanted: number[], find: Find): Vector[] {
  return withWorkspaces((allocate) => find(route.load(a, allocate), wanted, route)).map(route.restored);
}

/** The vectors at these indices, taken through one route after another until they cancel no more than is tolerated. */
function improved(
  a: Bd,
  chosen: readonly number[],
  tolerated: number,
  find: Find,
  known: readonly Estimate[] = [],
): Estimate[] {
  const estimates = [...known];
  for (const route of ROUTES) {
    const pending = [...chosen.keys()].filter((j) => !estimates[j]?.isWithin(tolerated));
    if (pending.length === 0) break;
    const wanted = pending.map((j) => chosen[j]);
    const found = along(route, a, wanted, find);
    for (const [k, j] of pending.entries())
      estimates[j] = estimates[j]?.with(found[k], tolerated) ?? new Estimate(found[k]);
  }
  return estimates;
}

function cancels(index: number): LastbitError {
  return new LastbitError("outside-domain", `cancellation may cost eigenvector ${index} half its digits`);
}

/**
 * Refuses a vector that double-double, which takes far longer, cannot save. An amplification is a ratio to the
 * values, and says nothing if those are noise. So it counts only where two reductions arrive at the same values.
 */
function requireHope(a: Bd, chosen: readonly number[], estimates: readonly Estimate[]): void {
  if (a.rows < LEAST_SCREENED_ORDER) return;
  const isLastPass = a.rows > MAX_PRECISE_ORDER;
  const most = isLastPass ? MOST_AMPLIFICATION : MOST_AMPLIFICATION * MOST_PRECISE_GAIN;
  const doubtful = chosen.filter((_, j) => estimates[j].leastAmplification > most);
  if (doubtful.length === 0) return;
  if (isLastPass) throw cancels(doubtful[0]);
  const [first, second] = ROUTES.slice(0, 2).map((route) => along(route, a, doubtful, inDoubles));
  const hopeless = doubtful.find((_, j) => distance(first[j], second[j]) < 1 / MOST_AMPLIFICATION);
  if (hopeless !== undefined) throw cancels(hopeless);
}

export function bdEigenvectors(a: Bd, indices?: readonly number[]): number[][] {
  requireSquare("eigenvectors", a);
  requireNonsingular("eigenvectors", a);
  const chosen = chosenIndices(indices, a.rows);
  const values = withWorkspaces((allocate) => reducedEigenvalues(load(a, allocate)));
  for (const index of chosen) requireSeparated("eigenvalue", values, index);
  if (chosen.length >= LEAST_SCREENED_ORDER) {
    // A few vectors cost little beside all of them, and most often show a refusal that is to come.
    const sample = [1, 3, 5, 7].map((eighths) => chosen[(eighths * chosen.length) >> 3]);
    requireHope(a, sample, improved(a, sample, MOST_AMPLIFICATION, inDoubles));
  }
  let estimates = improved(a, chosen, a.rows, inDoubles);
  requireHope(a, chosen, estimates);
  if (a.rows <= MAX_PRECISE_ORDER) {
    const precisely: Find = (work, wanted, { isInverse, isRowFirst }) =>
      preciseEigenvectors(
        work,
        wanted.map((index) => values[index].pow(isInverse ? -1 : 1)),
        isRowFirst,
      );
    estimates = improved(a, chosen, 16 * a.rows, precisely, estimates);
  }
  return estimates.map((estimate, j) => {
    const x = estimate.vouchedFor(MOST_AMPLIFICATION);
    if (!x) throw cancels(chosen[j]);
    const unit = normalized(x.map(({ value }) => value));
    return withSign(unit, leadingSign(unit));
  });
}
