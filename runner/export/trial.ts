/** Runs a written function through `verify`, in its own language. */
import { spawnSync } from "node:child_process";
import { rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import type { Case } from "../../core/case.js";
import { shapedLike } from "../../properties/judge/arrays.js";
import type { Report } from "../../properties/verify/report.js";
import { verify } from "../../properties/verify/verify.js";
import type { BdFunction } from "../../symbolic/export/function.js";
import type { Signs } from "../../symbolic/family/formulas.js";
import { atExit } from "../context.js";
import { DEFAULT_TIMEOUT } from "../options/table.js";
import { SIGNS_OF_A_BD } from "../programs/conventions.js";
import { driverFor } from "../programs/drivers.js";
import { OutsideProgram } from "../programs/outside-program.js";
import { temporaryFolder } from "../temporary.js";

interface Candidate {
  /** The family file, and where the function is to go. */
  readonly family: string;
  readonly out: string;
  readonly signs?: Signs;
  readonly written: BdFunction;
  readonly text: string;
  readonly interpreter?: string;
}

/** The BD of A from that of A with signs, in whichever form the language sent it. */
function withoutSigns(bd: unknown, signs: Signs | undefined): unknown {
  return SIGNS_OF_A_BD.find(({ name }) => name === signs)?.onResult?.(shapedLike(bd, undefined)) ?? bd;
}

/** The report, or else the interpreter that is missing. The file is tried in a temporary folder. */
export async function trialOf(candidate: Candidate): Promise<Report | { readonly missing: string }> {
  const { family, out, signs, written, text, interpreter } = candidate;
  const folder = temporaryFolder();
  const tidy = atExit(() => rmSync(folder, { recursive: true, force: true }));
  const module = join(folder, basename(out));
  writeFileSync(module, text);
  // The user's names may be keywords, so each argument travels under a name of its place.
  const places = written.arguments.map((_, k) => `${written.name.slice(0, 1)}_argument${k}`);
  const driver = await driverFor({ module, interpreter, call: `${written.name}(${places.join(", ")})` });
  const { command } = driver.launch;
  if (spawnSync(command, ["--version"], { stdio: "ignore", timeout: 1000 * DEFAULT_TIMEOUT }).error)
    return { missing: command };
  const request = async (record: Case): Promise<unknown> => {
    const fields = Object(await driver.request(record));
    return Object.fromEntries(written.arguments.map(({ field }, k) => [places[k], fields[field]]));
  };
  const outside = new OutsideProgram({ ...driver, request }, DEFAULT_TIMEOUT);
  try {
    const program = async (record: Case): Promise<unknown> =>
      withoutSigns(await outside.answer(record), signs);
    const [report] = await verify(family, { problem: "bd", program });
    return report;
  } finally {
    await outside.close();
    tidy();
  }
}
