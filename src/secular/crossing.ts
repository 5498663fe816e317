/** The zero of an increasing function whose signs are true, among numbers of 53 bits and any exponent. */
import { larger, smaller, Wide } from "../arithmetic/wide.js";

type Increasing = (x: Wide) => Wide;

/** Neighbours about a zero, or the zero twice. */
export type Crossing = readonly [below: Wide, above: Wide];

/** Adding this share of a number to it, or taking it away, rounds to its neighbour. */
const STEP = 0.51 * Number.EPSILON;

/** An end of a bracket. One that is a pole has no value. */
interface End {
  readonly x: Wide;
  readonly value?: Wide;
}

/** Halves the span of the exponents, and then that of the numbers. An end at 0 or ∞ is neared by the factor `leap`. */
function middle(low: Wide, high: Wide | undefined, leap: Wide): Wide {
  if (!high) return low.sign === 0 ? Wide.ONE : low.times(leap);
  if (low.sign === 0) return high.over(leap);
  return high.compare(low.times(4)) > 0 ? low.times(high).sqrt() : low.plus(high).times(0.5);
}

function secant(low: End, high: End | undefined): Wide | undefined {
  if (!low.value || !high?.value) return undefined;
  return low.x.plus(high.x.minus(low.x).times(low.value.over(low.value.minus(high.value))));
}

/** For 0 ≤ from. Every second step bisects, so the secant can at worst double the work. */
function positiveCrossing(f: Increasing, from: Wide, to: Wide | undefined): Crossing {
  let low: End = { x: from };
  let high: End | undefined = to && { x: to };
  let leap = Wide.of(2);
  for (let step = 0; ; step++) {
    let x = (step % 2 === 1 && secant(low, high)) || middle(low.x, high?.x, leap);
    if (high && low.x.sign > 0) {
      const [first, last] = [low.x.plus(low.x.times(STEP)), high.x.minus(high.x.times(STEP))];
      if (first.compare(last) > 0) return [low.x, high.x];
      x = larger(first, smaller(x, last));
    } else leap = leap.times(leap);
    const value = f(x);
    if (value.sign === 0) return [x, x];
    if (value.sign < 0) low = { x, value };
    else high = { x, value };
  }
}

/** f has one zero strictly between `from` and `to`, and is asked at neither. An end that is left out is infinite. */
export function crossing(f: Increasing, from: Wide | undefined, to: Wide | undefined): Crossing {
  if (from && from.sign >= 0) return positiveCrossing(f, from, to);
  if (to && to.sign <= 0) {
    const [below, above] = positiveCrossing((x) => f(x.negated()).negated(), to.negated(), from?.negated());
    return [above.negated(), below.negated()];
  }
  const { sign } = f(Wide.ZERO);
  if (sign === 0) return [Wide.ZERO, Wide.ZERO];
  return sign < 0 ? crossing(f, Wide.ZERO, to) : crossing(f, from, Wide.ZERO);
}
