import { sumText, TEXT, termText } from "../algebra/notation.js";
import { type Exponent, type Form, formText } from "./forms.js";
import { filled, INTEGER } from "./patterns.js";
import type { Term } from "./terms.js";

/** A term of an answer, to an integer power. */
export interface Fitted extends Term {
  readonly multiple: number;
}

interface Power {
  readonly base: string;
  readonly exponent?: Exponent;
  readonly multiple: number;
}

export function groupedBy<T>(items: readonly T[], keyOf: (item: T) => string): T[][] {
  const groups = new Map<string, T[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return [...groups.values()];
}

/** The first of those that cost least. */
export function leastBy<T>(items: readonly T[], costOf: (item: T) => number): T {
  const costs = items.map(costOf);
  return items[costs.indexOf(Math.min(...costs))];
}

/** What is outside all brackets. */
function outline(text: string): string {
  let outer = text;
  while (/[([]/.test(outer)) outer = outer.replace(/\([^()]*\)|\[[^[\]]*\]/, "");
  return outer;
}

/** In parentheses, unless it is a name, a number, a call or an element. */
export function unit(text: string): string {
  return /[-+*/^]/.test(outline(text)) ? `(${text})` : text;
}

/** As `unit`, but a power needs none in a product. */
export function factorText(text: string): string {
  return /[-+*/]/.test(outline(text)) ? `(${text})` : text;
}

function quotientText(powers: readonly Power[]): string {
  const sides: string[][] = [[], []];
  for (const group of groupedBy(powers, ({ base }) => base)) {
    const direction = group.every(({ multiple }) => multiple < 0) ? -1 : 1;
    const terms = group.toSorted((a, b) => (b.exponent?.degree ?? 0) - (a.exponent?.degree ?? 0));
    const exponent = sumText(
      terms.map(({ exponent, multiple }) =>
        termText(BigInt(direction * multiple), exponent?.text ? [exponent.text] : []),
      ),
    );
    const base = unit(group[0].base);
    sides[direction < 0 ? 1 : 0].push(exponent === "1" ? base : `${base}^${unit(exponent)}`);
  }
  const [above, below] = sides.map((side) => side.sort((a, b) => a.length - b.length || (a < b ? -1 : 1)));
  if (below.length > 0) return TEXT.fraction(above, below);
  return above.length === 1 && above[0] === unit(powers[0].base) ? powers[0].base : TEXT.product(above);
}

/** Runs of one length share one product, so that their ratio stays in range when neither would alone. */
function runsText(terms: readonly Fitted[], count: Form, counter: string): string {
  const ways = [
    { first: 0, integer: (start: Form) => formText([start], { [counter]: 1 }) },
    { first: 1, integer: (start: Form) => formText([start], { [counter]: 1, "": -1 }) },
    { first: 1, integer: (start: Form) => formText([start, count], { [counter]: -1 }) },
  ];
  const texts = ways.map(({ first, integer }) => {
    const powers = terms.map(({ pattern, forms, run, multiple }) => {
      const integers = forms.map((form, slot) => (slot === run?.slot ? integer(form) : formText([form])));
      return { base: filled(pattern.text, integers), multiple };
    });
    return `product(${quotientText(powers)}, ${counter}, ${first}, ${formText([count], { "": first - 1 })})`;
  });
  return leastBy(texts, (text) => text.replaceAll(" ", "").length);
}

/** (−1)^sign times the terms, in the syntax of formulas. */
export function productText(terms: readonly Fitted[], sign: readonly Exponent[], counter: string): string {
  const isRun = ({ run, pattern }: Fitted): boolean => run !== undefined && pattern.text !== INTEGER;
  const powers: Power[] = terms
    .filter((term) => !isRun(term))
    .map(({ pattern, forms, run, exponent, multiple }) => {
      const base = run
        ? `factorial(${formText([run.count])})`
        : filled(
            pattern.text,
            forms.map((form) => formText([form])),
          );
      return { base, exponent, multiple };
    });
  const countOf = ({ run }: Fitted): Form => run?.count as Form;
  for (const group of groupedBy(terms.filter(isRun), (term) => formText([countOf(term)]))) {
    powers.push({ base: runsText(group, countOf(group[0]), counter), multiple: 1 });
  }
  if (sign.length === 1 && sign[0].degree === 0) return `-${unit(quotientText(powers))}`;
  return quotientText([...sign.map((exponent) => ({ base: "-1", exponent, multiple: 1 })), ...powers]);
}
