import type { Truth } from "../catalogue/answers/truth.js";

/** How Octave and MATLAB send an array: row by row. There a scalar, a list and a 1×1 matrix are one thing. */
interface FlatArray {
  readonly size: readonly number[];
  readonly entries: readonly unknown[];
}

function isFlatArray(value: object): value is FlatArray {
  const { size, entries } = value as Partial<FlatArray>;
  if (!Array.isArray(size) || !Array.isArray(entries) || size.length > 16) return false;
  const count = size.reduce((product, length) => product * length, 1);
  return (
    count === entries.length &&
    size.every((length) => Number.isInteger(length) && length >= 0 && length <= Math.max(count, 1e4))
  );
}

function dimensionsOf(truth: Truth | undefined): number[] {
  return Array.isArray(truth) ? [truth.length, ...dimensionsOf(truth[0])] : [];
}

function nested(entries: readonly unknown[], [length, ...inner]: readonly number[]): unknown {
  if (length === undefined) return entries[0];
  const step = entries.length / length;
  return Array.from({ length }, (_, i) => nested(entries.slice(i * step, (i + 1) * step), inner));
}

/** A result with its flat arrays nested as the truth is, where that only adds or drops dimensions of length 1. */
export function shapedLike(result: unknown, truth: Truth | undefined): unknown {
  if (typeof result !== "object" || result === null) return result;
  const partOf = (key: string | number): Truth | undefined =>
    typeof truth === "object" ? Reflect.get(truth, key) : undefined;
  if (Array.isArray(result)) return result.map((part, i) => shapedLike(part, partOf(i)));
  if (!isFlatArray(result))
    return Object.fromEntries(
      Object.entries(result).map(([key, part]) => [key, shapedLike(part, partOf(key))]),
    );
  if (result.entries.length === 0) return [];
  const squeezed = (size: readonly number[]): string => `${size.filter((length) => length !== 1)}`;
  const wanted = dimensionsOf(truth);
  return nested(
    result.entries,
    truth !== undefined && squeezed(wanted) === squeezed(result.size) ? wanted : result.size,
  );
}
