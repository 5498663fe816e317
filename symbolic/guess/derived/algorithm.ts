/** Writes a term of the checker as a formula that is fit to be evaluated in doubles. */
import { LastbitError } from "../../../core/error.js";
import { constant, isZero, negated, over, product, raised, times } from "../../algebra/factored.js";
import type { Factor } from "../../algebra/factors.js";
import { degreeOf, powersIn } from "../../algebra/polynomial.js";
import { minorOrderName } from "../../checker/certificate.js";
import { type Affine, add, isFixed } from "../../checker/terms/affine.js";
import { gatheredPowers, shifted } from "../../checker/terms/powers.js";
import type { Term } from "../../checker/terms/terms.js";
import { attempt } from "../../formula/time-limit.js";
import { K } from "../../search/interior.js";
import { leastBy } from "../writing.js";
import { type Frame, multipleOf } from "./frame.js";
import { type Piece, quotientText } from "./quotients.js";
import { byLength, closedForm, inOneLoop, lengthOf, type Run } from "./runs.js";
import { hasPowers, powerText, rewritten, withConjugate } from "./sums.js";

/** A piece whose exponent may depend on the indices. */
interface Raised extends Omit<Piece, "power"> {
  readonly exponent: Term;
  /** The base, if it is a constant. */
  readonly number?: Term;
}

/** Pieces, times a term that is not yet written. */
interface Draft {
  readonly written: readonly Raised[];
  readonly rest: Term;
}

/** A product over k from `first`, which is 0 or 1. */
interface Loop {
  readonly first: number;
  readonly length: Affine;
  readonly body: Draft;
}

/** Writes the powers of those factors that are `chosen`. */
function withFactors(frame: Frame, { written, rest }: Draft, isChosen: (factor: Factor) => boolean): Draft {
  const draft = { written: [...written], rest };
  for (const { base, exponent } of gatheredPowers(frame.terms, rest)) {
    const [factor] = base?.powers.keys() ?? [];
    if (!factor || isZero(exponent) || !isChosen(factor)) continue;
    const { text, value } = rewritten(frame, factor);
    const isIndex = frame.terms.unknownsIn(factor).every(({ kind }) => kind === "integer");
    draft.written.push({ text, exponent, isIndex });
    draft.rest = over(draft.rest, frame.a.reader.power(value, exponent));
  }
  return draft;
}

/** The factors with qᵏ go first, since each leaves a power of 1 − q, and those must meet before they are written. */
function withSumsOfPowers(frame: Frame, x: Term): Draft {
  const draft = { written: [] as Raised[], rest: x };
  for (const [factor, power] of x.powers) {
    const pair = withConjugate(frame, factor, x);
    if (!pair) continue;
    draft.written.push({ text: pair.text, exponent: constant(power) });
    draft.rest = over(draft.rest, raised(pair.value, power));
  }
  return withFactors(frame, draft, (factor) => hasPowers(frame, factor));
}

/** exp(x·z) would magnify the rounding of x·z by its size, where exp(z)^x magnifies that of exp(z) by x alone. */
function exponentials(frame: Frame, argument: Term): Piece[] {
  const { terms } = frame;
  const summands = [...terms.coefficientsOf(argument)].map(([monomial, c]) => ({
    c,
    isOfTwo: degreeOf(monomial) === 2 && c.abs().equals(1),
    unknowns: powersIn(monomial).map(([v]) => terms.unknowns[v]),
  }));
  const isPolynomial = [...argument.powers.values()].every((power) => power > 0);
  if (
    !isPolynomial ||
    !summands.every(({ isOfTwo, unknowns }) => isOfTwo && unknowns.every(({ kind }) => kind === "real"))
  )
    return [{ text: `exp(${frame.text(argument)})`, power: 1 }];
  return summands.map(({ c, unknowns }) => {
    const [z, x = z] = unknowns.map(({ term }) => frame.text(term)).sort((p, q) => p.length - q.length);
    return { text: `exp(${z})^${x}`, power: c.sign };
  });
}

/** Two powers whose exponents are opposite, but for a constant, become the power of a quotient. */
function joined(frame: Frame, powers: readonly Raised[]): Piece[] {
  const { terms } = frame;
  const [first, ...others] = powers;
  if (!first) return [];
  const count = terms.asAffine(first.exponent);
  if (count && isFixed(count)) return [{ ...first, power: count[0] }, ...joined(frame, others)];
  const side = frame.signOf(first.exponent) < 0 ? -1 : 1;
  const excess = (other: Raised): Term => terms.plus(first.exponent, other.exponent);
  const partner = others.find((other) => excess(other).powers.size === 0);
  const base = partner
    ? quotientText([
        { ...first, power: side },
        { ...partner, power: -side },
      ])
    : first.text;
  return [
    {
      text: powerText(frame, base, side < 0 ? negated(first.exponent) : first.exponent),
      power: partner ? 1 : side,
    },
    ...joined(
      frame,
      others.map((other) => (other === partner ? { ...other, exponent: excess(other) } : other)),
    ),
  ];
}

/** All of a draft, but for a constant and an exponential. */
function finished(frame: Frame, draft: Draft): Draft {
  const { terms, a } = frame;
  const { written, rest } = withFactors(frame, draft, () => true);
  const result = { written: [...written], rest: terms.reduced(rest) };
  for (const { base, exponent } of gatheredPowers(terms, { ...constant(1), powers: result.rest.powers })) {
    if (!base) continue;
    result.written.push({ text: frame.text(base), exponent, number: base });
    result.rest = over(result.rest, a.reader.power(base, exponent));
  }
  return result;
}

function textOf(frame: Frame, { written, rest }: Draft, loops: readonly Piece[] = []): string {
  const [above, below] = rest.coefficient.abs().reduced().toIntegers();
  const [growth] = gatheredPowers(frame.terms, { ...constant(1), powers: rest.powers });
  const text = quotientText([
    { text: `${above}`, power: 1, isIndex: true },
    { text: `${below}`, power: -1, isIndex: true },
    ...joined(frame, written),
    ...(growth ? exponentials(frame, growth.exponent) : []),
    ...loops,
  ]);
  return rest.coefficient.sign < 0 ? `-(${text})` : text;
}

/** The runs of one length as one loop. `outside` is what closes, as powers do. */
function loopOf(frame: Frame, runs: readonly Run[]): { loop: Loop; outside: Term } {
  const { a, terms } = frame;
  const length = lengthOf(runs[0]);
  const { first, body: whole } = inOneLoop(frame, runs);
  const { written, rest } = withSumsOfPowers(frame, whole);
  const closes = ([factor]: [Factor, number]): boolean =>
    !terms.mentions(terms.asPower(factor).base, terms.integer(K));
  const closing = { ...rest, powers: new Map([...rest.powers].filter(closes)) };
  const inside = finished(frame, { written, rest: over(rest, closing) });
  // The signs that make the factors positive close too. An exp(x[k]) does not, and stays inside.
  const leaving = times(closing, inside.rest);
  const outside = attempt(() =>
    a.reader.product([first], add(length, first - 1), (k) => shifted(terms, leaving, K, k)),
  );
  return outside instanceof LastbitError
    ? { loop: { first, length, body: finished(frame, { ...inside, rest: leaving }) }, outside: constant(1) }
    : { loop: { first, length, body: { ...inside, rest: constant(1) } }, outside };
}

function loopPiece(frame: Frame, { first, length, body }: Loop): Piece {
  const k = minorOrderName(frame.a.family);
  const [only, ...others] = joined(frame, body.written);
  if (
    only?.text === k &&
    others.length === 0 &&
    body.rest.powers.size === 0 &&
    body.rest.coefficient.equals(1)
  )
    return { text: `factorial(${frame.text(length)})`, power: only.power };
  const term = textOf(frame, body);
  return {
    text: term === "1" ? term : `product(${term}, ${k}, ${first}, ${frame.text(add(length, first - 1))})`,
    power: 1,
  };
}

/** Quotients are formed factor by factor, in one loop for each length, which also takes in the powers that match it. */
function termText(frame: Frame, x: Term): string {
  if (isZero(x)) return "0";
  const { runs, loose } = closedForm(frame, x);
  const parts = byLength(runs).map((group) => loopOf(frame, group));
  const outer = finished(
    frame,
    withSumsOfPowers(frame, product([loose, ...parts.map(({ outside }) => outside)])),
  );
  const left = new Set(outer.written);
  const loops = parts.map(({ loop }) => {
    const body = { ...loop.body, written: [...loop.body.written] };
    for (const power of left) {
      const count = multipleOf(frame.terms.asAffine(power.exponent) ?? [0], loop.length);
      if (count === 0) continue;
      left.delete(power);
      if (power.number) body.rest = times(body.rest, raised(power.number, count));
      else body.written.push({ ...power, exponent: constant(count) });
    }
    return loopPiece(frame, { ...loop, body });
  });
  return textOf(frame, { ...outer, written: [...left] }, loops);
}

/** With expm1, or with sinh where that is shorter, as it is when no exponential is left over. */
export function algorithmText(frame: Frame, x: Term): string {
  const text = termText(frame, x);
  return text.includes("expm1")
    ? leastBy([text, termText(frame.hyperbolic, x)], ({ length }) => length)
    : text;
}
