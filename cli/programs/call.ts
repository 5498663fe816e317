import { readFileSync } from "node:fs";
import { basename, extname } from "node:path";
import { LastbitError } from "../../core/error.js";

export type Language = "octave" | "python" | "javascript";

/** The words of a call that could be fields: not members, as in np.matrix, nor keyword arguments. */
export function namesIn(call: string): string[] {
  return [...new Set(call.match(/(?<![\w.])[A-Za-z]\w*\b(?!\s*=[^=])/g))];
}

export interface Signature {
  readonly name: string;
  /** Those that have no default. */
  readonly parameters: readonly string[];
  /** In Python, those with a default or after a `*`: each is passed by name, if the case has such a field. */
  readonly keywords: readonly string[];
}

/** The list without its comments, strings and brackets, where annotations and defaults may hold commas. */
function flattened(list: string, language: Language): string {
  const flat = list.replace(
    language === "octave" ? /(?:[#%]|\.\.\.).*/g : /#.*|"[^"]*"|'[^']*'|[[({][^[\](){}#"']*[\])}]/g,
    "",
  );
  return flat === list ? flat : flattened(flat, language);
}

function signatureOf(name: string, list: string, language: Language): Signature {
  const parameters: string[] = [];
  const keywords: string[] = [];
  let isPastStar = false;
  for (const part of flattened(list, language).split(",")) {
    const parameter = part.split(/[:=]/)[0].trim();
    isPastStar ||= parameter.startsWith("*");
    if (!/^[A-Za-z]\w*$/.test(parameter) || parameter === "varargin") continue;
    if (!part.includes("=")) parameters.push(parameter);
    if (language === "python" && (isPastStar || part.includes("="))) keywords.push(parameter);
  }
  return { name, parameters, keywords };
}

/** The call that gives a function the fields that its parameters name. */
export function callOf({ name, parameters, keywords }: Signature): string {
  const byName = `**{name: question[name] for name in ${JSON.stringify(keywords)} if name in question}`;
  const byPlace = parameters.filter((parameter) => !keywords.includes(parameter));
  return `${name}(${[...byPlace, ...(keywords.length > 0 ? [byName] : [])].join(", ")})`;
}

/** The function that a file is about: in Octave the first, and in Python the one named as the file, or the only one. */
export function mainFunction(file: string, language: Language): Signature {
  const source = readFileSync(file, "utf8");
  const stem = basename(file, extname(file));
  if (language === "octave" && !/^[A-Za-z_]\w*$/.test(stem))
    throw new LastbitError("invalid-input", `Octave calls a function by its file's name, so rename ${file}`);
  const pattern =
    language === "octave"
      ? /^\s*function\b(?:[^=(\n]*=)?\s*(\w+)\s*\(([^)]*)\)/gm
      : /^def ([A-Za-z]\w*)\(([\s\S]*?)\)\s*(?:->[^:]*)?:/gm;
  const found = [...source.matchAll(pattern)].map(([, name, list]) => signatureOf(name, list, language));
  if (language === "octave" && found.length > 0) return { ...found[0], name: stem };
  const named = [stem, "answer", "compute", "solve", "run", "main"].flatMap((name) =>
    found.filter((each) => each.name === name),
  );
  const chosen =
    found.length === 1
      ? found[0]
      : named.find(({ parameters, keywords }) => parameters.length + keywords.length > 0);
  if (chosen) return chosen;
  const reason =
    found.length === 0 ? "defines no function" : `defines ${found.map(({ name }) => name).join(", ")}`;
  throw new LastbitError(
    "invalid-input",
    `${file} ${reason}; --call says what to run, as in --call 'f(nodes, rhs)'`,
  );
}

/**
 * The source of a function that binds the `bound` fields to their names and returns the call. The call is the
 * user's own program, and goes to its interpreter in a file like the rest of it. `question` is the whole case.
 */
export function callSource(language: Language, call: string, bound: readonly string[]): string {
  switch (language) {
    case "octave":
      return [
        "function lastbit_result = lastbit_call(question)",
        ...bound.map((name) => `  if isfield(question, '${name}'), ${name} = question.${name}; end`),
        `  lastbit_result = ${call};`,
        "end",
      ].join("\n");
    case "python":
      return [
        ...(namesIn(call).includes("scipy") ? ["import scipy.linalg"] : []),
        "def lastbit_call(question):",
        `    globals().update({name: question[name] for name in ${JSON.stringify(bound)} if name in question})`,
        `    return (${call}\n)`,
      ].join("\n");
    case "javascript":
      // Sloppy mode, for `with`: it leaves Math and the other globals in scope beside the names given.
      return `module.exports = (question) => { with (question) { return (${call}\n); } };`;
  }
}
