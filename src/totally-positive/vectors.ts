/** What eigenvectors and singular vectors have in common. */
import { LastbitError } from "../../core/error.js";
import { limit } from "../arithmetic/infinitesimal.js";
import { isNormal } from "../arithmetic/range.js";
import { Wide } from "../arithmetic/wide.js";

/** A component of a computed vector. */
export interface Component {
  readonly value: Wide;
  /** The sum of the sizes of its terms, to which its rounding error is proportional. */
  readonly size: Wide;
}

/** A value that is within rounding of its neighbour may be multiple, and its vector would have no right digit. */
export function requireSeparated(
  kind: string,
  values: readonly Wide[],
  index: number,
  closeness = 4 * Number.EPSILON,
): void {
  const value = limit(values[index]);
  for (const other of [values[index - 1], values[index + 1]]) {
    if (!other || limit(other).minus(value).abs().compare(value.abs().times(closeness)) > 0) continue;
    throw new LastbitError(
      "outside-domain",
      `${kind} ${index} is multiple, or too close to another for its vector to be found in doubles`,
    );
  }
}

/** a_0, b_0, a_1, b_1, …, a_{n−1}. */
export function interleaved<T>(a: readonly T[], b: (i: number) => T): T[] {
  return a.flatMap((entry, i) => (i === 0 ? [entry] : [b(i - 1), entry]));
}

export function normalized(x: readonly Wide[]): number[] {
  const length = x.reduce((sum, entry) => sum.hypot(entry), Wide.ZERO);
  return x.map((entry) => entry.over(length).nearestDouble());
}

export function leadingSign(x: readonly number[]): number {
  return Math.sign(x.find(isNormal) ?? 1);
}

export function withSign(x: readonly number[], sign: number): number[] {
  return x.map((entry) => (isNormal(entry) ? sign * entry : 0));
}
