/** "1e100000" has 232,000 bits. Where values share such a factor, the work is done without it and it goes back in last. */
import { Ball } from "./ball.js";
import { abs, gcd } from "./integer.js";
import { lazyReals, once } from "./lazy.js";
import { Rational, type Real } from "./real.js";

/** No double has longer terms or a longer exponent. */
const ORDINARY_BITS = 1100;
const ORDINARY = 1n << BigInt(ORDINARY_BITS);

export function isOrdinary({ numerator, denominator, exponent }: Rational): boolean {
  return Math.abs(exponent) <= ORDINARY_BITS && denominator < ORDINARY && abs(numerator) < ORDINARY;
}

/** A positive factor whose terms divide those of every value; `Rational.ONE` itself if there is no long one. */
export function sharedScale(values: Iterable<Real>): Rational {
  const long = new Set<Rational>();
  for (const x of values) {
    if (!(x instanceof Rational) || (!x.isZero && isOrdinary(x))) return Rational.ONE;
    if (!x.isZero) long.add(x);
  }
  let [numerator, denominator, exponent] = [0n, 0n, Number.POSITIVE_INFINITY];
  for (const x of long) {
    numerator = gcd(numerator, x.numerator);
    denominator = gcd(denominator, x.denominator);
    exponent = Math.min(exponent, x.exponent);
  }
  const scale = numerator === 0n ? Rational.ONE : Rational.ratio(numerator, denominator, exponent);
  return isOrdinary(scale) ? Rational.ONE : scale;
}

/** x over a `sharedScale` of values that include it. */
export function withoutScale(x: Rational, scale: Rational): Rational {
  if (scale === Rational.ONE || x.isZero) return x;
  const { numerator, denominator, exponent } = scale;
  return Rational.ratio(x.numerator / numerator, x.denominator / denominator, x.exponent - exponent);
}

/** x·scale^power for a positive scale. The power is written out only where an exact value is asked for. */
export function withScale(x: Real, scale: Rational, power = 1): Real {
  if (scale === Rational.ONE || (x instanceof Rational && x.isZero)) return x;
  if (x instanceof Rational && power <= 1) return x.times(scale.pow(power));
  const factor = once(() => scale.pow(power));
  return lazyReals(1, {
    enclose: (bits) => {
      const precision = bits + 64;
      const product = Ball.around(x.enclose(bits + 8), precision).times(
        Ball.of(scale, precision).pow(power, precision),
        precision,
      );
      return [product.enclosure()];
    },
    exact: () => [x.exact()?.times(factor())],
    equals: (_, t) => x.equals(t.over(factor()).reduced()),
  })[0];
}
