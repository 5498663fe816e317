import type { Case } from "../../core/case.js";
import { errorRecord } from "../../core/error.js";
import { withLimits } from "../../oracle/limits.js";
import { largestMagnitude, readTruth, type Truth } from "../catalogue/answers/truth.js";
import { pathText } from "../catalogue/declarations/names.js";
import { questionOf } from "./ask.js";
import { withoutVerdict } from "./cases.js";
import {
  type CheckedCase,
  type CheckOptions,
  type Examination,
  examine,
  tryAsStated,
  verdictWithCaveats,
} from "./check.js";
import { conditionText } from "./condition.js";
import { CONVENTIONAL } from "./question.js";
import { isJudged } from "./trial.js";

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
async function onLeast({ checked, trial }: Examination, { limits }: CheckOptions): Promise<Comparison> {
  const { expect, error } = checked;
  if (error || !isJudged(trial)) return checked;
  const { question, aligned } = trial;
  if (!Array.isArray(expect) || !Array.isArray(aligned) || expect.length !== aligned.length) return checked;
  const sizes = (readTruth(expect) as Truth[]).map(largestMagnitude);
  const k = sizes.reduce((least, size, i) => (size.compare(sizes[least]) < 0 ? i : least), 0);
  const alone = await questionOf({
    ...question.record,
    measure: checked.measure,
    indices: [k],
    expect: [expect[k]],
  });
  const least = await tryAsStated(alone, { answer: { result: [aligned[k]] }, limits });
  if (!isJudged(least)) return { ...withoutVerdict(checked), error: errorRecord(least.thrown) };
  const { passed, worst, reason } = verdictWithCaveats(least, (at) =>
    pathText(["the least value", ...at.slice(1)]),
  );
  return { ...checked, passed, worst, reason, least: expect[k] };
}

/** `check`, with the condition number and the conventional method's error beside the verdict. */
export async function compare(
  record: Case,
  options: CheckOptions & { readonly least?: boolean },
): Promise<Comparison> {
  const narrowed = (whole: Examination): Promise<Comparison> | Comparison =>
    options.least ? onLeast(whole, options) : whole.checked;
  const checked = await narrowed(await examine(record, options));
  if (checked.error) return checked;
  const expect = checked.given ? undefined : checked.expect;
  const question = await questionOf(record);
  const rival =
    question.problem.conventional &&
    (await narrowed(
      await examine({ ...record, expect, method: CONVENTIONAL }, { limits: options.limits, isRival: true }),
    ));
  return {
    ...checked,
    condition: withLimits(options.limits ?? {}, () => conditionText(question, 3, "∞")),
    conventional: rival ? rival.worst : undefined,
  };
}
