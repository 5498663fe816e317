/** `prove` and `guess`, on a family file. */
import { LastbitError, located } from "../core/error.js";
import { formulasOf, guess, prove } from "../properties/catalogue/family-files/formulas.js";
import type { Certificate } from "../symbolic/checker/certificate.js";
import type { Guess } from "../symbolic/guess/guess.js";
import type { Proof } from "../symbolic/prove/prove.js";
import { note, show } from "./context.js";
import { type Arguments, soleOperand } from "./input/flags.js";
import { parseJson } from "./input/json.js";
import { wholeText } from "./input/text.js";
import type { Settings } from "./options/index.js";
import { writeWhole } from "./output/files.js";
import { discardOldReports, reportTarget } from "./reports/files.js";
import { guessedKeys, guessStatement, guessText, proofStatement, proofText } from "./text/formula-text.js";

interface Stated {
  /** The file. */
  readonly family: string;
  /** The outcome in a sentence or two. */
  readonly statement: string;
}

export type ProofRecord = Proof & Stated & { readonly passed: boolean };
export type GuessRecord = Guess & Stated;

async function certificateIn(path: string): Promise<Certificate> {
  const { asCertificate } = await import("../symbolic/checker/certificate.js");
  const text = await wholeText(path);
  return located(path, () => asCertificate(parseJson(text)));
}

function proofPath(report: string): string {
  const { format, path } = reportTarget(report);
  if (format === "latex") return path;
  throw new LastbitError(
    "invalid-input",
    `the report of prove is LaTeX, so it must end in .tex, but is ${report}`,
  );
}

export async function* runProve(
  given: Arguments,
  { modules: _modules, report = [], out, certificate: saved, ...options }: Settings<"prove">,
): AsyncGenerator<ProofRecord> {
  const family = soleOperand(given);
  const reports = report.map(proofPath);
  if (out !== undefined && !/\.json$/i.test(out))
    throw new LastbitError("invalid-input", `--out must end in .json, but is ${out}`);
  const formulas = await formulasOf(family, "prove");
  if (formulas.factors && (reports.length > 0 || out !== undefined))
    throw new LastbitError(
      "unsupported",
      `--report and --out are for one bd, and ${family} has factors: state each in a file of its own`,
    );
  const proof = await prove(family, {
    ...options,
    certificate: saved === undefined ? undefined : await certificateIn(saved),
  });
  const { certificate } = proof;
  if (certificate) {
    if (out !== undefined) await writeWhole(out, `${JSON.stringify(certificate, null, 2)}\n`);
    for (const path of reports) {
      const { proofLatex } = await import("./reports/proof/document.js");
      await writeWhole(path, proofLatex(formulas, { ...proof, certificate }));
    }
  } else {
    // A proof of an earlier version of the file must not be taken for one of this.
    discardOldReports({ report });
    for (const path of [...reports, ...(out === undefined ? [] : [out])])
      note(`${path} is not written, as there is no proof for all orders`);
  }
  yield { family, passed: proof.verdict === "proved", statement: proofStatement(proof), ...proof };
  await show(() => proofText(proof));
}

export async function* runGuess(
  given: Arguments,
  { modules: _modules, out, ...options }: Settings<"guess">,
): AsyncGenerator<GuessRecord> {
  const family = soleOperand(given);
  if (out !== undefined && !/\.(?:ya?ml|json)$/i.test(out))
    throw new LastbitError("invalid-input", `--out must end in .yaml, .yml or .json, but is ${out}`);
  const found = await guess(family, options);
  const statement = guessStatement(found);
  const { withKeys, yamlText } = await import("../properties/catalogue/family-files/write.js");
  const keys = guessedKeys(found);
  const isFound = found.verdict !== "none";
  if (out !== undefined) {
    const format = /\.json$/i.test(out) ? "json" : "yaml";
    if (isFound) await writeWhole(out, await withKeys(family, keys, statement, format));
    else if (format === "yaml" && "bd" in keys)
      // A bd that lacks a part would make the file unreadable.
      await writeWhole(out, await withKeys(family, {}, `${statement}\n${yamlText(keys)}`, format));
    else note(`${out} is not written, as no whole bd was found`);
  }
  yield { family, statement, ...found };
  await show(() => guessText(found, yamlText(keys)));
}
