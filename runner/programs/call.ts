export type Language = "octave" | "python" | "julia" | "javascript";

export const firstIndexIn = (language: Language): 0 | 1 =>
  language === "octave" || language === "julia" ? 1 : 0;

/** How the program is called on one case, as its user would write it. */
export interface Invocation {
  readonly call: string;
  /** The variables that the call reads: as `nativeFields` has them, or in JavaScript as plain values. */
  readonly variables: Readonly<Record<string, unknown>>;
  /** The module's function, where the call is not the user's own. */
  readonly callee?: string;
}

/** The words of a call that could be fields: not members, as in np.matrix, nor keyword arguments. */
const NAME = /(?<![\w.])[A-Za-z]\w*\b(?!\s*=[^=])/g;

export function namesIn(call: string): string[] {
  return [...new Set(call.match(NAME))];
}

/** Every word of a JavaScript call that is not a member. There a field need not be bound to be read. */
export function javascriptWords(call: string): string[] {
  return [...new Set(call.match(/(?<![\w$]|[^.]\.)[A-Za-z_$][\w$]*/g))];
}

/** The call with an expression in place of each of these variables. */
export function substituted(call: string, names: readonly string[], by: (name: string) => string): string {
  return call.replace(NAME, (name: string, at: number) => {
    if (!names.includes(name)) return name;
    const [before, after] = [call.slice(0, at), call.slice(at + name.length)];
    if (/[{,]\s*$/.test(before) && after.startsWith(": ")) return name;
    return /[(,=:]\s*$/.test(before) && /^\s*[,)}]/.test(after) ? by(name) : `(${by(name)})`;
  });
}

/** The words of a call that its language would read as variables. */
export function variablesIn(language: Language, call: string): string[] {
  // Only in Octave can bd(i, j) be an entry of a field. Elsewhere it calls the user's own bd.
  if (language === "octave") return namesIn(call);
  // In Julia 2n is a product.
  const spaced = language === "julia" ? call.replace(/\b\d+(?=[A-Za-z])/g, "$& ") : call;
  return namesIn(spaced.replace(/\w+\s*\(/g, "("));
}

/**
 * The source of a function that binds the `bound` fields to their names and returns the call. The call is the
 * user's own program, and goes to its interpreter in a file like the rest of it. `question` is the whole case.
 */
export function callSource(language: Language, call: string, bound: readonly string[]): string {
  switch (language) {
    case "octave":
      return [
        "function varargout = lastbit_call(question)",
        ...bound.map((name) => `  if isfield(question, '${name}'), ${name} = question.${name}; end`),
        `  if nargout > 1, [varargout{1:nargout}] = ${call};`,
        `  else varargout{1} = ${call};`,
        "  end",
        "end",
      ].join("\n");
    case "python":
      return [
        ...(namesIn(call).includes("scipy") ? ["import scipy.linalg"] : []),
        "def lastbit_call(question):",
        `    lastbit_call.__globals__.update({name: question[name] for name in ${JSON.stringify(bound)} if name in question})`,
        `    return (${call}\n)`,
      ].join("\n");
    case "julia":
      // The adapter writes the function, once for each set of fields, so that Julia knows their types as it compiles.
      return `# ${bound.join(" ")}\n(${call}\n)`;
    case "javascript":
      // Sloppy mode, for `with`: it leaves Math and the other globals in scope beside the names given.
      return `module.exports = (question) => { with (question) { return (${call}\n); } };`;
  }
}
