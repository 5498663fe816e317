/** Polynomials of degree n that are hard for their roots or their values. The constant term is first. */
import fc from "fast-check";
import type { Complex } from "../../../core/answer.js";
import { range } from "../../../core/lists.js";
import { mapValues } from "../../../core/record.js";
import { listOfLength, scaled, signed } from "../../generators/numbers.js";
import type { Scope, Shapes } from "../../generators/shapes.js";
import { centred, upTo } from "../matrix/classes/blueprint.js";

type Entry = number | Complex<number>;

/** (x − root)·f. */
const withRoot = (f: readonly number[], root: number): number[] =>
  [...f, 0].map((c, k) => (f[k - 1] ?? 0) - root * c);

const fromRoots = (roots: readonly number[]): number[] => roots.reduce(withRoot, [1]);

function chebyshev(n: number): number[] {
  let [before, current] = [[1], [0, 1]];
  for (let k = 1; k < n; k++)
    [before, current] = [current, [0, ...current].map((c, j) => 2 * c - (before[j] ?? 0))];
  return current;
}

const leadingBy = (
  n: number,
  lower: fc.Arbitrary<number>,
  leading: fc.Arbitrary<number>,
): fc.Arbitrary<number[]> => fc.tuple(listOfLength(n, lower), leading).map(([rest, last]) => [...rest, last]);

const tiny = (...counts: number[]): fc.Arbitrary<number> =>
  fc.constantFrom(...counts).map((count) => 2 ** -count);

const realShapes: Shapes<number[]> = {
  integers: ({ n }) => leadingBy(n, upTo(4), fc.constantFrom(1, -1, 2, 3)),
  random: ({ n }) => leadingBy(n, centred, signed(scaled(-1, 0))),
  graded: ({ n }) => listOfLength(n + 1, signed(scaled(-12, 12))),
  wilkinson: ({ n }) => fc.constant(fromRoots(range(1, n + 1))),
  geometric: ({ n }) => fc.constant(fromRoots(range(0, n).map((k) => 2 ** -k))),
  multiple: ({ n }) => listOfLength(n, fc.constantFrom(1, 1, -1, 0.5, 0, 2)).map(fromRoots),
  clustered: ({ n }) =>
    fc
      .tuple(listOfLength(n, centred), tiny(6, 13, 26))
      .map(([roots, gap]) => fromRoots(roots.map((x, k) => (k < 3 ? 1 + gap * x : x)))),
  // xⁿ − 2(ax − 1)², which has two roots very near 1/a.
  mignotte: ({ n }) =>
    fc
      .integer({ min: 2, max: 200 })
      .map((a) => range(0, n + 1).map((k) => Number(k === n) + ([-2, 4 * a, -2 * a * a][k] ?? 0))),
  "tiny-leading": ({ n }) => leadingBy(n, centred, tiny(10, 20, 33)),
  chebyshev: ({ n }) => fc.constant(chebyshev(n)),
  "truncated-exp": ({ n }) =>
    fc.constant(range(0, n + 1).map((k) => range(1, k + 1).reduce((c, j) => c / j, 1))),
  "roots-of-unity": ({ n }) => fc.constant(range(0, n + 1).map((k) => (k === 0 ? -1 : Number(k === n)))),
  "near-a-root": ({ n }) => fc.constant(fromRoots(new Array(n).fill(1))),
};

const times = (x: Complex<number>, y: Complex<number>): Complex<number> => ({
  re: x.re * y.re - x.im * y.im + 0,
  im: x.re * y.im + x.im * y.re + 0,
});

const TURNS = fc.constantFrom({ re: 0, im: 1 }, { re: 0.5, im: 0.75 }, { re: -1, im: 0.5 });

/** ω·p(ωx), whose roots are those of p turned off the axes. With `keepsRoots` it is ω·p. */
function turned(f: readonly number[], turn: Complex<number>, keepsRoots: boolean): Entry[] {
  let power = turn;
  return f.map((re, k) => {
    if (k > 0 && !keepsRoots) power = times(power, turn);
    return times(power, { re, im: 0 });
  });
}

/** Each shape times a factor, which leaves its roots. */
export const coefficientShapes: Shapes<{ coefficients: Entry[] }> = mapValues(
  realShapes,
  (shape, name) => (scope: Scope) => {
    const factor = fc
      .tuple(fc.integer({ min: 1, max: 9 }), fc.constantFrom(0, 0, 20, -20))
      .map(([c, e]) => c * 2 ** e);
    const real = fc.tuple(shape(scope), factor).map(([f, c]) => f.map((x) => x * c + 0));
    const drawn: fc.Arbitrary<Entry[]> = scope.isComplex
      ? fc.tuple(real, TURNS).map(([f, turn]) => turned(f, turn, name === "near-a-root"))
      : real;
    return drawn.map((coefficients) => ({ coefficients }));
  },
);

export function pointsFor({
  isComplex,
  shape,
}: Scope & { readonly shape?: string }): fc.Arbitrary<{ points: Entry[] }> {
  const isNear = shape === "near-a-root";
  const part = signed(isNear ? scaled(-20, -2) : scaled(-4, 2));
  const point = fc.tuple(part, part).map(([x, im]): Entry => {
    const re = isNear ? 1 + x : x;
    return isComplex ? { re, im } : re;
  });
  return fc
    .integer({ min: 1, max: 4 })
    .chain((count) => listOfLength(count, point))
    .map((points) => ({ points }));
}
