import type { Sheet } from "./sheet.js";

/** TeX's own special characters, and those that its default fonts print as others. */
const IN_TEXT: Record<string, string> = {
  ...Object.fromEntries([..."&%$#_{}"].map((c) => [c, `\\${c}`])),
  "\\": "\\textbackslash{}",
  "~": "\\textasciitilde{}",
  "^": "\\textasciicircum{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  '"': '\\texttt{"}',
  "`": "{`}",
  "[": "{[}",
  "*": "{*}",
  "–": "{--}",
  "—": "{---}",
  "…": "\\dots{}",
};

/** "α alpha β beta" as a table of commands. */
function commands(pairs: string): Record<string, string> {
  return Object.fromEntries(
    [...pairs.matchAll(/(\S) (\w+)/g)].map(([, symbol, name]) => [symbol, `\\${name}`]),
  );
}

/** The symbols of claims and names, which pdfLaTeX cannot read. */
const IN_MATH: Record<string, string> = {
  ...commands(`α alpha β beta γ gamma δ delta ε varepsilon ζ zeta η eta θ theta ι iota κ kappa λ lambda μ mu ν nu
    ξ xi π pi ρ rho σ sigma τ tau υ upsilon φ varphi χ chi ψ psi ω omega Γ Gamma Δ Delta Θ Theta Λ Lambda Ξ Xi
    Π Pi Σ Sigma Φ Phi Ψ Psi Ω Omega ∞ infty · cdot × times ± pm ≤ le ≥ ge ≠ ne ≈ approx √ surd ∑ sum ∏ prod
    ∫ int ⊗ otimes ℓ ell → to ↦ mapsto ‖ Vert`),
  "−": "-",
  "′": "'",
  "″": "''",
};

const SUPERSCRIPT = /[²³¹⁰ⁱ⁴-ⁿˡᵀᵏᵐ]/;
const SUBSCRIPT = /[₀-₎ₐ-ₓₕ-ₜᵢⱼ]/;

/** The letters that LaTeX reads as they are, with no package: of Latin-1 and Latin Extended-A, most. */
const READABLE = /(?![ÐÞðþĄąĐđĘęĦħĮįĸĿŀŉŊŋŦŧŲųſ])[ -~À-ſ‘’“”]/;

/** Any other character is shown by its code point, since it would stop the document. */
function spelt(c: string): string {
  if (c in IN_TEXT) return IN_TEXT[c];
  if (c in IN_MATH) return `$${IN_MATH[c]}$`;
  const plain = c.normalize("NFKC").replace("−", "-");
  if (SUPERSCRIPT.test(c)) return `$^${plain}$`;
  if (SUBSCRIPT.test(c) && /[ -~]/.test(plain)) return `$_${plain}$`;
  if (READABLE.test(c)) return c;
  return `{[}U+${c.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}]`;
}

/** Two hyphens or two apostrophes would be set as one sign. */
export function inert(text: string): string {
  const characters = [...text.normalize().replace(/[\s\p{Cc}]/gu, " ")];
  return characters.map((c, i) => (/[-']/.test(c) && c === characters[i - 1] ? `{}${c}` : spelt(c))).join("");
}

/** 1.5e-16 as 1.5·10⁻¹⁶. */
function number(text: string): string {
  const [, mantissa, exponent, unit] = /^(\d+(?:\.\d+)?)e\+?(-?\d+)(ε?)$/.exec(text) ?? [];
  return mantissa === undefined
    ? inert(text)
    : `$${mantissa}\\cdot 10^{${exponent}}${unit && "\\,\\varepsilon"}$`;
}

/** A `tabular` cannot break across pages. */
const ROWS_PER_PAGE = 40;

/** A `tabular` that needs no package, or one for each page of a long table, and a paragraph for each sentence. */
export function latex({ grid: { columns, rows }, sentences = [] }: Sheet): string {
  const line = (cells: readonly string[]): string => `${cells.join(" & ")} \\\\`;
  const page = (start: number): string =>
    [
      `\\begin{tabular}{${columns.map(({ isNumeric }) => (isNumeric ? "r" : "l")).join("") || "l"}}`,
      "\\hline",
      line(columns.map(({ title }) => inert(title))),
      "\\hline",
      ...rows
        .slice(start, start + ROWS_PER_PAGE)
        .map((row) => line(row.map(({ text }, k) => (columns[k].isNumeric ? number(text) : inert(text))))),
      "\\hline",
      "\\end{tabular}\n",
    ].join("\n");
  const pages = Math.max(1, Math.ceil(rows.length / ROWS_PER_PAGE));
  const tables = Array.from({ length: pages }, (_, k) => page(k * ROWS_PER_PAGE));
  return [...tables, ...sentences.map((sentence) => `\\noindent ${inert(sentence)}\n`)].join("\n");
}
