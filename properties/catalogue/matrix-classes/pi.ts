import * as v from "valibot";
import { requireLength } from "../../../core/size.js";
import { sum } from "../../../oracle/numbers/arithmetic.js";
import type { Rational } from "../../../oracle/numbers/real.js";
import { stepUlps } from "../../generators/numbers.js";
import { exactly, inDoubles, type Scalar } from "../declarations/scalar.js";
import { reals } from "../declarations/schema.js";

/** A case's `pi`, which both layers get as it is and take their own numbers from. */
class Pi {
  readonly exact: Rational[];
  readonly #given: Scalar[];

  constructor(given: Scalar[]) {
    this.#given = given;
    this.exact = exactly(given);
  }

  /** The nearest doubles, unless they push the sum past 1, as those of "0.1" and "0.9" do. Then they are rounded down. */
  get doubles(): number[] {
    const nearest = inDoubles({ pi: this.#given }).pi;
    if (sum(nearest).compare(1) <= 0) return nearest;
    return nearest.map((x, j) => (this.exact[j].compare(x) < 0 ? stepUlps(x, -1) : x));
  }
}

export interface WithPi {
  readonly pi?: Pi;
}

export const piField = v.optional(
  v.pipe(
    reals,
    v.transform((given) => new Pi(given)),
  ),
);

export function validatePi({ pi }: WithPi, n: number): void {
  if (pi) requireLength("pi", pi.exact, n);
}
