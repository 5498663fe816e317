/** A factorization is not unique, so a reproducer also prints the norms that any right one makes small. */
import { isRecord } from "../../core/record.js";
import type { Language } from "./call.js";

/** Each is a label and a formula. The parts are named for `got` in the form of the language's own library. */
interface Identities {
  readonly parts: string;
  readonly norms: readonly (readonly [label: string, formula: string])[];
}

/** In the notation that Octave and Julia share. */
const orthogonality = (name: string): [string, string] => [
  `loss of orthogonality in ${name}`,
  `norm(${name}' * ${name} - eye(size(${name}, 2)))`,
];
const residual = (difference: string): [string, string] => [
  "relative residual",
  `norm(${difference}) / norm(A)`,
];

const inPython = (formula: string): string =>
  formula
    .replace(/eye\(size\((\w+), 2\)\)/, "np.eye($1.shape[1])")
    .replaceAll("'", ".conj().T")
    .replaceAll("*", "@")
    .replace(/\b(?:norm|diag)\(/g, (name) => (name === "norm(" ? "np.linalg.norm(" : "np.diag("));
const inJulia = (formula: string): string =>
  formula.replace(/eye\(size\(\w+, 2\)\)/, "I").replace("diag(", "Diagonal(");

/** In a list, a part with one dimension tells NumPy's form from Octave's. */
const isFlat = (part: unknown): boolean => Array.isArray(part) && !Array.isArray(part[0]);

/** The columns of A in the order of a pivoted QR's third part: a list, from 0 or from 1, or a permutation matrix. */
function pivoting(language: Exclude<Language, "javascript">, part: unknown): string {
  if (!Array.isArray(part)) return "";
  const [byList, byMatrix] = {
    python: ["A[:, np.subtract(got[2], min(got[2]))]", "A @ got[2]"],
    octave: ["A(:, got{3} - min(got{3}) + 1)", "A * got{3}"],
    julia: ["A[:, got[3] .- minimum(got[3]) .+ 1]", "A * got[3]"],
  }[language];
  return `; A = ${isFlat(part) ? byList : byMatrix}`;
}

function identitiesOf(
  problem: string,
  language: Language,
  result: unknown,
  isSymmetric: boolean,
): Identities | undefined {
  const list = Array.isArray(result) ? result : [];
  const has = (...names: string[]): boolean => isRecord(result) && names.every((name) => name in result);
  const all: Record<string, Partial<Record<Language, string | false>> & Pick<Identities, "norms">> = {
    svd: {
      python: isFlat(list[1]) && "U, s, V = map(np.asarray, got); U, V = U[:, :len(s)], V[:len(s)].conj().T",
      octave:
        list.length > 0 &&
        "[U, S, V] = got{:}; k = min(size(A)); s = diag(S(1:k, 1:k)); U = U(:, 1:k); V = V(:, 1:k);",
      julia:
        (has("U", "S", "Vt") || has("u", "s", "vt")) &&
        "s = got.S; U, V = got.U[:, 1:length(s)], got.V[:, 1:length(s)]",
      norms: [residual("U * diag(s) * V' - A"), orthogonality("U"), orthogonality("V")],
    },
    qr: {
      python: list.length > 0 && `Q, R = map(np.asarray, got[:2])${pivoting("python", list[2])}`,
      octave: list.length > 0 && `[Q, R] = got{1:2}${pivoting("octave", list[2])};`,
      julia: `Q, R = got; Q = Matrix(Q)${pivoting("julia", list[2])}`,
      norms: [residual("Q * R - A"), orthogonality("Q")],
    },
    eigendecomposition: {
      python: isFlat(list[0]) && "w, V = map(np.asarray, got)",
      octave: list.length > 0 && "[V, D] = got{:}; w = D; if ~isvector(D), w = diag(D); end",
      julia: (has("values", "vectors") || isFlat(list[0])) && "w, V = got",
      norms: [residual("A * V - V * diag(w)"), ...(isSymmetric ? [orthogonality("V")] : [])],
    },
  };
  const parts = Object.hasOwn(all, problem) && all[problem][language];
  return parts ? { parts, norms: all[problem].norms } : undefined;
}

/** The lines that follow the call, whose value is `got`. None where the result is not in a form that they know. */
export function identityLines(
  problem: string,
  language: Language,
  matrix: string,
  result: unknown,
  isSymmetric: boolean,
): string[] {
  const identities = identitiesOf(problem, language, result, isSymmetric);
  if (identities === undefined) return [];
  const printed = identities.norms.map(([name, formula]) => {
    const label = `${name}, which should be a few roundings:`;
    if (language === "python") return `print("${label}", ${inPython(formula)})`;
    return language === "julia"
      ? `println("${label} ", ${inJulia(formula)})`
      : `fprintf('${label} %g\\n', ${formula});`;
  });
  return [`A = ${matrix}${language === "octave" ? ";" : ""}`, identities.parts, ...printed];
}
