import { range } from "../../../core/lists.js";
import { alone, constant, isZero, over, product, raised, times } from "../../algebra/factored.js";
import type { Factor } from "../../algebra/factors.js";
import { degreeIn } from "../../algebra/polynomial.js";
import { refuse } from "../refusal.js";
import { type Affine, add, isFixed, isNeverNegative, scale, subtract, variable, ZERO } from "./affine.js";
import type { Counter, Region } from "./cones.js";
import { NO_SIGN } from "./gaps.js";
import { offsetOf } from "./offsets.js";
import { powerTerm, shifted, wholePower } from "./powers.js";
import { POSITIVE, Signs } from "./signs.js";
import type { Sign, Term, Terms } from "./terms.js";
import { requireNonzero } from "./zeros.js";

/** A factor of a loop, read as sequence(position), up to a constant and powers. */
interface Placed {
  readonly sequence: Factor;
  readonly position: Affine;
  readonly start: Affine;
}

/**
 * Sums and products of symbolic length. For a sequence g, let G(p + 1) = G(p)·g(p), or G(p) where g(p) is 0. Then
 * a product of nonzero g(p) from a to b − 1 is G(b)/G(a), and these values of G are the unknowns.
 */
export class Loops {
  private readonly terms: Terms;
  private readonly region: Region;
  private readonly sequences = new Set<Factor>();
  /** Of the positions of a sequence that differ by constants, the first that was met. */
  private readonly anchors = new Map<string, Affine>();

  constructor(terms: Terms, region: Region) {
    this.terms = terms;
    this.region = region;
  }

  /** Of a polynomial in the counter, or of a geometric progression. */
  sum(body: Term, counter: Counter): Term {
    const { terms } = this;
    const degree = this.degreeOf(body, counter);
    const at = (value: Affine): Term => shifted(terms, body, counter.variable, value);
    const length = terms.fromAffine(counter.length);
    if (degree !== undefined) {
      // Newton's series: Σ p(K) = Σ Δʳp(0)·C(length, r + 1).
      terms.work.spend(degree ** 2);
      let differences = range(0, degree + 1).map((k) => at([k]));
      const summands = range(0, degree + 1).map((r) => {
        const [first] = differences;
        differences = differences.slice(1).map((next, k) => terms.minus(next, differences[k]));
        return times(first, terms.choose(length, r + 1));
      });
      return terms.total(summands);
    }
    const signed = this.region.cone.isPointwise && this.signedSum(body, counter);
    if (signed) return signed;
    const ratio = this.hasOnlyPowersOf(body, counter) && over(at(add(variable(counter.variable), 1)), body);
    if (!ratio || this.changes(ratio, counter)) return refuse("a sum is neither polynomial nor geometric");
    const less = (x: Term): Term => terms.minus(x, constant(1));
    requireNonzero(terms, this.region, ratio);
    if (isZero(less(ratio))) return times(at(ZERO), length);
    requireNonzero(terms, this.region, less(ratio));
    return times(at(ZERO), over(less(wholePower(terms, ratio, length)), less(ratio)));
  }

  product(body: Term, counter: Counter): Term {
    if (isZero(body)) return constant(this.region.holds(add(counter.length, -1)) ? 0 : 1);
    const { terms } = this;
    requireNonzero(terms, this.region, body);
    return product([
      wholePower(terms, constant(body.coefficient), terms.fromAffine(counter.length)),
      ...[...body.powers].map(([factor, power]) => raised(this.productOfFactor(factor, counter), power)),
    ]);
  }

  /** For a count that is not negative. */
  factorial(count: Affine): Term {
    const { terms, region } = this;
    if (region.cone.isPointwise && !isFixed(count)) return this.unnamed(count, POSITIVE, []);
    const [naturals] = terms.integer(region.spare).term.powers.keys();
    const below = this.cumulative(naturals, [1]);
    return over(this.cumulative(naturals, add(count, 1)), below);
  }

  private changes(x: Term | undefined, counter: Counter): boolean {
    return this.terms.mentions(x, this.terms.integer(counter.variable));
  }

  /** Of a polynomial in the counter. */
  private degreeOf(x: Term, counter: Counter): number | undefined {
    const own = this.terms.integer(counter.variable);
    let degree = 0;
    for (const [factor, power] of x.powers) {
      const changing = this.terms.unknownsIn(factor).filter(({ parts }) => parts.has(own));
      if (changing.some((unknown) => unknown !== own || power < 0)) return undefined;
      degree += power * degreeIn(factor.polynomial, own.number);
    }
    return degree;
  }

  /** Whether the counter stands only in exponents. */
  private hasOnlyPowersOf(x: Term, counter: Counter): boolean {
    return [...x.powers.keys()].every((factor) => !this.changes(this.terms.asPower(factor).base, counter));
  }

  private productOfFactor(factor: Factor, counter: Counter): Term {
    const { terms } = this;
    const power = terms.asPower(factor);
    const { base, exponent } = power;
    if (!base || !this.changes(base, counter))
      return powerTerm(terms, { ...power, exponent: this.sum(exponent, counter) });
    if (terms.asUnknown(factor)?.kind !== "power")
      return this.region.cone.isPointwise
        ? this.signedSegment(factor, counter)
        : this.segment(factor, counter);
    if (this.changes(exponent, counter) || !power.isWhole)
      refuse("a product runs over powers with a changing base");
    return wholePower(terms, this.product(base, counter), exponent);
  }

  /** A sum of like signs has their sign. Its closed form may not show that: (1 − qᵏ)/(1 − q) has none at q = 1. */
  private signedSum(body: Term, { length }: Counter): Term | undefined {
    const { sign, isStrict } = new Signs(this.terms, this.region).of(body);
    if (Number.isNaN(sign) || !this.region.holds(add(length, -1))) return undefined;
    return times(constant(sign), this.unnamed(length, { sign: 1, isStrict }, [body]));
  }

  /** Where only its sign is wanted, a product need not cancel against others. */
  private signedSegment(factor: Factor, { length }: Counter): Term {
    const { terms } = this;
    const { sign, isStrict } = new Signs(terms, this.region).of(alone(factor));
    const size = this.unnamed(length, { sign: Math.abs(sign), isStrict }, [alone(factor)]);
    return sign < 0 ? times(size, wholePower(terms, constant(-1), terms.fromAffine(length))) : size;
  }

  private unnamed(end: Affine, sign: Sign, operands: readonly Term[]): Term {
    const { terms } = this;
    const length = terms.fromAffine(end);
    return terms.unknown(`product ${terms.unknowns.length}`, { kind: "product", end, sign }, [
      length,
      ...operands,
    ]).term;
  }

  private segment(factor: Factor, counter: Counter): Term {
    const { terms, region } = this;
    const [forward, backward] = [1, -1].map((direction) => this.placed(factor, counter, direction));
    const isBackward =
      forward.sequence === backward.sequence
        ? !region.holds(forward.start)
        : this.sequences.has(backward.sequence);
    const { sequence, position, start } = isBackward ? backward : forward;
    this.sequences.add(sequence);
    const rest = over(alone(factor), shifted(terms, alone(sequence), region.spare, position));
    if (!this.hasOnlyPowersOf(rest, counter)) refuse("a factor of a product has no closed form");
    const ends = over(
      this.cumulative(sequence, add(start, counter.length)),
      this.cumulative(sequence, start),
    );
    return times(this.product(rest, counter), ends);
  }

  /** Shifted to a standard place, so that the factors of different loops are seen to be one sequence. */
  private placed(factor: Factor, counter: Counter, direction: number): Placed {
    const { terms } = this;
    const { spare } = this.region;
    const changing = (x: Term): Factor => {
      const own = terms.integer(spare);
      const [first, second] = [...x.powers.keys()].filter((each) =>
        terms.mentions(terms.asPower(each).base, own),
      );
      return first && !second ? first : refuse("a factor of a product has no closed form");
    };
    const directed = changing(
      shifted(terms, alone(factor), counter.variable, scale(variable(spare), direction)),
    );
    const offset = offsetOf(terms, directed, spare);
    return {
      sequence: changing(shifted(terms, alone(directed), spare, subtract(variable(spare), offset))),
      position: add(scale(variable(counter.variable), direction), offset),
      start: direction > 0 ? offset : subtract(offset, counter.length, 1),
    };
  }

  /** G(position), by way of its anchor. */
  private cumulative(sequence: Factor, position: Affine): Term {
    const { terms, region } = this;
    const key = `product ${terms.keyOf(alone(sequence))} ${position.slice(1)}`;
    const end = this.anchors.get(key) ?? position;
    this.anchors.set(key, end);
    // With G(1) = 1, the G of 1, 2, 3, … is a factorial.
    const isFactorial =
      terms.asUnknown(sequence) === terms.integer(region.spare) && isNeverNegative(add(end, -1));
    const meaning = { kind: "product", end, sequence, sign: isFactorial ? POSITIVE : NO_SIGN } as const;
    const anchor = terms.unknown(`${key} ${end[0]}`, meaning, [alone(sequence), terms.fromAffine(end)]).term;
    const distance = position[0] - end[0];
    terms.work.spend(10 * Math.abs(distance));
    const between = range(Math.min(distance, 0), Math.max(distance, 0))
      .map((step) => shifted(terms, alone(sequence), region.spare, add(end, step)))
      .filter((value) => !isZero(value));
    for (const value of between) requireNonzero(terms, region, value);
    return times(anchor, raised(product(between), Math.sign(distance)));
  }
}
