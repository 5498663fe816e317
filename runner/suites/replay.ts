import { createHash } from "node:crypto";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { loadFamily } from "../../properties/catalogue/index.js";
import { hasOwnLimit } from "../../properties/judge/grading/rule.js";
import type { Outcome } from "../../properties/verify/report.js";
import { writeWhole } from "../output/files.js";
import type { ProgramOptions } from "../programs/drivers.js";
import { shellWord } from "../text/shell.js";

/** Windows has no `printf`, and its shells would not pass a line of JSON on as it is. */
export function defaultCounterexamples(): string | undefined {
  return process.platform === "win32" ? join(tmpdir(), "lastbit-counterexamples") : undefined;
}

/** The flags that name the program under test again. */
function programFlags(
  { module, call, command, folder = ".", interpreter, path = [], timeout }: ProgramOptions,
  platform: NodeJS.Platform,
): string {
  const enter = `cd ${platform === "win32" ? "/d " : ""}${shellWord(folder, platform)}`;
  const placed = command !== undefined && folder !== "." ? `${enter} && ${command}` : command;
  const flags = [
    ...Object.entries({ module, call, command: placed, interpreter, timeout }),
    ...path.map((each) => ["path", each] as const),
  ];
  return flags
    .flatMap(([name, value]) => (value === undefined ? [] : ` --${name} ${shellWord(`${value}`, platform)}`))
    .join("");
}

/** The name comes from the content, so that no other case is ever overwritten. */
async function saved(json: string, folder: string): Promise<string> {
  const path = join(folder, `case-${createHash("sha256").update(json).digest("hex").slice(0, 12)}.jsonl`);
  await writeWhole(path, `${json}\n`);
  return path;
}

/** The outcome, with the commands that put its counterexample to the same program: from a file, given a folder. */
export async function withReplay(
  outcome: Outcome,
  options: ProgramOptions,
  folder?: string,
  platform = process.platform,
): Promise<Outcome> {
  const { fault } = outcome;
  if (fault?.counterexample === undefined) return outcome;
  const { expect: _expect, ...record } = fault.counterexample;
  // Left to itself, `check` would ask only stability of a program on a matrix's entries.
  const isHeldToClaim =
    outcome.isOutside &&
    !record.require &&
    !hasOwnLimit(fault.counterexample) &&
    (await loadFamily(record.family)).hasClasses;
  const json = JSON.stringify(isHeldToClaim ? { ...record, require: "hra" } : record);
  const file = folder === undefined ? undefined : await saved(json, folder);
  // No command line can name a function of the caller's.
  if (options.program) return outcome;
  const line = (command: string): string =>
    (file === undefined
      ? `printf '%s\\n' ${shellWord(json, platform)} | lastbit ${command} -`
      : `lastbit ${command} ${shellWord(file, platform)}`) + programFlags(options, platform);
  return { ...outcome, fault: { ...fault, replay: line("check"), explain: line("explain") } };
}
