import type { Case } from "../../core/case.js";
import { withLimits } from "../../oracle/limits.js";
import { largestMagnitude, readTruth, type Truth } from "../catalogue/answers/truth.js";
import { questionOf } from "./ask.js";
import { type CheckedCase, type CheckOptions, check } from "./cases.js";
import { conditionText } from "./condition.js";
import { hasConventionalMethod } from "./conventional.js";
import { CONVENTIONAL } from "./question.js";

/** One row of the table in a paper. */
export interface Comparison extends CheckedCase {
  /** σmax/σmin, as text because it may be beyond the range of doubles. */
  readonly condition?: string;
  /** The conventional method's error on the same case, in ε. */
  readonly conventional?: number;
  /** The value that was judged, if it was the least alone. */
  readonly least?: unknown;
}

/** The verdict on the value of least magnitude alone. The program still answered for all, as it usually does. */
async function onLeast(checked: CheckedCase, { limits }: CheckOptions): Promise<Comparison> {
  const { expect, result } = checked;
  if (checked.error || !Array.isArray(expect) || !Array.isArray(result) || expect.length !== result.length)
    return checked;
  const truth = readTruth(expect) as Truth[];
  const sizes = truth.map(largestMagnitude);
  const k = sizes.reduce((least, size, i) => (size.compare(sizes[least]) < 0 ? i : least), 0);
  const aligned = (await questionOf(checked)).problem.align?.(result, truth, checked) as unknown[];
  const { passed, worst, reason } = await check(
    { ...checked, indices: [k], expect: [expect[k]], result: [aligned[k]] },
    { limits },
  );
  return {
    ...checked,
    passed,
    worst,
    reason: reason?.replace(/^result\[0\]/, "the least value"),
    least: expect[k],
  };
}

/** `check`, with the condition number and the conventional method's error beside the verdict. */
export async function compare(
  record: Case,
  options: CheckOptions & { readonly least?: boolean },
): Promise<Comparison> {
  const narrowed = (checked: CheckedCase): Promise<Comparison> | Comparison =>
    options.least ? onLeast(checked, options) : checked;
  const checked = await narrowed(await check(record, options));
  if (checked.error) return checked;
  const expect = checked.given ? undefined : checked.expect;
  const rival =
    hasConventionalMethod(record.problem) &&
    (await narrowed(await check({ ...record, expect, method: CONVENTIONAL }, { limits: options.limits })));
  const question = await questionOf(record);
  return {
    ...checked,
    condition: withLimits(options.limits ?? {}, () => conditionText(question, 3, "∞")),
    conventional: rival ? rival.worst : undefined,
  };
}
