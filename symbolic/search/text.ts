import { abs } from "../../oracle/numbers/integer.js";
import { alone, constant, isZero } from "../algebra/factored.js";
import { opposite, sumText, TEXT, termText } from "../algebra/notation.js";
import { degreeOf, type Polynomial } from "../algebra/polynomial.js";
import { minorOrderName } from "../checker/certificate.js";
import { integerNames, type SymbolicMatrix } from "../checker/matrix.js";
import { refuse } from "../checker/refusal.js";
import { gatheredPowers } from "../checker/terms/powers.js";
import type { Term, Unknown } from "../checker/terms/terms.js";

const isAtom = (text: string): boolean => /^[\p{L}\d_]+(\[[^\]]*\])?$/u.test(text);
const grouped = (text: string): string => (isAtom(text) ? text : TEXT.group(text));

/** Writes the terms of an `interiorOf` as formulas. */
class Writer {
  private readonly a: SymbolicMatrix;
  private readonly names: readonly string[];

  constructor(a: SymbolicMatrix) {
    this.a = a;
    this.names = ["i", "j", minorOrderName(a.family), ...integerNames(a.family)];
  }

  term(x: Term): string {
    if (isZero(x)) return "0";
    let [above, below] = x.coefficient.reduced().toIntegers();
    const sums = [...x.powers].filter(([{ polynomial }]) => polynomial.size > 1);
    const isLone = x.powers.size === 1 && sums[0]?.[1] === 1 && below === 1n;
    if (isLone) return this.polynomial(new Map([...sums[0][0].polynomial].map(([m, c]) => [m, c * above])));
    const factors = this.powersIn({
      ...constant(1),
      powers: new Map([...x.powers].filter(([{ polynomial }]) => polynomial.size === 1)),
    });
    const written = sums.map(([factor, power], place): [string, number] => {
      const { sign } = this.a.reader.signs.of(alone(factor));
      // A last factor whose sign is not known may as well take that of the whole.
      const isTurned = sign < 0 || (Number.isNaN(sign) && place === sums.length - 1 && above < 0n);
      if (isTurned && power % 2 !== 0) above = -above;
      return [TEXT.group(this.polynomial(isTurned ? opposite(factor.polynomial) : factor.polynomial)), power];
    });
    factors.push(...written.sort(([p], [q]) => p.length - q.length || (p < q ? -1 : 1)));
    const side = (integer: bigint, direction: number): string[] => [
      ...(integer === 1n ? [] : [`${integer}`]),
      ...factors
        .filter(([, power]) => power * direction > 0)
        .map(([text, power]) => raisedText(text, Math.abs(power))),
    ];
    const [top, bottom] = [side(abs(above), 1), side(below, -1)];
    return `${above < 0n ? "-" : ""}${bottom.length > 0 ? TEXT.fraction(top, bottom) : TEXT.product(top)}`;
  }

  private polynomial(p: Polynomial): string {
    const { terms } = this.a.reader;
    const summands = [...p].map(([monomial, coefficient]) => {
      const factors = this.powersIn(terms.fromMonomial(monomial)).map(([text, power]) =>
        raisedText(text, power),
      );
      return { degree: degreeOf(monomial), key: `${factors}`, text: termText(coefficient, factors) };
    });
    return sumText(
      summands.sort((x, y) => y.degree - x.degree || (x.key < y.key ? -1 : 1)).map(({ text }) => text),
    );
  }

  /** A product of unknowns, with the powers of each base as one. */
  private powersIn(monomial: Term): [string, number][] {
    const { terms } = this.a.reader;
    const powers = gatheredPowers(terms, monomial).map(({ base, exponent }): [string, number] => {
      if (!base) return [`exp(${this.term(exponent)})`, 1];
      const [count, ...slopes] = terms.asAffine(exponent) ?? [];
      const text = this.base(base);
      return count !== undefined && slopes.length === 0
        ? [text, count]
        : [`${text}^${grouped(this.term(exponent))}`, 1];
    });
    return powers.sort(([p], [q]) => (p < q ? -1 : 1));
  }

  private base(x: Term): string {
    const [factor] = x.powers.keys();
    const unknown = factor && x.coefficient.sign > 0 ? this.a.reader.terms.asUnknown(factor) : undefined;
    return unknown ? this.unknown(unknown) : grouped(this.term(x));
  }

  private unknown(unknown: Unknown): string {
    if (unknown.kind === "integer") return this.names[unknown.variable - 1];
    if (unknown.kind !== "real" || unknown === this.a.free) return refuse("it has no rational form");
    const { name, index } = unknown;
    return index ? `${name}[${this.term(this.a.reader.terms.fromAffine(index))}]` : name;
  }
}

function raisedText(text: string, power: number): string {
  return power === 1 ? text : TEXT.power(text, power);
}

/** A term of `interiorOf`'s matrix, as a formula. One with a product of symbolic length is refused. */
export function formulaText(a: SymbolicMatrix, x: Term): string {
  return new Writer(a).term(a.reader.terms.reduced(x));
}
