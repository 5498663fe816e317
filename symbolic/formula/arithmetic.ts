import type { Rational } from "../../oracle/numbers/real.js";
import type { Elementary, Formula } from "./tree.js";

/**
 * The numbers that a formula is evaluated in. Each operation is handed the node that asks for it.
 * Arithmetic on indices never comes here: while integers stay below 2⁵³ the evaluator does it, exactly.
 */
export interface Arithmetic<T> {
  /** An integer below 2⁵³. */
  integer(value: number, node: Formula): T;
  /** A literal, or a long factorial or binomial coefficient. */
  rational(value: Rational, node: Formula): T;
  pi(node: Formula): T;
  negate(x: T, node: Formula): T;
  plus(x: T, y: T, node: Formula): T;
  minus(x: T, y: T, node: Formula): T;
  times(x: T, y: T, node: Formula): T;
  over(x: T, y: T, node: Formula): T;
  /** With 0⁰ = 1. */
  integerPower(x: T, exponent: number, node: Formula): T;
  power(x: T, exponent: T, node: Formula): T;
  elementary(name: Elementary, x: T, node: Formula): T;
  /** The sign of x − y, for `if`, `min` and `max`. */
  compare(x: T, y: T, node: Formula): number;
  /** For numbers that stand for many: what covers both values of an `if` for which `compare` gave NaN. */
  either?(x: T, y: T): T;
  /** The value, if it is known to be rational: indices, bounds and `floor` need it. */
  asRational(x: T): Rational | undefined;
  /** What a value this long costs, in steps, beyond the one that every operation costs. */
  cost?(x: T): number;
}
