import { LastbitError } from "../../../core/error.js";
import { plainFields, type WithTypedArrays } from "../../../core/typed-arrays.js";
import { invalid, requireList, requirePositive, requireVector } from "../../arguments.js";
import { Dyadic } from "../../arithmetic/dyadic.js";
import { Wide } from "../../arithmetic/wide.js";
import type { Bd } from "../bd.js";
import { buildBd } from "../builder.js";

/** The lower triangular H whose column j is r_j, s_j, t_j, t_j, … from the diagonal down. */
export interface Recurrence {
  /** n values. */
  readonly r: readonly number[];
  /** n − 1 values. */
  readonly s: readonly number[];
  /** n − 2 values. */
  readonly t: readonly number[];
}

export function checkedRecurrence(given: WithTypedArrays<Recurrence>): Recurrence {
  const h = plainFields<Recurrence>(given);
  if (typeof h !== "object" || h === null || Array.isArray(h)) {
    throw invalid("recurrence", "an object { r, s, t }", h);
  }
  requireList("r", h.r);
  requireVector("s", h.s, h.r.length - 1);
  requireVector("t", h.t, Math.max(h.r.length - 2, 0));
  return h;
}

/**
 * Neville elimination of H. Column j of the BD is r_j, β_j/r_j, g_j and then zeros, except that in the first
 * column with t_j > 0, `full`, ones follow. The columns before that one have no g.
 */
interface Elimination {
  readonly full: number;
  readonly beta: readonly Wide[];
  readonly g: readonly Wide[];
}

/**
 * The elimination, or else why H is not totally nonnegative. With p = `full`,
 *
 *     β_j = s_j  (j ≤ p)        g_p = t_p/s_p                β_{p+1} = s_{p+1} − r_{p+1}·g_p
 *     for j > p:                g_j = (t_j − s_j)/β_j        β_{j+1} = s_{j+1} − r_{j+1} − r_{j+1}·g_j
 *
 * β can cancel to any depth, and its zeros decide the answer, so it is kept as an exact fraction.
 */
function eliminate(h: WithTypedArrays<Recurrence>): Elimination | string {
  const { r, s, t } = checkedRecurrence(h);
  if ([r, s, t].some((list) => list.some((x) => x < 0))) return "it has a negative entry";
  requirePositive("r", r);
  const full = t.some((x) => x > 0) ? t.findIndex((x) => x > 0) : s.length;
  const beta = s.slice(0, full + 1).map(Wide.of);
  const g = t.map(() => Wide.ZERO);
  let [numerator, denominator] = [Dyadic.of(s[full] ?? 0), Dyadic.ONE];
  for (let j = full; j < t.length; j++) {
    const below = Dyadic.of(t[j]).minus(j > full ? s[j] : 0);
    const next = Dyadic.of(s[j + 1]).minus(j > full ? r[j + 1] : 0);
    if (below.sign < 0) return `multiplier (${j + 2}, ${j}) of its Neville elimination is negative`;
    if (below.sign === 0) {
      [numerator, denominator] = [next, Dyadic.ONE];
    } else {
      if (numerator.sign === 0)
        return `its Neville elimination meets a nonzero under the zero at (${j + 1}, ${j})`;
      g[j] = below.toWide().over(beta[j]);
      const taken = below.times(r[j + 1]).times(denominator);
      [numerator, denominator] = [next.times(numerator).minus(taken), numerator];
    }
    if (numerator.sign < 0) return `multiplier (${j + 2}, ${j + 1}) of its Neville elimination is negative`;
    beta.push(numerator.toWide().over(denominator.toWide()));
  }
  return { full, beta, g };
}

export function eliminateRecurrence(h: WithTypedArrays<Recurrence>): Elimination {
  const outcome = eliminate(h);
  if (typeof outcome !== "string") return outcome;
  throw new LastbitError(
    "outside-domain",
    `the recurrence matrix must be totally nonnegative, but ${outcome}`,
  );
}

/** Whether every minor of H is ≥ 0, decided exactly in O(n) operations. No r_j may be zero. */
export function isRecurrenceTotallyNonnegative(h: WithTypedArrays<Recurrence>): boolean {
  return typeof eliminate(h) !== "string";
}

/** The same as `isRecurrenceTotallyNonnegative`. */
export function isRecurrenceTotallyPositive(h: WithTypedArrays<Recurrence>): boolean {
  return isRecurrenceTotallyNonnegative(h);
}

/** The recurrence matrix H itself, which must be totally nonnegative. Relative error at most 3ε in each entry of B. */
export function recurrenceMatrix(h: WithTypedArrays<Recurrence>): Bd {
  const { full, beta, g } = eliminateRecurrence(h);
  const n = h.r.length;
  return buildBd(n, n, (set) => {
    for (let j = 0; j < n; j++) set(j, j, h.r[j]);
    for (let j = 0; j < n - 1; j++) set(j + 1, j, beta[j].over(h.r[j]));
    for (let j = 0; j < n - 2; j++) set(j + 2, j, g[j]);
    for (let i = full + 3; i < n; i++) set(i, full, 1);
  });
}
