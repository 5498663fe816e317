import { mapValues } from "../../core/record.js";

const single = new Float32Array(1);
const bits = new Uint32Array(single.buffer);

/** The binary32 number next to x on the side of zero. */
function stepInward(x: number): number {
  single[0] = x;
  if (x !== 0) bits[0] -= 1;
  return single[0];
}

/** Toward zero, so that a bound such as x < 1 still holds; and never to zero, so that x > 0 does. */
function truncated(x: number): number {
  const nearest = Math.fround(x);
  return (Math.abs(nearest) > Math.abs(x) ? stepInward(nearest) : nearest) || Math.sign(x) * 2 ** -149;
}

/** Numbers that differ still do, and in the same order: those a few ulps apart are then so in binary32. */
function listInSingle(list: readonly number[]): number[] {
  const rounded = new Map<number, number>();
  const inward = [...new Set(list)].sort((a, b) => Math.abs(b) - Math.abs(a));
  for (const sign of [1, -1]) {
    let outer = Number.POSITIVE_INFINITY;
    for (const x of inward.filter((each) => Math.sign(each) === sign)) {
      const size = truncated(Math.abs(x));
      outer = size < outer ? size : stepInward(outer);
      rounded.set(x, sign * outer);
    }
  }
  return list.map((x) => rounded.get(x) ?? 0);
}

/** A value with every number in binary32. */
export function inSingle<T>(value: T): T {
  if (typeof value === "number") return truncated(value) as T;
  if (typeof value !== "object" || value === null) return value;
  if (Array.isArray(value))
    return (value.every((x) => typeof x === "number") ? listInSingle(value) : value.map(inSingle)) as T;
  return mapValues(value as Record<string, unknown>, inSingle) as T;
}
