/** Writes a polynomial factor so that its evaluation in doubles does not cancel. */
import { alone, constant, isZero, negated, over, raised, times } from "../../algebra/factored.js";
import type { Factor } from "../../algebra/factors.js";
import { sumText, termText } from "../../algebra/notation.js";
import { degreeIn, degreeOf } from "../../algebra/polynomial.js";
import type { Range } from "../../algebra/ranges.js";
import { add } from "../../checker/terms/affine.js";
import { gatheredPowers } from "../../checker/terms/powers.js";
import type { Power, Term, Unknown } from "../../checker/terms/terms.js";
import { endsOf, freeNames } from "../../family/formulas.js";
import { factorText, unit } from "../writing.js";
import type { Frame } from "./frame.js";

/** A formula and its value, which is the factor but for a sign, powers and factors 1 − q. */
export interface Rewritten {
  readonly text: string;
  readonly value: Term;
}

const ONE = constant(1);

export function powerText(frame: Frame, base: string, exponent: Term): string {
  const text = frame.text(exponent);
  return text === "1" ? base : `${unit(base)}^${unit(text)}`;
}

/** A polynomial as it stands, or its opposite if that is the positive one. */
function positive(frame: Frame, x: Term): Rewritten {
  const value = frame.signOf(x) < 0 ? negated(x) : x;
  return { text: frame.text(value), value };
}

/** For a whole E, y^E − z^E over y − z, which for y = 1 is the q-integer [E]. */
function geometricSum(frame: Frame, y: Term, z: Term, exponent: Term): string | undefined {
  const count = frame.terms.asAffine(exponent);
  if (!count) return undefined;
  const [m] = freeNames(frame.a.family, "m");
  const last = frame.text(add(count, -1));
  const falling = y === ONE ? "" : `${unit(frame.text(y))}^(${last} - ${m})*`;
  return `sum(${falling}${unit(frame.text(z))}^${m}, ${m}, 0, ${last})`;
}

/** |1 − bᴱ|, as the factors of a product. */
function distanceFromOne(frame: Frame, { base, exponent }: Power): string {
  const growth = base ? frame.terms.minus(base, ONE) : exponent;
  const sign = frame.signOf(growth) < 0 ? "-" : "";
  if (!base) return `${sign}expm1(${frame.text(exponent)})`;
  const first = `(${positive(frame, growth).text})`;
  if (frame.terms.areEqual(exponent, ONE)) return first;
  const sum = geometricSum(frame, ONE, base, exponent);
  return sum ? `${first}*${sum}` : `${sign}expm1(${unit(frame.text(exponent))}*log(${frame.text(base)}))`;
}

/** |1 − uv| = |1 − u| + u·|1 − v|, where all the powers are on one side of 1. */
function distanceOfProduct(frame: Frame, [first, ...others]: readonly Power[]): string {
  const own = distanceFromOne(frame, first);
  if (others.length === 0) return own;
  const { base, exponent } = first;
  const u = base ? powerText(frame, unit(frame.text(base)), exponent) : `exp(${frame.text(exponent)})`;
  const rest = distanceOfProduct(frame, others);
  return `${own} + ${u}*${others.length > 1 || rest.startsWith("-") ? `(${rest})` : rest}`;
}

/** Of 1 − ρ, for a ρ with these powers. */
function belowOne(frame: Frame, ratio: Term, powers: readonly Power[]): Rewritten | undefined {
  const { terms } = frame;
  const difference = terms.minus(ONE, ratio);
  const [{ base, exponent }, other] = powers;
  if (powers.some((power) => power.base && frame.signOf(power.exponent) !== 1)) {
    if (powers.length !== 2 || !base || !other.base || !isZero(terms.plus(exponent, other.exponent)))
      return undefined;
    const [z, y] = frame.signOf(exponent) > 0 ? [powers[0], other] : [other, powers[0]];
    const [above, below] = [z.base, y.base] as Term[];
    const text = geometricSum(frame, below, above, z.exponent);
    const whole = times(difference, frame.a.reader.power(below, z.exponent));
    return text === undefined ? undefined : { text, value: over(whole, terms.minus(below, above)) };
  }
  const sum = base && !other && geometricSum(frame, ONE, base, exponent);
  if (sum) return { text: sum, value: over(difference, terms.minus(ONE, base)) };
  const [side, ...sides] = powers.map((power) =>
    frame.signOf(power.base ? terms.minus(ONE, power.base) : negated(power.exponent)),
  );
  if (sides.some((each) => each !== side)) return undefined;
  const simplestFirst = powers.toSorted((p, q) => p.exponent.powers.size - q.exponent.powers.size);
  return {
    text: distanceOfProduct(frame, simplestFirst),
    value: side < 0 ? negated(difference) : difference,
  };
}

const isSum = ({ polynomial }: Factor): boolean => [...polynomial.values()].every((c) => c > 0n);

/** Of y ± z for two monomials, their quotient. An exponential's argument is negative, where it magnifies least. */
function ratioOf(frame: Frame, { polynomial }: Factor): Term | undefined {
  const { terms } = frame;
  if (polynomial.size !== 2 || [...polynomial.values()].some((c) => c !== 1n && c !== -1n)) return undefined;
  const [y, z] = [...polynomial.keys()].map((monomial) => terms.fromMonomial(monomial));
  const [{ base, exponent }] = gatheredPowers(terms, over(z, y));
  return frame.signOf(base ? exponent : negated(exponent)) < 0 ? over(y, z) : over(z, y);
}

function ofTwoMonomials(frame: Frame, factor: Factor): Rewritten | undefined {
  const { terms } = frame;
  const ratio = ratioOf(frame, factor);
  if (!ratio) return undefined;
  const powers = gatheredPowers(terms, ratio);
  const isExponential = powers.every(({ base }) => !base);
  if (isSum(factor))
    return isExponential ? { text: `1 + ${frame.text(ratio)}`, value: terms.plus(ONE, ratio) } : undefined;
  const isOfInputs =
    [...factor.polynomial.keys()].every((monomial) => degreeOf(monomial) <= 1) && !hasPowers(frame, factor);
  const hasReals = terms.partsOf(ratio).some(({ kind }) => kind === "real");
  return !isOfInputs && (isExponential || hasReals) ? belowOne(frame, ratio, powers) : undefined;
}

function endsOfUnknown({ a }: Frame, x: Unknown): Range {
  return endsOf(a.family.params.find(({ name }) => x.kind === "real" && name === x.name)?.bounds ?? {});
}

export function hasPowers({ terms }: Frame, factor: Factor): boolean {
  return factor.polynomial.size > 1 && terms.unknownsIn(factor).some(({ kind }) => kind === "power");
}

/** The exact integers first. Of several reals, each is measured from its bound: a + b + k is k − 2 + (a + 1) + (b + 1). */
function ofLinear(frame: Frame, x: Term): string | undefined {
  const { terms } = frame;
  const reals: { unknown: Unknown & { kind: "real" }; c: bigint }[] = [];
  let whole = x;
  for (const [monomial, coefficient] of terms.coefficientsOf(x)) {
    const term = terms.fromMonomial(monomial);
    if (terms.partsOf(term).every(({ kind }) => kind === "integer")) continue;
    const unknown = terms.unknowns[monomial.length - 1];
    if (degreeOf(monomial) > 1 || unknown.kind !== "real") return undefined;
    reals.push({ unknown, c: coefficient.toIntegers()[0] });
    whole = terms.minus(whole, times(constant(coefficient), term));
  }
  const areApart = new Set(reals.map(({ unknown }) => unknown.name)).size === reals.length;
  if (reals.length === 0 || (isZero(whole) && reals.length <= 2) || !areApart) return undefined;
  const texts = reals.map(({ unknown, c }) => {
    const { low, high } = endsOfUnknown(frame, unknown);
    const bound = c > 0n ? low : high;
    if (reals.length === 1 || bound === 0 || !Number.isInteger(bound))
      return termText(c, [frame.text(unknown.term)]);
    whole = terms.plus(whole, constant(c * BigInt(bound)));
    const gap = times(constant(c > 0n ? 1 : -1), terms.minus(unknown.term, constant(bound)));
    return termText(c > 0n ? c : -c, [`(${frame.text(gap)})`]);
  });
  const integers = isZero(whole) ? [] : [frame.text(whole)];
  // A sum of integers must stay together, and so stays in front.
  return whole.powers.size > 0
    ? sumText([`+${integers}`, ...texts]).slice(1)
    : sumText([...texts, ...integers]);
}

/** A positive polynomial, factor by factor. */
function factorsText(frame: Frame, x: Term): string[] {
  const sums = [...x.powers].filter(([{ polynomial }]) => polynomial.size > 1);
  const [factor, power] = sums.find(([each]) => hasPowers(frame, each)) ?? sums[0] ?? [];
  if (!factor || !power) return frame.terms.areEqual(x, ONE) ? [] : [frame.text(x)];
  const { text, value } = rewritten(frame, factor);
  return [
    ...factorsText(frame, over(x, raised(value, power))),
    power === 1 ? factorText(text) : `${unit(text)}^${power}`,
  ];
}

/** Ways to part a polynomial that is linear in x: from its value at one bound of x, or between those at both. */
function partings(frame: Frame, p: Term, x: Unknown): Term[][] {
  const { terms } = frame;
  const { low, high } = endsOfUnknown(frame, x);
  const at = (end: number): Term => terms.substituted(p, x.number, constant(end));
  const ends = [low, high].filter(Number.isInteger);
  const fromOne = ends.map((end) => [at(end), terms.minus(p, at(end))]);
  if (ends.length < 2) return fromOne;
  const first = times(at(low), over(terms.minus(constant(high), x.term), constant(high - low)));
  return [...fromOne, [first, terms.minus(p, first)]];
}

/** As a sum of two positive terms: 1 − x + qᵏx is (1 − x) + qᵏx, and 1 − x + h·n − h·j is (1 − x) + h·(n − j). */
function ofPositiveParts(frame: Frame, factor: Factor, value: Term): string | undefined {
  const unknowns = frame.terms.unknownsIn(factor);
  if (factor.polynomial.size < 3 || isSum(factor)) return undefined;
  const parts = unknowns
    .filter(({ kind, number }) => kind === "real" && degreeIn(factor.polynomial, number) === 1)
    .flatMap((x) => partings(frame, value, x))
    .find((two) => two.every((part) => frame.signOf(part) === 1));
  return parts?.map((part) => factorsText(frame, part).join("*") || "1").join(" + ");
}

export function rewritten(frame: Frame, factor: Factor): Rewritten {
  const special = ofTwoMonomials(frame, factor);
  if (special) return special;
  const { text, value } = positive(frame, alone(factor));
  return { text: ofLinear(frame, value) ?? ofPositiveParts(frame, factor, value) ?? text, value };
}

/** A factor 1 − exp(−u), joined to 1 + exp(−u) if x has that as often. */
export function withConjugate(frame: Frame, factor: Factor, x: Term): Rewritten | undefined {
  const { terms } = frame;
  const ratio = ratioOf(frame, factor);
  if (!ratio || isSum(factor)) return undefined;
  const [{ base, exponent }, other] = gatheredPowers(terms, ratio);
  if (base || other) return undefined;
  const sum = terms.plus(ONE, ratio);
  const conjugates = [...sum.powers.keys()].filter(({ polynomial }) => polynomial.size > 1);
  if (!conjugates.every((each) => x.powers.get(each) === x.powers.get(factor))) return undefined;
  const value = times(terms.minus(ONE, ratio), sum);
  return frame.isHyperbolic
    ? { text: `sinh(${frame.text(negated(exponent))})`, value: over(value, times(constant(2), ratio)) }
    : { text: `-expm1(${frame.text(times(constant(2), exponent))})`, value };
}
