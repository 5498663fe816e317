/** The options that say what a dataset's rows are, beside those of `verify` that say how its cases are drawn. */
import { DEFAULT_DIGITS } from "../../oracle/numbers/rounding.js";
import { MAX_DIGITS } from "../judge/fields.js";
import {
  conditionNumber,
  mustBe,
  option,
  readNonnegative,
  someOf,
  spelt,
  toggle,
  whole,
} from "../verify/option-kinds.js";
import { CASES } from "../verify/options.js";

/** What a row holds on request: the rounded matrix or BD, the truth of that matrix, the truth as two doubles. */
export const EXTRAS = ["matrix", "bd", "rounded", "doubles"] as const;
export type Extra = (typeof EXTRAS)[number];

const areWeights = (given: unknown): boolean =>
  Array.isArray(given) &&
  given.length === 3 &&
  given.every((weight) => Number.isFinite(weight) && weight >= 0) &&
  given.some((weight) => weight > 0);

function readWeights(written: string): readonly number[] {
  const weights = written.split(/[,:/]/).map(readNonnegative);
  return areWeights(weights) ? weights : mustBe("three weights, such as 80,10,10");
}

const weights = spelt("three weights, such as [80, 10, 10]", readWeights, areWeights, {
  type: "array",
  items: { type: "number", minimum: 0 },
  minItems: 3,
  maxItems: 3,
});

const CHOSEN = { group: CASES, recipe: true } as const;
const WRITTEN = { group: "Answers:", recipe: true } as const;

export const DATASET_OPTIONS = {
  count: option(whole(1, 1e9), ["dataset"], {
    ...CHOSEN,
    help: "rows over all shards (default: 100, or all that are listed)",
  }),
  minCondition: option(conditionNumber, ["dataset"], {
    ...CHOSEN,
    help: "keep only cases with at least this σmax/σmin",
  }),
  maxCondition: option(conditionNumber, ["dataset"], { ...CHOSEN, help: "and at most this" }),
  strata: option(whole(1, 1000), ["dataset"], {
    ...CHOSEN,
    help: "equally many rows in each of n bands of log condition",
  }),
  anyRange: option(toggle, ["dataset"], { ...CHOSEN, help: "keep answers beyond the range of the format" }),
  digits: option(whole(1, MAX_DIGITS), ["dataset", "truth"], {
    ...WRITTEN,
    help: "significant digits, correctly rounded",
    default: DEFAULT_DIGITS,
  }),
  exact: option(toggle, ["dataset", "truth"], {
    ...WRITTEN,
    help: "write p/q wherever the answer is known to be rational",
  }),
  with: option(someOf(EXTRAS), ["dataset"], {
    ...WRITTEN,
    help: "matrix, bd, rounded (the truth of the rounded matrix), doubles (high and low)",
    word: "extras",
  }),
  withoutCondition: option(toggle, ["dataset"], {
    ...WRITTEN,
    help: "save its cost",
    conflicts: ["minCondition", "maxCondition"],
  }),
  split: option(weights, ["dataset"], {
    ...WRITTEN,
    help: "mark rows as train, validation or test, such as 80,10,10",
    word: "weights",
  }),
};
