/** The suite of one test, held to a baseline. It runs in the test's thread, where its algorithm and family are. */
import { resolve } from "node:path";
import type { TestContext } from "vitest";
import { LastbitError } from "../../core/error.js";
import { parseFields } from "../../properties/catalogue/declarations/schema.js";
import { asOneRun } from "../../properties/catalogue/family-files/cache.js";
import { nameOf } from "../../properties/catalogue/index.js";
import type { AnyFamily } from "../../properties/library.js";
import { fieldsOf, stated } from "../../properties/verify/option-kinds.js";
import { planSuites, requireKnownOptions, type VerifyOptions } from "../../properties/verify/plan.js";
import { type Report, reportOn } from "../../properties/verify/report.js";
import { inThisThread, outcomesOf } from "../../properties/verify/verify.js";
import type { Settings } from "../options/index.js";
import { OPTIONS } from "../options/table.js";
import { BaselineFile, suiteLabel } from "../suites/baseline.js";
import { failsOnlyItsBaseline, settleBaseline } from "../suites/settle.js";

type Task = TestContext["task"];
type Holding = Pick<Settings<"verify">, "baseline" | "updateBaseline"> & { readonly name?: string };

const FIELDS = fieldsOf({
  baseline: OPTIONS.baseline,
  updateBaseline: OPTIONS.updateBaseline,
  name: OPTIONS.name,
});

/** For each file of tests, the test that has each entry of a baseline. */
const owners = new WeakMap<Task["file"], Map<string, string>>();

/** Two algorithms with one entry would be held to each other's errors. */
function requireOwnEntry(path: string, label: string, { file, id }: Task): void {
  const key = JSON.stringify([resolve(path), label]);
  const known = owners.get(file) ?? new Map<string, string>();
  if ((known.get(key) ?? id) !== id)
    throw new LastbitError("invalid-input", `two tests are both "${label}" in ${path}; give each a name`);
  owners.set(file, known.set(key, id));
}

export function verifyHeld(
  family: AnyFamily,
  options: VerifyOptions,
  holding: Holding,
  task: Task,
): Promise<{ report: Report; advice?: string }> {
  const { baseline: path, updateBaseline, name }: Holding = parseFields(FIELDS, stated(holding));
  if (path === undefined) throw new LastbitError("invalid-input", "the option updateBaseline needs baseline");
  requireKnownOptions(options);
  return asOneRun(async () => {
    const baseline = await BaselineFile.open(path);
    const [suite] = await planSuites([nameOf(family)], options, (planned) => ({
      ...planned,
      name,
      draws: options.draws ?? baseline.drawsOf({ ...planned, name }) ?? planned.draws,
    }));
    requireOwnEntry(path, suiteLabel(suite), task);
    // Tests run one by one, so the file that the first creates must take in the others.
    const isUpdated = updateBaseline || baseline.entryOf(suite) === undefined;
    baseline.prepareFor([suite], isUpdated);
    const schedule = { ...inThisThread(options.program), storedCases: baseline.storedCases };
    const { value: outcome } = await outcomesOf(
      [isUpdated ? suite : baseline.applyTo(suite)],
      schedule,
    ).next();
    const ending = { outcome, report: await reportOn(outcome) };
    await settleBaseline(baseline, [ending], isUpdated);
    const advice = "If the loss is meant, accept it with the option updateBaseline.";
    return { report: ending.report, ...(failsOnlyItsBaseline(ending) && { advice }) };
  });
}
