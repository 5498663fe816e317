import type { Case } from "../../core/case.js";
import { LastbitError } from "../../core/error.js";
import { show } from "../context.js";
import { type Arguments, problemsIn } from "../input/flags.js";
import { type Input, noCasesIn, posed, readInputs } from "../input/sources.js";
import type { Settings } from "../options/index.js";
import { arrayFormatOf } from "../output/arrays.js";
import { writeWhole } from "../output/files.js";
import { answeredText } from "../text/case-text.js";
import { recordIn } from "../text/json-pieces.js";
import type { CaseBatch, CaseCommand } from "../workers/case-batch.js";
import { runInOrder } from "../workers/pool.js";

async function onlyInput(given: Arguments, options: Settings<CaseCommand>): Promise<Input> {
  const [problem, ...others] = problemsIn(options.problem);
  const inputs: Input[] = [];
  for await (const group of readInputs(given, options)) {
    inputs.push(...group.slice(0, 2));
    if (inputs.length + others.length > 1)
      throw new LastbitError("invalid-input", "--out holds one answer, so give one case and one problem");
  }
  const [input] = inputs;
  if (!input) throw noCasesIn(given);
  return posed(input, [problem])[0];
}

/** `truth --out`. The record has neither the matrix nor the answer. Where it has an error, the file is left as it was. */
export async function truthToFile(
  given: Arguments,
  options: Settings<CaseCommand>,
  batch: Omit<CaseBatch, "inputs">,
  out: string,
): Promise<Case> {
  const format = arrayFormatOf(out);
  const inputs = [await onlyInput(given, options)];
  const task = { ...batch, inputs, options: { ...batch.options, doubles: true }, isBare: true };
  const { value: lines } = await runInOrder("cases", [task]).next();
  const { expect, ...record } = recordIn<Case>(lines[0]);
  if (record.error) {
    await show(() => answeredText(record, "expect"));
    return record;
  }
  await writeWhole(out, await format(expect, record.problem));
  await show(() => `Wrote ${out}.`);
  return { ...record, out };
}
