import { type Command, InvalidArgumentError, Option } from "commander";
import { integerFrom, joinWithCommas, nonnegative } from "../../cli/options.js";
import { LATEST_DRAWS } from "../../properties/generators/draws.js";
import type { Interval } from "../../properties/generators/nodes.js";
import type { Prescription } from "../../properties/generators/prescribed.js";
import type { VerifyOptions } from "../../properties/verify/plan.js";
import type { ProgramOptions } from "../programs/options.js";

/** What to verify: the flags of `verify`, or one suite of a config file. */
export interface SuiteOptions
  extends Omit<VerifyOptions, "program" | "spectrum" | "limits">,
    Prescription,
    ProgramOptions {
  readonly name?: string;
  /** None means every family. */
  readonly families: readonly string[];
}

/** "0:1" and "[0,1]" are closed; "(0,1]" and "(0,inf)" have open ends. */
export function parseInterval(text: string): Interval | undefined {
  const [, opening, low, high, closing] =
    /^([[(]?)([^,:]*)[,:]([^,:)\]]*)([)\]]?)$/.exec(text.replace(/\s/g, "")) ?? [];
  if (low === undefined) return undefined;
  const [least, most] = [low, high].map((end) =>
    /^(?:[+-]?inf(?:inity)?)?$/i.test(end) ? undefined : Number(end),
  );
  if (![least ?? 0, most ?? 0].every(Number.isFinite)) return undefined;
  return {
    ...(least !== undefined && { [opening === "(" ? "above" : "from"]: least }),
    ...(most !== undefined && { [closing === ")" ? "below" : "to"]: most }),
  };
}

function addRange(text: string, earlier: VerifyOptions["ranges"] = {}): VerifyOptions["ranges"] {
  const [, name, written = ""] = /^(\w+)=(.*)$/.exec(text) ?? [];
  const interval = parseInterval(written);
  if (interval) return { ...earlier, [name]: interval };
  throw new InvalidArgumentError("It must be a parameter and an interval, such as nodes=0:1 or 'q=(0,1)'.");
}

export function conditionNumber(text: string): number {
  if (nonnegative(text) >= 1) return Number(text);
  throw new InvalidArgumentError("It must be at least 1.");
}

/** Which cases the generators draw. */
export function addDrawOptions(command: Command): Command {
  const ranges = new Option(
    "--range <name=interval>",
    "keep a parameter in an interval, such as nodes=0:1; repeatable",
  ).argParser(addRange);
  ranges.attributeName = () => "ranges";
  return command
    .option(
      "--seed <n>",
      "the same seed gives the same cases (default: 1)",
      integerFrom(Number.MIN_SAFE_INTEGER),
    )
    .option(
      "--draws <version>",
      `of the generators (default: ${LATEST_DRAWS}, or that of a stored baseline or dataset)`,
      integerFrom(1, LATEST_DRAWS),
    )
    .option("--min-order <n>", "the least order (default: 1)", integerFrom(1))
    .option("--max-order <n>", "the largest order (default: 12, or 6 with no family)", integerFrom(1))
    .option(
      "--shapes <names>",
      'draw only these; "lastbit list FAMILY" shows them',
      (text, earlier: readonly string[] = []) => [...earlier, ...text.split(",")],
    )
    .addOption(ranges)
    .option(
      "--condition <number>",
      "dense, tridiagonal, bidiagonal: σmax/σmin of each matrix",
      conditionNumber,
    )
    .option("--rank <n>", "likewise, its rank before rounding", integerFrom(0))
    .option("--positive-definite", "likewise, make it symmetric positive definite")
    .addOption(
      new Option("--precision <format>", "generate, shrink and judge in this format").choices([
        "double",
        "single",
      ]),
    )
    .option("--extreme", "give a program the whole range of the format, not only 2^±500");
}

export function addSuiteOptions(command: Command): Command {
  command
    .optionsGroup("Cases:")
    .option(
      "--problem <names>",
      "repeatable (default: every problem that has an algorithm in doubles)",
      joinWithCommas,
    )
    .option("--method <name>", 'default: every method that has a claim; "conventional" is ml-matrix')
    .option(
      "--runs <n>",
      "judged cases for each family and problem (default: 200, or 10 with no family)",
      integerFrom(1),
    );
  return addDrawOptions(command).option(
    "--growth",
    "report the error against order and condition number (default for a program)",
  );
}

/** The options as `planSuites` takes them. */
export function verifyOptionsOf({
  condition,
  rank,
  positiveDefinite,
  ...options
}: SuiteOptions): VerifyOptions {
  const isPrescribed = condition !== undefined || rank !== undefined || positiveDefinite;
  return { ...options, spectrum: isPrescribed ? { condition, rank, positiveDefinite } : undefined };
}
