/** `export`: proves a family file's `bd`, writes it in another language, and verifies what it wrote. */
import { existsSync } from "node:fs";
import { basename, extname } from "node:path";
import { LastbitError } from "../../core/error.js";
import { formulasOf, prove } from "../../properties/catalogue/family-files/formulas.js";
import type { Report } from "../../properties/verify/report.js";
import { type BdFunction, bdFunction } from "../../symbolic/export/function.js";
import { Identifiers } from "../../symbolic/export/identifiers.js";
import type { Language } from "../../symbolic/export/languages/language.js";
import { MATLAB } from "../../symbolic/export/languages/matlab.js";
import { PYTHON } from "../../symbolic/export/languages/python.js";
import { TYPESCRIPT } from "../../symbolic/export/languages/typescript.js";
import type { FamilyFormulas } from "../../symbolic/family/formulas.js";
import type { Proof } from "../../symbolic/prove/prove.js";
import { show } from "../context.js";
import { type Arguments, soleOperand } from "../input/flags.js";
import type { Settings } from "../options/index.js";
import { writeWhole } from "../output/files.js";
import { formulasLatex } from "../reports/proof/document.js";
import { proofStatement, sentences } from "../text/formula-text.js";
import { printable } from "../text/printable.js";
import { trialOf } from "./trial.js";
import { aboutText, trialStatement } from "./wording.js";

export interface ExportRecord {
  /** The family file, and the file that was asked for. */
  readonly family: string;
  readonly out: string;
  readonly written: boolean;
  /** That of the proof. Only a proved `bd` is written. */
  readonly verdict: Proof["verdict"];
  /** It is proved, and no test of the function failed. */
  readonly passed: boolean;
  /** What is proved, what was run, and what became of the file. */
  readonly statement: string;
  /** How to call the function. */
  readonly call?: string;
  readonly proof: Proof;
  /** What `verify` found of the function. Absent where it was not run. */
  readonly report?: Report;
}

/** The file's text, and what is known of it beyond the proof. */
interface Draft extends Pick<ExportRecord, "call" | "report"> {
  readonly text: string;
  readonly tried: string;
}

const LANGUAGES: Readonly<Record<string, Language>> = { ".m": MATLAB, ".py": PYTHON, ".ts": TYPESCRIPT };

const refusal = (message: string): LastbitError => new LastbitError("invalid-input", message);

/** The function is named as its file, or as near to that as its language allows. A call under test has a `question`. */
function functionName(out: string, language: Language): string {
  const stem = basename(out, extname(out));
  const name = new Identifiers([...language.reserved, "question"]).lasting(stem);
  if (name === stem || language !== MATLAB) return name;
  throw refusal(`MATLAB calls a function by its file's name, and "${stem}" cannot be one; ${name}.m can`);
}

function callOf({ name, arguments: given }: BdFunction): string {
  return `${name}(${given.map((each) => each.name).join(", ")})`;
}

async function functionDraft(
  family: string,
  formulas: FamilyFormulas,
  proof: Proof,
  { out, interpreter }: { out: string; interpreter?: string },
): Promise<Draft> {
  const language = LANGUAGES[extname(out)];
  const written = bdFunction(formulas, language, functionName(out, language), proof);
  const textWith = (tried: string): string =>
    `${language.file({ ...written, about: aboutText(formulas, written, proof, tried) }).join("\n")}\n`;
  const trial = await trialOf({
    family,
    out,
    signs: formulas.signs,
    written,
    text: textWith(""),
    interpreter,
  });
  const tried = trialStatement(trial);
  return { text: textWith(tried), tried, call: callOf(written), ...("passed" in trial && { report: trial }) };
}

export async function* runExport(
  given: Arguments,
  { modules: _modules, out = "", force, interpreter, ...options }: Settings<"export">,
): AsyncGenerator<ExportRecord> {
  const family = soleOperand(given);
  const isLatex = extname(out) === ".tex";
  if (!isLatex && !Object.hasOwn(LANGUAGES, extname(out)))
    throw refusal(`--out must end in .m, .py, .ts or .tex, but is ${out}`);
  if (!isLatex) functionName(out, LANGUAGES[extname(out)]);
  const formulas = await formulasOf(family, "export");
  if (formulas.factors)
    throw new LastbitError(
      "unsupported",
      `export is for one bd, and ${family} has factors: state each in a file of its own`,
    );
  const proof = await prove(family, options);
  const { verdict } = proof;
  let draft: Draft | undefined;
  if (verdict === "proved")
    draft = isLatex
      ? { text: formulasLatex(formulas, proof, proofStatement(proof)), tried: "" }
      : await functionDraft(family, formulas, proof, { out, interpreter });
  const { text, tried, ...found } = draft ?? {};
  const passed = draft !== undefined && draft.report?.passed !== false;
  const written = text !== undefined && (passed || force === true);
  if (written) await writeWhole(out, text);
  const fate = written
    ? `Wrote ${out}${draft?.call ? `, which defines ${draft.call}` : ""}.`
    : `Nothing was written${existsSync(out) ? `, and ${out} is still the older file` : ""}${draft ? "; --force writes it all the same" : ""}.`;
  const statement = [proofStatement(proof), tried, fate].filter(Boolean).join(" ");
  yield { family, out, written, verdict, passed, statement, ...found, proof };
  await show(() => printable(sentences(statement)));
}
