import { Dyadic } from "./dyadic.js";
import type { Precise } from "./field.js";
import type { Wide } from "./wide.js";

/** An exact quotient. It is never reduced, so it suits recurrences that use each value once. Immutable. */
export class Quotient implements Precise<Quotient> {
  private readonly numerator: Dyadic;
  private readonly denominator: Dyadic;

  private constructor(numerator: Dyadic, denominator: Dyadic) {
    this.numerator = numerator;
    this.denominator = denominator;
  }

  static of(x: Quotient | Wide | number): Quotient {
    return x instanceof Quotient ? x : new Quotient(Dyadic.of(x), Dyadic.ONE);
  }

  plus(term: Quotient | number): Quotient {
    const { numerator, denominator } = Quotient.of(term);
    const sum = this.numerator.times(denominator).plus(numerator.times(this.denominator));
    return new Quotient(sum, this.denominator.times(denominator));
  }

  minus(term: Quotient | number): Quotient {
    return this.plus(Quotient.of(term).times(-1));
  }

  times(factor: Quotient | number): Quotient {
    const { numerator, denominator } = Quotient.of(factor);
    return new Quotient(this.numerator.times(numerator), this.denominator.times(denominator));
  }

  over(divisor: Quotient | number): Quotient {
    const { numerator, denominator } = Quotient.of(divisor);
    return this.times(new Quotient(denominator, numerator));
  }

  /** With three roundings. */
  rounded(): Wide {
    return this.numerator.toWide().over(this.denominator.toWide());
  }
}
