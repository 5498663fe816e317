/** What an exported function says of itself. */
import type { Report } from "../../properties/verify/report.js";
import type { BdFunction } from "../../symbolic/export/function.js";
import type { FamilyFormulas } from "../../symbolic/family/formulas.js";
import type { Proof } from "../../symbolic/prove/prove.js";
import { proofStatement, sentences } from "../text/formula-text.js";
import { VERSION } from "../version.js";

export function trialStatement(trial: Report | { readonly missing: string }): string {
  if ("missing" in trial)
    return `Not verified: this code was never run, as ${trial.missing} is not installed.`;
  const { passed, runs, worst, claim, reason, error } = trial;
  if (passed)
    return `Verified: on ${runs} hard cases the largest relative error of this code was ${Number(worst.toPrecision(2))}ε, where ${claim} is allowed.`;
  const cause = (error?.message ?? reason ?? "it did not pass").replace(/\.$/, "");
  return `FAILED: do not rely on this code, as verify found that ${cause}. The commands prove and explain show where a formula loses digits.`;
}

function definitionText({ matrix }: FamilyFormulas): string {
  if (matrix.kind === "entry") return `the entries ${matrix.entry.text}`;
  const basis = `the basis ${matrix.basis.text}`;
  if (matrix.kind === "collocation") return `${basis}, collocated at t = ${matrix.node.text}`;
  if (matrix.kind === "wronskian") return `the Wronskian of ${basis} at t = ${matrix.point.text}`;
  const [from, to] = matrix.interval;
  return `the inner products of ${basis}, with the weight ${matrix.weight.text} from ${from.text} to ${to.text}`;
}

/** Nothing in it can end a comment, or turn the text round. */
const oneLine = (text: string): string => text.replace(/[\s\p{C}]+/gu, " ").trim();

/** Each line starts with words of ours, as a comment that starts with the user's could be a directive. */
export function aboutText(
  family: FamilyFormulas,
  written: BdFunction,
  proof: Proof,
  tried: string,
): string[] {
  const { name, summary, source, signs, indexBase, rows, columns } = family;
  const renamed = written.arguments.filter((each) => each.name !== each.field);
  const lines = [
    `The bidiagonal decomposition of ${signs ? `${signs}, with J = diag(1, -1, 1, ...)` : "a matrix A"}.`,
    "The pivots are on the diagonal of the result, and the multipliers of Neville elimination beside it.",
    "",
    `Family: ${name}${summary ? `, ${summary}` : ""}`,
    ...(source ? [`Source: ${source}`] : []),
    `A has ${rows.text} rows, ${columns.text} columns and ${definitionText(family)}, where indices count from ${indexBase}.`,
    ...renamed.map((each) => `The argument ${each.name} is the parameter ${each.field}.`),
    ...(written.isQuadratic ? ["It takes O(n^2) operations."] : []),
    "",
    `Written by lastbit ${VERSION} from the formulas bd of the family file.`,
    ...sentences(oneLine(`${proofStatement(proof)} ${tried}`)).split("\n"),
  ];
  return lines.map(oneLine);
}
