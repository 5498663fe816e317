import { abs } from "../../oracle/numbers/integer.js";
import type { Factored } from "./factored.js";
import { degreeOf, type Polynomial, powersIn } from "./polynomial.js";

/** How the parts of an expression are spelt. */
export interface Notation {
  name(name: string): string;
  power(base: string, exponent: number | string): string;
  group(text: string): string;
  product(factors: readonly string[]): string;
  fraction(above: readonly string[], below: readonly string[]): string;
}

/** The syntax of formulas, so that an answer can be pasted into a family file. */
export const TEXT: Notation = {
  name: (name) => name,
  power: (base, exponent) => `${base.includes("^") && !base.endsWith(")") ? `(${base})` : base}^${exponent}`,
  group: (text) => `(${text})`,
  product: (factors) => factors.join("*") || "1",
  fraction: (above, below) =>
    `${TEXT.product(above)}/${below.length > 1 ? `(${TEXT.product(below)})` : below[0]}`,
};

const byName = new Intl.Collator("en", { numeric: true }).compare;

const COMMANDS = new Set(
  `alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi chi psi omega
   exp log sin cos tan sinh cosh`.split(/\s+/),
);

function latexWord(word: string): string {
  if (COMMANDS.has(word)) return `\\${word} `;
  return word.length === 1 && word !== "_" ? word : `\\mathrm{${word.replaceAll("_", "\\_")}}`;
}

/** Over or under a bar, a sum that stands alone needs no parentheses. */
function ungrouped(factors: readonly string[]): string {
  return factors.length === 1 ? factors[0].replace(/^\\left\((.*)\\right\)$/, "$1") : LATEX.product(factors);
}

export const LATEX: Notation = {
  name: (name) =>
    name
      .replace(/[\p{L}_][\p{L}\d_]*/gu, latexWord)
      .replace(/ ?\[(-?\d+)\]/g, "_{$1}")
      .trim(),
  power: (base, exponent) =>
    `${base.includes("^") && !base.endsWith(")") ? LATEX.group(base) : base}^{${exponent}}`,
  group: (text) => `\\left(${text}\\right)`,
  product: (factors) =>
    factors.map((text, k) => (k > 0 && /^\d/.test(text) ? `\\cdot ${text}` : text)).join(" ") || "1",
  fraction: (above, below) => `\\frac{${ungrouped(above)}}{${ungrouped(below)}}`,
};

export function latexCall(name: string, argument: string): string {
  return `\\${name === "atan" ? "arctan" : name === "gamma" ? "Gamma" : name}${LATEX.group(argument)}`;
}

/** Of operands in LaTeX. An exponent 1/q is written as a root. */
export function latexPower(base: string, exponent: string): string {
  const degree = /^\\frac\{1\}\{(\d+)\}$/.exec(exponent)?.[1];
  if (degree) return `\\sqrt${degree === "2" ? "" : `[${degree}]`}{${base}}`;
  return `${/[-+^ (]|\\frac|\\sqrt/.test(base) ? LATEX.group(base) : base}^{${exponent}}`;
}

/** Terms that are each "text" or "-text", as one sum that starts with a positive term if it has one. */
export function sumText(terms: readonly string[]): string {
  const first = Math.max(
    0,
    terms.findIndex((term) => !term.startsWith("-")),
  );
  const others = terms
    .toSpliced(first, 1)
    .map((term) => (term.startsWith("-") ? ` - ${term.slice(1)}` : ` + ${term}`));
  return (terms[first] ?? "0") + others.join("");
}

export function termText(coefficient: bigint, factors: readonly string[], notation = TEXT): string {
  const size = abs(coefficient) === 1n ? [] : [`${abs(coefficient)}`];
  return `${coefficient < 0n ? "-" : ""}${notation.product([...size, ...factors])}`;
}

/** `names` are as they are to be printed. */
export function polynomialText(p: Polynomial, names: readonly string[], notation = TEXT): string {
  const terms = [...p].map(([monomial, coefficient]) => {
    const powers = powersIn(monomial).sort(([a], [b]) => byName(names[a], names[b]));
    const factors = powers.map(([v, exponent]) =>
      exponent === 1 ? names[v] : notation.power(names[v], exponent),
    );
    return {
      degree: degreeOf(monomial),
      key: `${powers.map(([v, exponent]) => `${names[v]} ${degreeOf(monomial) - exponent}`)}`,
      text: termText(coefficient, factors, notation),
    };
  });
  return sumText(terms.sort((a, b) => b.degree - a.degree || byName(a.key, b.key)).map(({ text }) => text));
}

export function opposite(p: Polynomial): Polynomial {
  return new Map([...p].map(([monomial, coefficient]) => [monomial, -coefficient]));
}

/** A factor for which `isNegative` holds is turned round, so that 1 − x stands where x is below 1. */
export function factoredText(
  x: Factored,
  names: readonly string[],
  notation: Notation,
  isNegative: (p: Polynomial) => boolean,
): string {
  let [numerator, denominator] = x.coefficient.reduced().toIntegers();
  const factors = [...x.powers].map(([{ polynomial }, power]) => {
    const isTurned = polynomial.size > 1 && isNegative(polynomial);
    if (isTurned && power % 2 !== 0) numerator = -numerator;
    const text = polynomialText(isTurned ? opposite(polynomial) : polynomial, names, notation);
    return { text, isSum: polynomial.size > 1, power };
  });
  factors.sort((a, b) => a.text.length - b.text.length || (a.text < b.text ? -1 : 1));
  if (factors.length === 1 && factors[0].power === 1 && numerator === 1n && denominator === 1n)
    return factors[0].text;
  const side = (integer: bigint, direction: number): string[] => [
    ...(integer === 1n ? [] : [`${integer}`]),
    ...factors
      .filter(({ power }) => power * direction > 0)
      .map(({ text, isSum, power }) => {
        const base = isSum ? notation.group(text) : text;
        return Math.abs(power) === 1 ? base : notation.power(base, Math.abs(power));
      }),
  ];
  const [above, below] = [side(abs(numerator), 1), side(denominator, -1)];
  return `${numerator < 0n ? "-" : ""}${below.length > 0 ? notation.fraction(above, below) : notation.product(above)}`;
}
