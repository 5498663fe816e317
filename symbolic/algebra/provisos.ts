import type { Formula } from "../formula/tree.js";
import type { Factored } from "./factored.js";
import type { Factor } from "./factors.js";

/** What a symbolic computation took for granted of the parameters. Its result holds wherever all of that does. */
export class Provisos {
  /** Each is taken not to vanish. A divisor of an elimination is written nowhere. */
  readonly divisors = new Map<Factor, Formula | undefined>();
  /** A branch was taken that is the right one only where none of these vanishes. */
  readonly ties = new Map<Factor, Formula>();
  /** Where a function may have no value, by the text of the condition, such as "x < 0". */
  readonly domains = new Map<string, Formula>();

  divideBy(x: Factored, node?: Formula): void {
    for (const [factor, power] of x.powers)
      if (power > 0 && !this.divisors.has(factor)) this.divisors.set(factor, node);
  }
}
