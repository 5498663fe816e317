import { countStep } from "../limits.js";
import { Ball } from "../numbers/ball.js";
import { shift } from "../numbers/integer.js";
import { ComplexBall } from "./complex-ball.js";

/** Covers the roundings of log₂|z|, of its multiples and of the sum of the errors, as in the discs. */
const SLACK = 1.01;

/** Past this, a multiple of log₂|z| has too few bits after its point. */
const MAX_BINADES = 2 ** 30;

/**
 * Σ coefficients[k]·zᵏ at an exact point, in plain integers. Step k has a unit that is `precision` bits under the
 * largest term once it is multiplied by |z|ᵏ, and cuts off under 3 units. Balls would cost several times as much, and
 * their rectangles grow at each turn. Undefined if z is 0, or too large or too small for that reckoning.
 */
export function valueAtPoint(
  coefficients: readonly Ball[],
  z: ComplexBall,
  precision: number,
): ComplexBall | undefined {
  const size = z.approximate().log2;
  const top = coefficients.reduce(
    (most, c, k) => Math.max(most, c.ceiling + k * size),
    Number.NEGATIVE_INFINITY,
  );
  if (!(Math.abs(top) + coefficients.length * Math.abs(size) < MAX_BINADES)) return undefined;
  const exponent = Math.min(...[z.re, z.im].filter(({ isZero }) => !isZero).map((part) => part.exponent));
  const [x, y] = [z.re, z.im].map((part) => shift(part.mid, part.exponent - exponent));
  const unitAt = (k: number): number => Math.floor(top - precision - k * size);
  let [re, im] = [0n, 0n];
  // In units of 2^(top − precision).
  let error = 0;
  for (let k = coefficients.length - 1; k >= 0; k--) {
    countStep();
    const [c, unit] = [coefficients[k], unitAt(k)];
    const places = unitAt(k + 1) + exponent - unit;
    const next = shift(re * x - im * y, places) + shift(c.mid, c.exponent - unit);
    im = shift(re * y + im * x, places);
    re = next;
    error += c.radius === 0 ? 3 : 3 + c.radius * 2 ** (c.exponent - unit);
  }
  // A ball's radius is short, so the bits far under it go.
  const dropped = Math.max(0, Math.ceil(Math.log2(error)) - 24);
  if (!Number.isFinite(dropped)) return undefined;
  const part = (mid: bigint): Ball =>
    new Ball(shift(mid, -dropped), (2 * SLACK * error) / 2 ** dropped + 1, unitAt(0) + dropped);
  return new ComplexBall(part(re), y === 0n ? Ball.ZERO : part(im));
}
