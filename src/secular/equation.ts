/** The secular function of an arrowhead matrix or a rank-one update, with a sign that is never wrong. */
import { DoubleDouble } from "../arithmetic/double-double.js";
import { twoProduct, twoSum } from "../arithmetic/error-free.js";
import type { Precise } from "../arithmetic/field.js";
import { Quotient } from "../arithmetic/quotient.js";
import { Wide } from "../arithmetic/wide.js";
import { WideDoubleDouble } from "../arithmetic/wide-double-double.js";

/** c(λ) = slope·λ + numerator/denominator: λ − corner for an arrowhead, and 1/rho for an update. */
export interface LinearPart {
  readonly slope: 0 | 1;
  readonly numerator: number;
  readonly denominator: number;
}

/** A value, and the sum of the magnitudes of its terms. */
interface Estimate {
  readonly value: Wide;
  readonly size: Wide;
}

/** With the data within 2^±200 and the point within 2^±400, no step in double-doubles leaves the range. */
const PLAIN_DATA = 2 ** 200;
const PLAIN_POINT = 2 ** 400;

function isWithin(x: number, reach: number): boolean {
  return Math.abs(x) <= reach && Math.abs(x) >= 1 / reach;
}

function isPlainPoint(x: Wide): boolean {
  return x.sign === 0 || isWithin(x.nearestDouble(), PLAIN_POINT);
}

function ifClear({ value, size }: Estimate, relativeError: number): Wide | undefined {
  return value.abs().compare(size.times(relativeError)) > 0 ? value : undefined;
}

/** g(λ) = c(λ) + Σ z_j²/(d_j − λ), which increases between its poles. No z_j is zero. */
export class SecularEquation {
  readonly #poles: Float64Array;
  readonly #weights: Float64Array;
  readonly #linear: LinearPart;
  readonly #isPlain: boolean;

  constructor(poles: readonly number[], weights: readonly number[], linear: LinearPart) {
    this.#poles = Float64Array.from(poles);
    this.#weights = Float64Array.from(weights);
    this.#linear = linear;
    const data = [...poles, ...weights, linear.numerator, linear.denominator];
    this.#isPlain = data.every((x) => x === 0 || isWithin(x, PLAIN_DATA));
  }

  /**
   * About g(origin + offset), with its true sign: in doubles, else in double-doubles, and else exactly, which alone takes
   * more than O(n). The offset may go up to 9/16 of the way from the origin to a pole, so no d_j − origin − offset cancels.
   */
  at(origin: Wide, offset: Wide): Wide {
    const error = (this.#poles.length + 6) * Number.EPSILON;
    const [o, mu] = [origin.nearestDouble(), offset.nearestDouble()];
    const isPlain = this.#isPlain && isPlainPoint(origin) && isPlainPoint(offset);
    const precise = (): Estimate =>
      isPlain ? this.#inDoubleDoubles(o, mu) : this.#estimate(WideDoubleDouble.of, origin, offset);
    return (
      (isPlain && ifClear(this.#inDoubles(o, mu), error)) ||
      ifClear(precise(), error * error) ||
      this.#estimate(Quotient.of, origin, offset).value
    );
  }

  #inDoubles(origin: number, offset: number): Estimate {
    const { slope, numerator, denominator } = this.#linear;
    const shifted = slope * origin + numerator / denominator;
    let [value, size] = [shifted + slope * offset, Math.abs(shifted) + slope * Math.abs(offset)];
    for (let j = 0; j < this.#poles.length; j++) {
      const term = (this.#weights[j] * this.#weights[j]) / (this.#poles[j] - origin - offset);
      value += term;
      size += Math.abs(term);
    }
    return { value: Wide.of(value), size: Wide.of(size) };
  }

  #estimate<Value extends Precise<Value>>(
    lift: (x: Wide | number) => Value,
    origin: Wide,
    offset: Wide,
  ): Estimate {
    const { slope, numerator, denominator } = this.#linear;
    const [o, mu] = [lift(origin), lift(offset)];
    const terms = [o.times(slope), mu.times(slope), lift(numerator).over(denominator)];
    for (const [j, z] of this.#weights.entries())
      terms.push(lift(z).times(z).over(lift(this.#poles[j]).minus(o).minus(mu)));
    return {
      value: terms.reduce((sum, term) => sum.plus(term)).rounded(),
      size: terms.reduce((sum, term) => sum.plus(term.rounded().abs()), Wide.ZERO),
    };
  }

  /** As `#estimate` in double-doubles, but several times as fast. */
  #inDoubleDoubles(origin: number, offset: number): Estimate {
    const { slope, numerator, denominator } = this.#linear;
    const constant = DoubleDouble.of(numerator).over(denominator);
    let { high, low } = constant.plus(slope * origin).plus(slope * offset);
    let size = Math.abs(constant.high) + slope * (Math.abs(origin) + Math.abs(offset));
    for (let j = 0; j < this.#poles.length; j++) {
      const shifted = twoSum(this.#poles[j], -origin);
      const rough = twoSum(shifted[0], -offset);
      const gap = twoSum(rough[0], rough[1] + shifted[1]);
      const square = twoProduct(this.#weights[j], this.#weights[j]);
      const term = square[0] / gap[0];
      const back = twoProduct(term, gap[0]);
      const sum = twoSum(high, term);
      high = sum[0];
      low += sum[1] + (square[0] - back[0] - back[1] + square[1] - term * gap[1]) / gap[0];
      size += Math.abs(term);
    }
    return { value: Wide.of(high + low), size: Wide.of(size) };
  }
}
