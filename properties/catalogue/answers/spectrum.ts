import type { Complex } from "../../../core/answer.js";
import type { Case } from "../../../core/case.js";
import { Real } from "../../../oracle/numbers/real.js";
import { toDouble } from "../../../oracle/numbers/rounding.js";
import { JUDGING_BITS, type Truth } from "./truth.js";

export function isComplex(value: unknown): value is Complex<unknown> {
  return typeof value === "object" && value !== null && "re" in value && "im" in value;
}

export function asComplex(value: unknown): Complex<unknown> {
  return isComplex(value) ? value : { re: value, im: 0 };
}

export function pointOf(value: unknown): [number, number] {
  const { re, im } = asComplex(value);
  const near = (part: unknown): number =>
    part instanceof Real ? toDouble(part.enclose(JUDGING_BITS).lower) : Number(part ?? Number.NaN);
  return [near(re), near(im)];
}

/** Closest pairs first. Sorting would not do: rounding can swap two values whose real parts are equal. */
function pairedByDistance(result: readonly unknown[], truth: readonly Truth[]): unknown[] {
  const found = result.map(pointOf);
  const pairs = truth
    .map(pointOf)
    .flatMap(([x, y], wanted) =>
      found.map(([u, w], given) => ({ wanted, given, gap: Math.hypot(x - u, y - w) })),
    )
    .sort((a, b) => a.gap - b.gap);
  const paired: unknown[] = [];
  const used = new Set<number>();
  for (const { wanted, given } of pairs) {
    if (wanted in paired || used.has(given)) continue;
    paired[wanted] = result[given];
    used.add(given);
  }
  return paired;
}

/** Anything that is not a whole spectrum is left as it is, for the measure to judge. */
function aligner(direction: number): (result: unknown, truth: Truth, record: Case) => unknown {
  return (result, truth, { indices }) => {
    if (!Array.isArray(result) || !Array.isArray(truth) || result.length !== truth.length) return result;
    if (indices !== undefined) return result;
    if (truth.some(isComplex)) return pairedByDistance(result, truth);
    return result.toSorted((a, b) => direction * (pointOf(a)[0] - pointOf(b)[0]));
  };
}

export const alignAscending = aligner(1);
export const alignDescending = aligner(-1);
