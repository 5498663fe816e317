/**
 * The exponential of a matrix with no negative entry off its diagonal, entry by entry. Such a matrix is ρ·I plus part of
 * a generator, whose exponential comes from a series of nonnegative terms and squarings (Xue and Ye). Scaling the
 * rows to equal sums at every step keeps the error from doubling with each squaring.
 */
import type { Rows } from "../../core/answer.js";
import { LastbitError } from "../../core/error.js";
import { range, transposed } from "../../core/lists.js";
import { outsideDomain, requireFinite, requireOrder } from "../arguments.js";
import { Dyadic, exactSum } from "../arithmetic/dyadic.js";
import { exponential } from "../arithmetic/exponential.js";
import { larger, Wide } from "../arithmetic/wide.js";
import { WideDoubleDouble } from "../arithmetic/wide-double-double.js";
import { Row } from "../m-matrices/row.js";
import { type Entries, identityRows, squareToNumbers, sumOf } from "../m-matrices/rows.js";
import { tabulate } from "../tabulate.js";

/** The series and the squarings are dozens of products of wide numbers, which take minutes at this order. */
const MAX_EXPONENTIAL_ORDER = 1000;

/** The error grows with ρ·t, and past this leaves fewer than half the digits. */
const MAX_GROWTH = 2 ** 26;

/** Past this exponent of a wide number, its size is no longer known even to a digit. */
const MAX_KNOWN_EXPONENT = 2 ** 32;

function product(left: Entries, right: readonly Row[]): Row[] {
  return right.map((_, i) => {
    const row = new Row(right.length, () => Wide.ZERO);
    for (const [k, source] of right.entries()) row.addMultiple(left(i, k), source);
    return row;
  });
}

function withRowSums(total: number, rows: Row[]): Row[] {
  for (const row of rows) row.divide(sumOf(row.length, (j) => row.at(j)).over(total));
  return rows;
}

/** Whether the rows are equal but for rounding. Those of every higher power are averages of them. */
function hasSettled([first, ...rest]: readonly Row[]): boolean {
  const isClose = (x: Wide, y: Wide): boolean =>
    x
      .minus(y)
      .abs()
      .compare(y.times(4 * Number.EPSILON)) <= 0;
  return rest.every((row) => range(0, row.length).every((j) => isClose(row.at(j), first.at(j))));
}

/** The least m with span/(m+1)! ≤ ε/4. */
function termsFor(span: Wide): number {
  let m = 1;
  for (let rest = span.over(2); rest.compare(Number.EPSILON / 4) > 0; rest = rest.over(m + 1)) m++;
  return m;
}

/** exp(t·Q) for the generator with these rates, which are 0 on the diagonal. */
function transitions(n: number, rate: Entries, t: number): Row[] {
  const exits = tabulate(n, (i) => sumOf(n, (j) => rate(i, j)));
  const fastest = exits.reduce(larger);
  // The n covers an entry that only a long path reaches, which a short series misses however small the rates are.
  const span = fastest.times(t).plus(n);
  const squarings = span.toScaled().exponent + 1;
  const step = Wide.of(2).pow(-squarings).times(t);
  const shifted: Entries = (i, j) => (i === j ? fastest.minus(exits[i]) : rate(i, j));
  let e = identityRows(n);
  for (let term = termsFor(span); term > 0; term--) {
    const factor = step.over(term);
    e = product((i, j) => shifted(i, j).times(factor), e);
    for (const [i, row] of e.entries()) row.set(i, row.at(i).plus(1));
  }
  for (let k = 0; k < squarings; k++) {
    // With one total throughout, the fast states would settle on the same digits, and round a slow rate the same way each time.
    const root = withRowSums(Math.PI + k, e);
    if (hasSettled(root)) break;
    e = product((i, j) => root[i].at(j), root);
  }
  return withRowSums(1, e);
}

/** The n×n entries, times e^growth. */
function grown(n: number, entry: Entries, growth: Dyadic): number[][] {
  const rounded = growth.toWide();
  const beyond = (what: string): LastbitError =>
    new LastbitError("out-of-range", `${what} is far outside the range of normal doubles`);
  if (rounded.abs().compare(MAX_GROWTH) > 0) throw beyond("the exponential");
  const factor = exponential(
    WideDoubleDouble.of(rounded).plus(WideDoubleDouble.of(growth.minus(Dyadic.of(rounded)).toWide())),
  ).rounded();
  const scaled: Entries = (i, j) => {
    const value = entry(i, j);
    if (value.sign !== 0 && value.exponent < -MAX_KNOWN_EXPONENT) throw beyond(`exp[${i}][${j}]`);
    return value.times(factor);
  };
  return squareToNumbers(n, scaled, "exp");
}

function requireArguments(n: number, t: number): void {
  requireOrder("the order of an exponential", n, MAX_EXPONENTIAL_ORDER);
  requireFinite("t", t);
  if (t < 0) throw outsideDomain("t", "at least 0", t);
}

/** exp(t·A), where A has these rates off its diagonal and each of its rows sums to `rowSum`. */
export function chainExponential(rates: Rows<number>, rowSum: number, t: number): number[][] {
  requireArguments(rates.length, t);
  const e = transitions(rates.length, (i, j) => Wide.of(rates[i][j]), t);
  return grown(rates.length, (i, j) => e[i].at(j), Dyadic.of(rowSum).times(t));
}

/** The largest row sum, and by how much each row falls short of it, from exact sums. */
function balanceOf(a: Rows<number>): { rho: Dyadic; losses: Wide[] } {
  const sums = a.map(exactSum);
  const rho = sums.reduce((most, sum) => (sum.minus(most).sign > 0 ? sum : most));
  return { rho, losses: sums.map((sum) => rho.minus(sum).toWide()) };
}

/**
 * exp(t·A) from the entries of A. With ρ the largest row sum, A − ρ·I is a generator once one more state absorbs what its
 * rows lose. The columns serve instead where their ρ is less.
 */
export function entriesExponential(entries: Rows<number>, t: number): number[][] {
  requireArguments(entries.length, t);
  const n = entries.length;
  const [byRows, byColumns] = [entries, transposed(entries)].map(balanceOf);
  const isTurned = byColumns.rho.minus(byRows.rho).sign < 0;
  const { rho, losses } = isTurned ? byColumns : byRows;
  const growth = rho.times(t);
  if (growth.minus(MAX_GROWTH).sign > 0) {
    const message = `t times the largest row or column sum is ${growth.toWide()}, past 2^26, where half the digits may be lost`;
    throw new LastbitError("unsupported", message);
  }
  const rate: Entries = (i, j) => {
    if (i === n || i === j) return Wide.ZERO;
    return j === n ? losses[i] : Wide.of(isTurned ? entries[j][i] : entries[i][j]);
  };
  const e = transitions(n + 1, rate, t);
  return grown(n, (i, j) => (isTurned ? e[j].at(i) : e[i].at(j)), growth);
}
