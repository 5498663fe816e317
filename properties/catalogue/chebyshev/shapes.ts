import fc from "fast-check";
import type { Net } from "../../../core/answer.js";
import { fraction, listOfLength, scaled, signed, sometimesZero } from "../../generators/numbers.js";
import { combineShapes, type Shapes } from "../../generators/shapes.js";

/** In (0, 1), and with all its bits even where the draw is short: no enclosure could prove a sum of them zero. */
const share = fraction.map((f) => (f + Math.SQRT1_2) / Math.sqrt(3));

/** Intervals no longer than `longest`. */
export function intervalShapes(longest: number): Shapes<number[]> {
  const long = share.map((f) => f * longest);
  const short = fc.tuple(long, fc.integer({ min: 2, max: 16 })).map(([length, k]) => length / 2 ** k);
  const from = (start: fc.Arbitrary<number>, length: fc.Arbitrary<number>) => (): fc.Arbitrary<number[]> =>
    fc.tuple(start, length).map(([alpha, size]) => [alpha, alpha + size]);
  return {
    "from-zero": from(fc.constant(0), long),
    positive: from(scaled(-4, 1), long),
    negative: () => fc.tuple(sometimesZero(scaled(-4, 1)), long).map(([gap, size]) => [-gap - size, 0 - gap]),
    centered: () => fc.oneof(long, short).map((size) => [-size / 2, size / 2]),
    "around-zero": () => fc.tuple(long, share).map(([size, f]) => [-f * size, (1 - f) * size]),
    short: from(sometimesZero(signed(scaled(-4, 1))), short),
    "far-out": from(signed(scaled(2, 4)), long),
    longest: from(
      sometimesZero(signed(scaled(-4, 0))),
      scaled(-40, -5).map((gap) => longest * (1 - gap)),
    ),
  };
}

export function dimensionShapes(
  dimension: (order: number) => number,
  longest: number,
): Shapes<{ n: number; interval: number[] }> {
  return combineShapes({
    interval: intervalShapes(longest),
    n: { "from-zero": ({ n }) => fc.constant(dimension(n)) },
  });
}

export const oddAtMost = (order: number): number => order - 1 + (order % 2);

/** Points inside, at the ends, and near either end at every scale. */
export function pointsIn([alpha, beta]: readonly number[]): fc.Arbitrary<number[]> {
  const near = sometimesZero(scaled(-50, -3), 4);
  const point = fc.oneof(
    share.map((f) => alpha + (1.7 * f - 0.69) * (beta - alpha)),
    near.map((f) => alpha + f * (beta - alpha)),
    near.map((f) => beta - f * (beta - alpha)),
  );
  return fc.array(point, { minLength: 1, maxLength: 3 });
}

/** Coefficients of both signs, with zeros among them. The constant term of the last coordinate is not zero. */
export function coefficientsFor(lengths: readonly number[], coordinates: number): fc.Arbitrary<Net<number>> {
  const entry = signed(fc.tuple(share, fc.integer({ min: -4, max: 4 })).map(([f, k]) => f * 2 ** k));
  const net = (depth: number, isFirst: boolean): fc.Arbitrary<Net<number>> => {
    if (depth === lengths.length) return listOfLength(coordinates, isFirst ? entry : sometimesZero(entry));
    return fc
      .tuple(net(depth + 1, isFirst), listOfLength(lengths[depth] - 1, net(depth + 1, false)))
      .map(([first, rest]) => [first, ...rest]);
  };
  return net(0, true);
}
