/** From the name that a user gives a problem to the problem, or else to advice. */
import { LastbitError } from "../../../core/error.js";
import type { Family, Problem, Problems } from "./family.js";
import { quoted, unknownName } from "./names.js";

/** numpy.linalg.slogdet, logDeterminant and log_determinant are one word each. */
const bare = (name: string): string => name.toLowerCase().replace(/^.*\.|[-_ ]/g, "");

/** Another library's word is never taken for the problem, since its conventions may differ. The summary has ours. */
function meanings(word: string, problems: Problems<never>, where = ""): string[] {
  return Object.entries(problems)
    .filter(([name, { knownAs = [] }]) => [name, ...knownAs].map(bare).includes(bare(word)))
    .map(([name, { summary }]) => `"${name}"${where} (${summary})`);
}

/** `kind` is "problem", with the name of the family before it if there is one. */
export function unknownProblem(
  kind: string,
  word: string,
  { problems, related = {} }: Pick<Family, "problems" | "related">,
): LastbitError {
  const meant = [
    ...meanings(word, problems),
    ...Object.entries(related).flatMap(([name, others]) => meanings(word, others, ` of the family ${name}`)),
  ];
  if (meant.length === 0) return unknownName(kind, word, Object.keys(problems));
  return new LastbitError(
    "invalid-input",
    `unknown ${kind} ${quoted(word)}; did you mean ${meant.join(" or ")}?`,
  );
}

export function problemOf(familyName: string, family: Family, name: string): Problem<never> {
  if (Object.hasOwn(family.problems, name)) return family.problems[name];
  throw unknownProblem(`${familyName} problem`, name, family);
}
