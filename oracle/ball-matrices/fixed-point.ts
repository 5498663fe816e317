/** Matrices in fixed point with one radius in the ∞-norm. Their products run in WebAssembly. */
import { flatten, range, toRows } from "../../core/lists.js";
import { Ball, dot, giveUpPrecision } from "../numbers/ball.js";
import { shift } from "../numbers/integer.js";
import { Rational } from "../numbers/real.js";
import { approximateInverse, rowNorm } from "../verified/doubles.js";
import {
  DIGIT_BITS,
  entryAt,
  fromDoubles,
  levelOf,
  minusIdentity,
  negated,
  type Sliced,
  toDoubles,
} from "../verified/sliced.js";
import * as sums from "../verified/sums.js";
import type { BallMatrix } from "./arithmetic.js";
import type { Ring } from "./ring.js";

/** A bound needs few bits. It is kept as a ball that holds it. */
const BOUND_BITS = 30;

/** The matrices within `radius` of mid·2^exponent, whose norm is at most `norm`. */
interface Fixed {
  readonly mid: Sliced;
  readonly exponent: number;
  readonly norm: Ball;
  readonly radius: Ball;
}

const bound = (x: Rational | number): Ball => Ball.of(Rational.of(x), BOUND_BITS);
const power = (exponent: number): Ball => Ball.ONE.scaled(exponent);

/** The radius of `sliced`, which is entry by entry, joins the other. The first slice is put at level 0. */
function fixed(sliced: Sliced, exponent: number, radius: Ball): Fixed {
  const { rows, slices } = sliced;
  const top = slices[0]?.level ?? 0;
  const doubles = toDoubles(sliced);
  // The first term is over the errors of `toDoubles`, and the factor over those of the sums.
  const size = slices.length === 0 ? 0 : rows * 2 ** -28 + rowNorm(doubles) * (1 + 2 ** -30);
  return {
    mid: {
      ...sliced,
      slices: slices.map((slice) => ({ ...slice, level: slice.level - top })),
      radius: Rational.ZERO,
    },
    exponent: exponent + DIGIT_BITS * top,
    norm: bound(size).scaled(doubles.exponent + exponent),
    radius: radius.plus(bound(sliced.radius.times(rows)).scaled(exponent), BOUND_BITS),
  };
}

/** The midpoints over 2^exponent, down to the level `floor`. Each is less than one unit of it off. */
function slicesOf(balls: readonly Ball[], rows: number, exponent: number, floor: number): Sliced {
  const levels: Int32Array[] = [];
  balls.forEach((x, place) => {
    let rest = shift(x.mid, x.exponent - exponent - DIGIT_BITS * floor);
    for (let k = 0; rest !== 0n; k++) {
      const digit = BigInt.asIntN(DIGIT_BITS, rest);
      levels[k] ??= new Int32Array(balls.length);
      levels[k][place] = Number(digit);
      rest = shift(rest - digit, -DIGIT_BITS);
    }
  });
  const slices = levels.map((digits, k) => ({
    level: floor + k,
    digits,
    largest: digits.reduce((most, digit) => Math.max(most, Math.abs(digit)), 0),
  }));
  const kept = slices.filter(({ largest }) => largest > 0).reverse();
  return { rows, columns: balls.length / rows, slices: kept, radius: Rational.ZERO };
}

/** The level that keeps `precision` bits of what is under 2^top. */
const floorUnder = (top: number, precision: number): number => levelOf(top - precision);

export function toFixed(a: BallMatrix, precision: number): Fixed {
  const entries = flatten(a).filter((x) => !x.isZero);
  const top = entries.reduce((most, x) => Math.max(most, x.ceiling), Number.NEGATIVE_INFINITY);
  const lowest = entries.reduce((least, x) => Math.min(least, x.exponent), top);
  const floor = Math.max(floorUnder(0, precision), levelOf(lowest - top));
  const widest = entries.reduce((most, x) => Math.max(most, x.radiusTop), top - precision);
  const radius = power(widest + 1).times(Ball.integer(a.length), BOUND_BITS);
  return fixed(slicesOf(flatten(a), a.length, top, floor), top, radius);
}

/** Bits of a midpoint that are kept below its radius. */
const NOISE_BITS = 16;

export function toBalls({ mid, exponent, radius }: Fixed): BallMatrix {
  const unit = radius.ceiling - NOISE_BITS;
  const ballAt = (place: number): Ball => {
    const x = entryAt(mid, place);
    return new Ball(shift(x.numerator, x.exponent + exponent - unit), 2 ** NOISE_BITS + 1, unit);
  };
  return toRows(range(0, mid.rows * mid.columns).map(ballAt), mid.rows);
}

const identityLike = ({ mid }: Fixed): Fixed => fixed(negated(minusIdentity(mid.rows)), 0, Ball.ZERO);

const normCeiling = ({ norm, radius }: Fixed): number =>
  norm.plus(radius, BOUND_BITS).enclosure().upper.binade + 1;

function combination(weights: readonly Ball[], terms: readonly Fixed[], precision: number): Fixed {
  const top = Math.max(...terms.map((a, k) => normCeiling(a) + weights[k].ceiling));
  const floor = floorUnder(0, precision);
  const parts = terms.map(({ mid, exponent, norm, radius }, k) => {
    // A weight is cut where the rest of it times the norm is under the precision.
    const least = levelOf(exponent - Math.max(norm.ceiling, exponent - precision) - precision);
    const factors = slicesOf(Array(mid.columns).fill(weights[k]), 1, top - exponent, least);
    const doubt = power(Math.max(weights[k].radiusTop, top - exponent + DIGIT_BITS * least) + 1);
    const error = dot([weights[k].abs(), doubt], [radius, norm], BOUND_BITS);
    return { term: sums.scaledColumns(mid, factors), error };
  });
  const radius = parts.reduce((sum, { error }) => sum.plus(error, BOUND_BITS), Ball.ZERO);
  return fixed(
    sums.total(
      parts.map(({ term }) => term),
      floor,
    ),
    top,
    radius,
  );
}

function product(a: Fixed, b: Fixed, precision: number): Fixed {
  const exponent = a.exponent + b.exponent;
  const radius = dot([a.norm, a.radius, a.radius], [b.radius, b.norm, b.radius], BOUND_BITS);
  const finest = Math.max(normCeiling(a) + normCeiling(b) - precision, radius.ceiling - NOISE_BITS);
  return fixed(sums.total([sums.product(a.mid, b.mid)], levelOf(finest - exponent)), exponent, radius);
}

const shifted = (a: Fixed, c: number, precision: number): Fixed =>
  combination([Ball.ONE, Ball.integer(c)], [a, identityLike(a)], precision);

const widened = (a: Fixed, ceiling: number): Fixed => ({
  ...a,
  radius: a.radius.plus(power(ceiling), BOUND_BITS),
});

/** With W from doubles and E = I − WA, A⁻¹ = (I + E + E² + …)·W. Each step doubles the terms that W has taken in. */
function inverted(a: Fixed, precision: number): { inverse: Fixed; binade: number } {
  const doubles = toDoubles(a.mid);
  const rough = approximateInverse(doubles);
  let w = fixed(
    fromDoubles(rough, 0, floorUnder(Math.log2(rowNorm(rough)) | 0, 53)),
    -doubles.exponent - a.exponent,
    Ball.ZERO,
  );
  let e = combination([Ball.ONE, Ball.integer(-1)], [identityLike(a), product(w, a, precision)], precision);
  if (normCeiling(e) > -4) giveUpPrecision();
  const noise = Math.max(e.radius.ceiling, -precision);
  for (; normCeiling(e) > noise + 2; e = product(e, e, precision + 2 * normCeiling(e) + NOISE_BITS))
    w = combination([Ball.ONE, Ball.ONE], [w, product(e, w, precision + normCeiling(e))], precision);
  const inverse = widened(w, normCeiling(e) + normCeiling(w) + 1);
  return { inverse, binade: (normCeiling(a) - normCeiling(inverse)) / 2 };
}

export const fixedPoint: Ring<Fixed> = {
  identityLike,
  scaled: ({ mid, exponent, norm, radius }, places) => ({
    mid,
    exponent: exponent + places,
    norm: norm.scaled(places),
    radius: radius.scaled(places),
  }),
  shifted,
  combination,
  product,
  inverted,
  normCeiling,
  noiseCeiling: ({ radius }) => radius.ceiling,
  tailOf: () => ({ faintest: 0, widen: widened }),
  flushed: (a, binades) => (normCeiling(a) < -binades ? giveUpPrecision() : a),
};
