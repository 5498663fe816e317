import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { Suite } from "../../properties/verify/suite.js";
import { slicesOf } from "../../properties/verify/verify.js";
import { show } from "../context.js";
import { writeWhole } from "../output/files.js";
import { nativeFields } from "../programs/bindings.js";
import { OCTAVE_ADAPTER } from "../programs/drivers.js";
import { runInOrder } from "../workers/pool.js";

const LOOP = "lastbit_answer.m";

/** Writes the suites' cases for a program that runs elsewhere, and beside them the MATLAB loop that answers them. */
export async function emit(file: string, suites: readonly Suite[], jobs?: number): Promise<void> {
  const lines: string[] = [];
  for await (const cases of runInOrder("emit", slicesOf(suites), jobs)) {
    for (const record of cases)
      lines.push(JSON.stringify({ ...record, native: await nativeFields(record, "octave") }));
  }
  await writeWhole(file, `${lines.join("\n")}\n`);
  const loop = join(dirname(file), LOOP);
  if (!existsSync(loop)) await writeWhole(loop, readFileSync(join(OCTAVE_ADAPTER, LOOP)));
  await show(
    () => `Wrote ${lines.length} cases to ${file}. Take it and ${loop} to MATLAB or Octave, and run

  lastbit_answer('${basename(file).replaceAll("'", "''")}', 'results.jsonl', @(c) my_function(c))

Then judge the answers with "lastbit check results.jsonl". The loop has been tested in Octave only.`,
  );
}
