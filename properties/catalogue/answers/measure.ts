import type { ForwardMeasure, Measure } from "../../../core/case.js";
import { LastbitError, NegligibleEntry } from "../../../core/error.js";
import { Parts } from "../../../oracle/complex/value.js";
import { parseRational } from "../../../oracle/numbers/parse.js";
import { Rational, Real } from "../../../oracle/numbers/real.js";
import { toDecimal, toDouble } from "../../../oracle/numbers/rounding.js";
import { pathText, quoted } from "../declarations/names.js";
import { asComplex, isComplex } from "./spectrum.js";
import { isNumeral, JUDGING_BITS, largest, magnitude, type Truth } from "./truth.js";

export type Path = readonly (string | number)[];

/** The error of a result, and where it is. */
export interface Discrepancy {
  /** In units of ε; infinite for a NaN, a wrong shape, a wrong label, or a true zero that came back nonzero. */
  readonly epsilons: number;
  readonly at: Path;
  /** The worst entry, where the error is that of one. */
  readonly entry?: Entry;
  /** What is amiss at that place, if the result is not of the form of an answer: "is not upper triangular". */
  readonly flaw?: string;
}

/** What a text calls a place in the answer. */
export type Naming = (at: Path) => string;

const inResult: Naming = (at) => pathText(["result", ...at]);

/** One number of the result beside its truth. A complex value counts by its larger part. */
export interface Entry {
  readonly at: Path;
  readonly found: unknown;
  readonly truth: Truth;
  readonly gap: Rational;
  readonly size: Rational;
}

/** A result that is not of the form of an answer. */
export class Mismatch extends Error {
  readonly discrepancy: Discrepancy;

  constructor(at: Path, flaw: string) {
    super(`${inResult(at)} ${flaw}`);
    this.discrepancy = { epsilons: Number.POSITIVE_INFINITY, at, flaw };
  }
}

/** The result is not laid out as an answer, whatever its numbers are. */
export class WrongShape extends Mismatch {}

/** The result would be right, if it were read by a convention that is not lastbit's. */
export class OtherConvention extends WrongShape {}

export function exactValue(found: unknown, at: Path): Rational {
  if (Number.isFinite(found)) return Rational.of(found as number);
  try {
    if (isNumeral(found)) return parseRational(found);
  } catch (thrown) {
    if (thrown instanceof LastbitError && thrown.code === "too-large")
      throw new Mismatch(at, `cannot be read: ${thrown.message}`);
    // Text that only starts as a number is reported below, like any other text.
  }
  throw new (Array.isArray(found) ? WrongShape : Mismatch)(at, `is ${quoted(found)}, not a finite number`);
}

export function listOf(found: unknown, length: number, at: Path): readonly unknown[] {
  if (Array.isArray(found) && found.length === length) return found;
  const shape = Array.isArray(found) ? `a list of ${found.length}` : quoted(found);
  throw new WrongShape(at, `has the wrong shape: it is ${shape}, but must be a list of ${length}`);
}

/** Past this many binades, the lesser of two numbers is lost in their difference. */
const FAR_APART = 4096;

/** x − y. Where that would be as long as the gap between their exponents, it falls short by a negligible part. */
function difference(x: Rational, y: Rational): Rational {
  if (x.isZero || y.isZero || Math.abs(x.binade - y.binade) <= FAR_APART) return x.minus(y);
  const greater = x.binade > y.binade ? x : y.negated();
  return greater.minus(greater.scaled(2 - FAR_APART));
}

/** To the nearest point of the enclosure, so that no error is ever overstated. */
function gapBetween(found: Rational, truth: Real): Rational {
  const { lower, upper } = truth.enclose(JUDGING_BITS);
  const above = difference(found, upper);
  if (above.sign > 0) return above;
  const below = difference(lower, found);
  return below.sign > 0 ? below : Rational.ZERO;
}

/** Zero for an entry that cannot be told from it, and that no normwise error could tell from it either. */
export function withoutNegligible(truth: Truth): Truth {
  if (Array.isArray(truth)) return truth.map(withoutNegligible);
  if (truth instanceof Parts) return { re: withoutNegligible(truth.re), im: withoutNegligible(truth.im) };
  try {
    if (truth instanceof Real) truth.enclose(JUDGING_BITS);
    return truth;
  } catch (thrown) {
    if (thrown instanceof NegligibleEntry) return Rational.ZERO;
    throw thrown;
  }
}

function entryOf(found: unknown, truth: Truth, at: Path): Entry {
  if (truth instanceof Real && !isComplex(found)) {
    return { at, found, truth, gap: gapBetween(exactValue(found, at), truth), size: magnitude(truth) };
  }
  const [given, wanted] = [asComplex(found), asComplex(truth)];
  const parts = (["re", "im"] as const).map((key) => {
    const part = wanted[key];
    return entryOf(given[key], part instanceof Real ? part : Rational.ZERO, [...at, key]);
  });
  return { at, found, truth, gap: largest(parts.map((p) => p.gap)), size: largest(parts.map((p) => p.size)) };
}

function collect(found: unknown, truth: Truth, at: Path, entries: Entry[]): Entry[] {
  if (truth instanceof Real || isComplex(truth)) {
    entries.push(entryOf(found, truth, at));
  } else if (typeof truth !== "object") {
    if (found !== truth) throw new Mismatch(at, `is ${quoted(found)}, but the truth is ${quoted(truth)}`);
  } else if (Array.isArray(truth)) {
    const list = listOf(found, truth.length, at);
    for (let i = 0; i < truth.length; i++) collect(list[i], truth[i], [...at, i], entries);
  } else {
    if (typeof found !== "object" || found === null) {
      throw new Mismatch(
        at,
        `has the wrong shape: it must be an object with ${Object.keys(truth).join(", ")}`,
      );
    }
    for (const [key, child] of Object.entries(truth))
      collect(Reflect.get(found, key), child, [...at, key], entries);
  }
  return entries;
}

/** gap/size in units of ε. It is 0 only if the gap is, however far under the range of doubles it lies. */
export function inEpsilons(gap: Rational, size: Rational): number {
  if (gap.isZero) return 0;
  if (size.isZero) return Number.POSITIVE_INFINITY;
  return toDouble(gap.over(size).scaled(52)) || Number.MIN_VALUE;
}

function valueText(value: unknown): string {
  if (isComplex(value)) return `(${valueText(value.re)}) + (${valueText(value.im)})i`;
  if (!(value instanceof Real)) return String(value);
  // Spelt as the result is, where a double can hold it, so that the digits line up.
  const { lower } = value.enclose(JUDGING_BITS);
  return lower.isZero || Math.abs(lower.binade) < 1021 ? String(toDouble(lower)) : toDecimal(lower, 17);
}

/** Each number of a result beside its truth. */
export function entriesOf(result: unknown, truth: Truth): Entry[] {
  return collect(result, truth, [], []);
}

/** A result of the wrong form is infinitely wrong. */
export function unlessMismatched(measure: () => Discrepancy): Discrepancy {
  try {
    return measure();
  } catch (thrown) {
    if (!(thrown instanceof Mismatch)) throw thrown;
    return thrown.discrepancy;
  }
}

/** The error of `result`, in exact arithmetic up to the last division. */
export function measureError(
  result: unknown,
  truth: Truth,
  measure: ForwardMeasure,
  leastNorm = Rational.ZERO,
): Discrepancy {
  const judged = measure === "normwise" ? withoutNegligible(truth) : truth;
  return unlessMismatched(() => worstOf(entriesOf(result, judged), measure, leastNorm));
}

/** The same for each vector of an answer on its own. The first index of an entry is that of its vector. */
export function errorsByVector(result: unknown, truth: Truth, measure: ForwardMeasure): Discrepancy[] {
  const vectors: Entry[][] = [];
  for (const entry of entriesOf(result, truth)) {
    const k = entry.at.find((key) => typeof key === "number") ?? 0;
    vectors[k] ??= [];
    vectors[k].push(entry);
  }
  return vectors.map((entries) => worstOf(entries, measure, Rational.ZERO));
}

function worstOf(entries: readonly Entry[], measure: ForwardMeasure, leastNorm: Rational): Discrepancy {
  const norm = measure === "normwise" ? largest([leastNorm, ...entries.map(({ size }) => size)]) : undefined;
  let worst: Discrepancy = { epsilons: 0, at: [] };
  for (const entry of entries) {
    const epsilons = inEpsilons(entry.gap, norm ?? entry.size);
    if (epsilons > worst.epsilons) worst = { epsilons, at: entry.at, entry };
  }
  return worst;
}

export function discrepancyText(
  { epsilons, at, entry, flaw }: Discrepancy,
  measure: Measure,
  name = inResult,
): string {
  if (entry) return `${name(at)} is ${valueText(entry.found)}, but the truth is ${valueText(entry.truth)}`;
  if (flaw) return `${name(at)} ${flaw}`;
  return epsilons === 0 ? "the result is exact" : `the ${measure} error of the result is too large`;
}
