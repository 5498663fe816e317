import { fileURLToPath } from "node:url";
import type { Case } from "../../core/case.js";
import { LastbitError } from "../../core/error.js";
import { type Explanation, explain, type Recorder } from "../../explain/explain.js";
import { type Detours, MAX_STEPS, type PackedTape, unpacked } from "../../explain/tape.js";
import type { Limits } from "../../oracle/limits.js";
import { DEFAULT_TIMEOUT } from "../options/table.js";
import type { ProgramOptions } from "../programs/drivers.js";
import { driverFor, languageOf } from "../programs/drivers.js";
import { programFor } from "../programs/options.js";
import { OutsideProgram } from "../programs/outside-program.js";
import { annotatedSources } from "../reports/explain-sheet.js";
import type { AnnotatedSource } from "../reports/sheet.js";

const BUILT_IN = fileURLToPath(new URL("../../explain/recording/built-in.js", import.meta.url));

/** How many times its timeout an instrumented run may take. */
const SLOWDOWN = 10;

/** The JavaScript that stands behind the options, if any does. */
function sourceOf(options: ProgramOptions): ProgramOptions | undefined {
  const { module, call, command, timeout } = options;
  if (command !== undefined || options.program) return undefined;
  if (module === undefined && call === undefined) return { module: BUILT_IN, timeout };
  return languageOf(options) === "javascript" ? options : undefined;
}

/** A second process for the same program, which answers with tapes. It starts at its first case. */
async function recorderFor(
  options: ProgramOptions,
): Promise<{ recorder: Recorder; close: () => Promise<void> }> {
  const driver = await driverFor(options);
  const launch = { ...driver.launch, env: { ...driver.launch.env, LASTBIT_RECORDING: "1" } };
  const request = async ({ detours, ...record }: Case): Promise<object> => ({
    input: await driver.request(record as Case),
    detours,
  });
  const program = new OutsideProgram(
    { ...driver, launch, request },
    SLOWDOWN * (options.timeout ?? DEFAULT_TIMEOUT),
  );
  return {
    async recorder(record: Case, detours: Detours) {
      const tape = (await program.answer({ ...record, detours })) as PackedTape | null;
      if (tape !== null) return unpacked(tape);
      const most = MAX_STEPS.toLocaleString("en");
      throw new LastbitError("too-large", `it takes more than ${most} rounded operations.`);
    },
    close: () => program.close(),
  };
}

export type Explainer = (record: Case) => Promise<Explanation>;

/** An explainer of the program that the options name. Its owner closes it. */
export async function explainerFor(
  options: ProgramOptions,
  limits: Partial<Limits>,
): Promise<{ explainer: Explainer; close: () => Promise<unknown> }> {
  const { program, give } = await programFor(options);
  const source = sourceOf(options);
  const { recorder, close } = source ? await recorderFor(source) : {};
  return {
    explainer: (record) => explain(record, { program: program?.answer, give, limits, recorder }),
    close: () => Promise.all([program?.close(), close?.()]),
  };
}

/** The annotated source of one failure, for a report of `verify`. */
export async function sourcesFor(
  counterexample: Case,
  options: ProgramOptions,
  limits: Partial<Limits>,
): Promise<AnnotatedSource[]> {
  if (sourceOf(options) === undefined) return [];
  const { explainer, close } = await explainerFor(options, limits);
  return annotatedSources(await explainer(counterexample).finally(close));
}
