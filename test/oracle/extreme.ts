import fc from "fast-check";

/** The range of binary exponents that the docs promise. */
export const RANGE = 2 ** 40;

/** Around the places where an integer of 29 to 33 bits ends, and so near the ends of the range that `count` of them just fit. */
export function extremeExponents(count) {
  const edges = [2 ** 28, 2 ** 29, 2 ** 30, 2 ** 31, 2 ** 32, Math.floor((RANGE - 2 ** 17) / count)];
  return fc
    .tuple(fc.constantFrom(...edges), fc.integer({ min: -200, max: 200 }), fc.constantFrom(1, -1))
    .map(([edge, offset, sign]) => sign * (edge + offset));
}
