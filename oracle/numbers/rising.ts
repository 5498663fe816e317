import { LastbitError, UnprovableZero } from "../../core/error.js";
import { currentLimits, requireBits, requireTime } from "../limits.js";
import { Ball, TooWide } from "./ball.js";
import { lazyReals, once } from "./lazy.js";
import { type Enclosure, type Rational, Real } from "./real.js";

/** A group of values, given by a computation in balls. */
export interface BallRoutes {
  /** Every value at a working precision. It may give the precision up. */
  readonly balls: (precision: number) => readonly Ball[];
  /** Every value as a rational, or undefined if there is no such route. */
  readonly exact?: () => readonly Rational[] | undefined;
  /** Whether the exact route is the cheaper one, even for a few digits. */
  readonly prefersExact?: () => boolean;
  /**
   * Whether a true zero seems to be why these balls failed, so that no precision would help; undefined
   * where there is no telling. It only chooses a route, so it may be wrong.
   */
  readonly suspectsZero?: (balls: readonly Ball[] | undefined, precision: number) => boolean | undefined;
}

/** The result, or undefined if the precision was given up. */
export function attempt<T>(compute: (precision: number) => T, precision: number): T | undefined {
  requireTime();
  try {
    return compute(precision);
  } catch (error) {
    if (error instanceof TooWide) return undefined;
    throw error;
  }
}

/** Whole 64-bit words, with room for the bits that a small elimination loses. */
function firstPrecision(bits: number): number {
  return 64 * Math.ceil(bits / 64 + 1);
}

function undecidedZero(precision: number): UnprovableZero {
  return new UnprovableZero(
    `a value made of irrational numbers cannot be told from zero at ${precision} bits: it may be exactly zero, ` +
      `which no enclosure can prove (the zeroBits limit is ${currentLimits().zeroBits})`,
  );
}

/** The first answer that `decide` reaches without giving up, as the precision doubles up to its cap. */
export function atRisingPrecision<T>(decide: (precision: number) => T): T {
  for (let precision = 128; ; precision *= 2) {
    requireBits(precision);
    const outcome = attempt((bits) => ({ answer: decide(bits) }), precision);
    if (outcome) return outcome.answer;
    if (precision >= currentLimits().zeroBits) throw undecidedZero(precision);
  }
}

/** Raises the precision until every ball has `bits` good bits, or leaves for the exact route. */
function narrow(routes: BallRoutes, bits: number, least: number): { enclosures: Enclosure[]; lost: number } {
  const limits = currentLimits();
  const exactly = () => routes.exact?.()?.map((value) => value.enclose());
  let enclosures = routes.prefersExact?.() ? exactly() : undefined;
  let precision = Math.min(firstPrecision(bits + least), limits.bits);
  for (let pass = 0; !enclosures; pass++) {
    const balls = attempt(routes.balls, precision);
    const good = balls?.reduce((worst, ball) => Math.min(worst, ball.goodBits), precision + 1) ?? 0;
    if (balls && good >= bits) {
      return { enclosures: balls.map((ball) => ball.enclosure()), lost: precision - good };
    }
    const isLast = precision >= limits.bits;
    const suspected = good > 4 ? false : routes.suspectsZero?.(balls, precision);
    if (isLast || (suspected ?? pass > 0)) enclosures = exactly();
    if (enclosures) break;
    const cap = suspected === false ? limits.bits : bits + limits.zeroBits;
    if (suspected !== false && precision >= cap) throw undecidedZero(precision);
    if (isLast) requireBits(precision + 1);
    const wanted = good > 4 ? precision + Math.max(bits - good + 24, (pass * precision) >> 3) : 2 * precision;
    precision = Math.min(wanted, cap, limits.bits);
  }
  return { enclosures, lost: 0 };
}

/** `count` values from one computation in balls, which runs at whatever precision they are asked for. */
export function realsFromBalls(count: number, routes: BallRoutes): Real[] {
  const exact = once(() => routes.exact?.());
  const remembering = { ...routes, exact };
  let lost = 0;
  return lazyReals(count, {
    enclose: (bits) => {
      const narrowed = narrow(remembering, bits, lost);
      lost = narrowed.lost;
      return narrowed.enclosures;
    },
    exact: () => exact() ?? [],
  });
}

/** A formula is evaluated by recursion, so its depth must stay within the stack. */
const MAX_DEPTH = 500;
let depth = 0;

function nested<T>(evaluate: () => T): T {
  if (depth >= MAX_DEPTH) {
    throw new LastbitError(
      "too-large",
      `a formula is nested past the limit of ${MAX_DEPTH} irrational operations`,
    );
  }
  depth++;
  try {
    return evaluate();
  } finally {
    depth--;
  }
}

/**
 * One value given by a computation in balls. Another such value takes its ball as it comes, however wide,
 * so a zero inside a formula need not be decided.
 */
export class Computed extends Real {
  private readonly compute: (precision: number) => Ball;
  private readonly value: () => Rational | undefined;
  private best = { precision: 0, ball: Ball.ZERO };

  constructor(compute: (precision: number) => Ball, exact: () => Rational | undefined = () => undefined) {
    super();
    this.compute = compute;
    this.value = once(() => nested(exact));
  }

  ball(precision: number): Ball {
    if (precision > this.best.precision)
      this.best = { precision, ball: nested(() => this.compute(precision)) };
    return this.best.ball.rounded(precision);
  }

  override enclose(bits: number): Enclosure {
    requireBits(bits);
    const exact = () => {
      const value = this.value();
      return value && [value];
    };
    return narrow({ balls: (precision) => [this.ball(precision)], exact }, bits, 0).enclosures[0];
  }

  override exact(): Rational | undefined {
    return this.value();
  }
}

/** A ball about x for use at a working precision. It may be wide, and may give the precision up. */
export function ballOf(x: Real, precision: number): Ball {
  return x instanceof Computed ? x.ball(precision) : Ball.of(x, precision);
}
