import type { ProveOptions } from "../../symbolic/prove/prove.js";
import { ALL_WELL, INACCURATE, noteStatus, UNANSWERED } from "../exit-status.js";
import { printLine, wantsJson } from "../output/console.js";

const STATUSES = { proved: ALL_WELL, refuted: INACCURATE, undecided: UNANSWERED };

export async function run(file: string, options: ProveOptions & { readonly json?: boolean }): Promise<void> {
  const [{ prove }, { proofStatement, proofText }] = await Promise.all([
    import("../../properties/catalogue/family-files/formulas.js"),
    import("../output/formula-text.js"),
  ]);
  const proof = await prove(file, options);
  noteStatus(STATUSES[proof.verdict]);
  const record = {
    family: file,
    passed: proof.verdict === "proved",
    statement: proofStatement(proof),
    ...proof,
  };
  await printLine(wantsJson(options) ? JSON.stringify(record) : proofText(proof));
}
