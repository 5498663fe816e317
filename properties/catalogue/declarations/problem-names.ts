/** From the name that a user gives a problem to the problem, or else to advice. */
import { LastbitError } from "../../../core/error.js";
import type { Family, Problem, Problems } from "./family.js";
import { nearName, quoted, unknownName } from "./names.js";

/** numpy.linalg.slogdet, logDeterminant and log_determinant are one word each. */
const bare = (name: string): string => name.toLowerCase().replace(/^.*\.|[-_ ]/g, "");

/** Another library's word is never taken for the problem, since its conventions may differ. The summary has ours. */
function meanings(word: string, problems: Problems<never>, where = ""): string[] {
  return Object.entries(problems)
    .filter(([name, { knownAs = [] }]) => [name, ...knownAs].map(bare).includes(bare(word)))
    .map(([name, { summary }]) => `"${name}"${where} (${summary})`);
}

type Tables = Pick<Family, "problems" | "related">;

function relatedMeanings(word: string, { related = {} }: Tables): string[] {
  return Object.entries(related).flatMap(([name, others]) =>
    meanings(word, others, ` of the family ${name}`),
  );
}

/** For a problem's name that stands where a family's should. `dense` has the problems about any matrix. */
export function unknownFamily(word: string, known: readonly string[], dense: Tables): LastbitError {
  const meant = [...meanings(word, dense.problems, " of the family dense"), ...relatedMeanings(word, dense)];
  if (meant.length === 0 || nearName(word, known)) return unknownName("family", word, known);
  return new LastbitError(
    "invalid-input",
    `unknown family ${quoted(word)}; did you mean the problem ${meant.join(" or ")}?`,
  );
}

/** `kind` is "problem", with the name of the family before it if there is one. */
export function unknownProblem(kind: string, word: string, family: Tables): LastbitError {
  const { problems } = family;
  const meant = [...meanings(word, problems), ...relatedMeanings(word, family)];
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
