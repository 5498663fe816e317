import type { Dyadic } from "../dyadic.js";

/** A number that carries a bound on its own error, so that a sign read from it is never wrong. */
export interface Guarded {
  plus(other: Guarded): Guarded;
  minus(other: Guarded): Guarded;
  times(other: Guarded): Guarded;
  over(other: Guarded): Guarded;
  negated(): Guarded;
  max(other: Guarded): Guarded;
  /** −1, 0 or 1. Gives up the attempt if the error leaves it open. */
  sign(): number;
  /** Proved zero. False says nothing. */
  readonly isZero: boolean;
  /** Doubles about the value, and one near it. Throws "out-of-range", naming `what`, if there are none. */
  bracket(what: string): Bracket;
}

export interface Bracket {
  readonly lower: number;
  readonly middle: number;
  readonly upper: number;
}

/** Makes the guarded numbers of one attempt from doubles or their exact sums and products. */
export type Lift = (x: Dyadic | number) => Guarded;

/** Ends an attempt whose precision was too low. */
export const UNCLEAR = new RangeError("The error bound leaves the answer open.");

/** Ends an attempt that has used up its work. */
export const EXHAUSTED = new RangeError("The work limit is reached.");

/** At least the next double above x (Rump, Zimmermann, Boldo and Melquiond). */
export function above(x: number): number {
  return x + (Math.abs(x) * (2 ** -53 + 2 ** -105) + Number.MIN_VALUE);
}

export function below(x: number): number {
  return -above(-x);
}

export function sum(terms: readonly Guarded[]): Guarded {
  if (terms.length === 1) return terms[0];
  // By halves, so that the error bound grows as log n.
  const half = terms.length >> 1;
  return sum(terms.slice(0, half)).plus(sum(terms.slice(half)));
}

export function greatest(values: readonly Guarded[]): Guarded {
  return values.reduce((most, value) => most.max(value));
}

export function least(values: readonly Guarded[]): Guarded {
  return greatest(values.map((value) => value.negated())).negated();
}

export function magnitude(x: Guarded): Guarded {
  return x.max(x.negated());
}

export function isPositive(x: Guarded): boolean {
  return x.sign() > 0;
}
