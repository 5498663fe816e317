/** The kinds of option that only the runner has. */

import { isRecord } from "../../core/record.js";
import type { ProofProgress } from "../../oracle/progress.js";
import { nonnegativeNumber } from "../../properties/catalogue/declarations/schema.js";
import {
  type Kind,
  mustBe,
  plainly,
  readInteger,
  readNonnegative,
  spelt,
} from "../../properties/verify/option-kinds.js";
import { reportTarget } from "../reports/files.js";

export const seconds: Kind<number> = { schema: nonnegativeNumber, read: readNonnegative, word: "s" };

const SECONDS_IN: Record<string, number> = { ms: 1e-3, s: 1, m: 60, h: 3600 };

/** "30", "500ms", "10m" or "2h", in seconds. */
export const duration = spelt(
  "a time such as 30s",
  (text) => {
    const [, amount, unit = "s"] = /^(\d*\.?\d+)\s*(ms|s|m|h)?$/.exec(text.trim()) ?? [];
    return Number(amount) > 0 ? Number(amount) * SECONDS_IN[unit] : mustBe("a time such as 30s, 10m or 2h");
  },
  (given) => Number.isFinite(given) && (given as number) > 0,
);

const isUpTo = (most: unknown, x: unknown): boolean =>
  Number.isInteger(most) && Number.isInteger(x) && (x as number) >= 1 && (x as number) <= (most as number);

/** No oracle answers for more, and a longer table is a slip. */
const MAX_TABLE_ORDER = 5000;

/** "5,10,20", "2:8", or "5:5:25" with the step in the middle, as in MATLAB. */
export const orders = spelt<readonly number[]>(
  `a list of orders from 1 to ${MAX_TABLE_ORDER}`,
  (text) =>
    text.split(",").flatMap((part) => {
      const numbers = part.split(":").map((each) => readInteger(each, 1, MAX_TABLE_ORDER));
      const [first, step, last] = numbers.length === 3 ? numbers : [numbers[0], 1, numbers[1] ?? numbers[0]];
      if (numbers.length > 3 || last < first) mustBe("a list such as 5,10,20 or a range such as 5:5:25");
      return Array.from({ length: Math.floor((last - first) / step) + 1 }, (_, k) => first + k * step);
    }),
  (given) => Array.isArray(given) && given.every((order) => isUpTo(MAX_TABLE_ORDER, order)),
  { type: "array", items: { type: "integer", minimum: 1 } },
);

export interface Shard {
  /** From 1. */
  readonly index: number;
  readonly count: number;
}

/** "2/5": the second of five. */
export const shard = spelt<Shard>(
  'a shard such as "2/5"',
  (text) => {
    const [index, count] = (/^(\d{1,6})\/(\d{1,6})$/.exec(text) ?? []).slice(1).map(Number);
    return isUpTo(count, index) ? { index, count } : mustBe("i/n, with i from 1 to n");
  },
  (given) => isRecord(given) && Object.keys(given).length === 2 && isUpTo(given.count, given.index),
);

/** FILE or FORMAT=FILE. */
export const reportFile = spelt(
  "a report file such as junit.xml",
  (text) => reportTarget(text) && text,
  () => false,
);

export interface Progress {
  readonly unit: "cases" | "rows" | "orders";
  readonly done: number;
  /** Where it is known. */
  readonly total?: number;
  /** Where one case takes long, how far its proof has come. */
  readonly proof?: ProofProgress;
  /** True once, when this count ends. */
  readonly isFinished: boolean;
}

export function listener<Message>(): Kind<(message: Message) => unknown> {
  return plainly("a function", (given) => typeof given === "function");
}
