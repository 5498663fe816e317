import { availableParallelism } from "node:os";
import { type Command, InvalidArgumentError, Option } from "commander";
import { MEASURES } from "../core/case.js";
import { DEFAULT_LIMITS, type Limits } from "../oracle/limits.js";

export function integerFrom(least: number, most = Number.MAX_SAFE_INTEGER): (text: string) => number {
  return (text) => {
    const value = text.trim() === "" ? Number.NaN : Number(text);
    if (Number.isInteger(value) && value >= least && value <= most) return value;
    const range = most === Number.MAX_SAFE_INTEGER ? `of at least ${least}` : `from ${least} to ${most}`;
    throw new InvalidArgumentError(
      least === Number.MIN_SAFE_INTEGER ? "It must be an integer." : `It must be an integer ${range}.`,
    );
  };
}

export function nonnegative(text: string): number {
  const value = text.trim() === "" ? Number.NaN : Number(text);
  if (Number.isFinite(value) && value >= 0) return value;
  throw new InvalidArgumentError("It must be a number of at least 0.");
}

function numberOrFormula(text: string): number | string {
  return warnIfVacuous(text.trim() !== "" && Number.isNaN(Number(text)) ? text : nonnegative(text));
}

/** Reports show errors in ε, so a user may take a tolerance to be in ε too. */
export function warnIfVacuous<Tolerance>(tolerance: Tolerance): Tolerance {
  if (typeof tolerance === "number" && tolerance >= 1)
    console.error(
      `lastbit: a tolerance of ${tolerance} passes even an answer of 0; ${tolerance}ε is "${tolerance}*eps"`,
    );
  return tolerance;
}

/** No oracle answers for more, and a longer table is a slip. */
const MAX_TABLE_ORDER = 5000;

/** "5,10,20", "2:8", or "5:5:25" with the step in the middle, as in MATLAB. */
export function orderList(text: string): number[] {
  return text.split(",").flatMap((part) => {
    const numbers = part.split(":").map(integerFrom(1, MAX_TABLE_ORDER));
    const [first, step, last] = numbers.length === 3 ? numbers : [numbers[0], 1, numbers[1] ?? numbers[0]];
    if (numbers.length > 3 || last < first)
      throw new InvalidArgumentError("It must be a list such as 5,10,20 or a range such as 5:5:25.");
    return Array.from({ length: Math.floor((last - first) / step) + 1 }, (_, k) => first + k * step);
  });
}

const SECONDS_IN: Record<string, number> = { ms: 1e-3, s: 1, m: 60, h: 3600 };

/** "30", "500ms", "10m" or "2h", in seconds. */
export function duration(text: string): number {
  const [, amount, unit = "s"] = /^(\d*\.?\d+)\s*(ms|s|m|h)?$/.exec(text.trim()) ?? [];
  if (Number(amount) > 0) return Number(amount) * SECONDS_IN[unit];
  throw new InvalidArgumentError("It must be a time such as 30s, 10m or 2h.");
}

/** "2/5": the second of five. */
export function shardOf(text: string): { index: number; count: number } {
  const [index, count] = (/^(\d{1,6})\/(\d{1,6})$/.exec(text) ?? []).slice(1).map(Number);
  if (index >= 1 && index <= count) return { index, count };
  throw new InvalidArgumentError("It must be i/n, with i from 1 to n.");
}

/** For an option that may be repeated. */
export function collect(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text];
}

/** For a list with commas whose option may also be repeated. */
export function joinWithCommas(text: string, earlier?: string): string {
  return earlier === undefined ? text : `${earlier},${text}`;
}

/** The distinct names of such a list. */
export function namesIn(list: string): string[] {
  return [...new Set(list.split(",").map((name) => name.trim()))];
}

export interface RunOptions {
  readonly json?: boolean;
  readonly jobs: number;
}

export function addRunOptions(command: Command): Command {
  return command
    .optionsGroup("Running:")
    .option("--json", "write JSON Lines, as when the output is piped")
    .addOption(
      new Option("--jobs <n>", "worker threads")
        .argParser(integerFrom(1, 1024))
        .default(availableParallelism(), "one per core"),
    );
}

export function addJudgingOptions(command: Command): Command {
  return command
    .optionsGroup("Judging:")
    .option(
      "--tolerance <error>",
      "the largest error allowed, in place of the claim: a number, or a formula in n, eps and cond",
      numberOrFormula,
    )
    .addOption(new Option("--measure <name>", "how the error is measured").choices(MEASURES));
}

export interface LimitOptions {
  readonly limitOrder?: number;
  readonly limitBits: number;
  readonly limitSeconds: number;
}

export function addLimitOptions(command: Command): Command {
  const { order, bandOrder, bits, seconds } = DEFAULT_LIMITS;
  return command
    .optionsGroup("Limits of the oracle:")
    .option(
      "--limit-order <n>",
      `the largest order (default: ${order}, or ${bandOrder} for a band matrix)`,
      integerFrom(1),
    )
    .option("--limit-bits <n>", "the highest working precision", integerFrom(1, 2 ** 28), bits)
    .option("--limit-seconds <s>", "the time for one case", nonnegative, seconds);
}

export function limitsOf({ limitOrder, limitBits, limitSeconds }: Partial<LimitOptions>): Partial<Limits> {
  if (limitBits === undefined) return {};
  return {
    bits: limitBits,
    seconds: limitSeconds,
    ...(limitOrder && { order: limitOrder, bandOrder: limitOrder }),
  };
}
