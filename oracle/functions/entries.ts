/** The entries of a matrix that is computed in balls, as values that prove themselves one by one. */
import { LastbitError, NegligibleEntry } from "../../core/error.js";
import { flatten, range } from "../../core/lists.js";
import type { BallMatrix } from "../ball-matrices/arithmetic.js";
import { FARTHEST_BINADE } from "../ball-matrices/exponential.js";
import { currentLimits, requireBits } from "../limits.js";
import { type Ball, giveUpPrecision } from "../numbers/ball.js";
import { type Enclosure, Rational, type Real } from "../numbers/real.js";
import { attempt, Computed } from "../numbers/rising.js";

/** What exact algebra says of an entry: its value, that it is irrational, or nothing. */
export type Knowledge = Rational | "irrational" | undefined;

export interface MatrixRoutes {
  readonly order: number;
  /** Whether the matrix is the φ of the answer, which an error must then speak of. */
  readonly isEmbedded: boolean;
  /** The answer in words. */
  readonly name: string;
  /** Every entry at a working precision. It may give the precision up. */
  readonly balls: (precision: number) => BallMatrix;
  /** It may be dear, so it is asked only of an entry that stays around zero or a tie, or is wanted exactly. */
  readonly know: (i: number, j: number) => Knowledge;
}

/** Room for the bits that the least entry of a well conditioned matrix loses. */
const marginAt = (order: number): number => 24 + Math.ceil(5 * Math.log2(order));

/** A ball about zero that is this many bits under the largest entry may be a true zero. */
const SUSPECT_BITS = 32;

/** The last pass in balls, which all entries share. */
class Passes {
  readonly routes: MatrixRoutes;
  precision = 0;
  /** That of the largest entry whose sign is known. */
  top: number | undefined;
  private balls: BallMatrix | undefined;

  constructor(routes: MatrixRoutes) {
    this.routes = routes;
  }

  /** At this precision or a higher one; undefined if it was given up. */
  atLeast(precision: number): BallMatrix | undefined {
    if (precision <= this.precision) return this.balls;
    // A step of a quarter at least, or each of n² entries could ask for a pass of its own.
    const raised = Math.max(precision, Math.min(Math.ceil(1.25 * this.precision), currentLimits().bits));
    this.balls = attempt(this.routes.balls, raised);
    this.precision = raised;
    const tops = flatten(this.balls ?? []).flatMap((x) => (x.sign ? [x.top] : []));
    this.top = tops.length > 0 ? tops.reduce((a, b) => Math.max(a, b)) : undefined;
    return this.balls;
  }
}

/** A formula takes its ball as it comes, and an entry that cannot be told from zero stops no other. */
class Entry extends Computed {
  private readonly passes: Passes;
  private readonly i: number;
  private readonly j: number;
  private known: { readonly knowledge: Knowledge } | undefined;

  constructor(passes: Passes, i: number, j: number) {
    super((precision) => passes.atLeast(precision)?.[i][j] ?? giveUpPrecision());
    this.passes = passes;
    this.i = i;
    this.j = j;
  }

  override enclose(bits: number): Enclosure {
    requireBits(bits);
    const { passes } = this;
    const margin = marginAt(passes.routes.order);
    for (let wanted = bits + margin; ; ) {
      const ball = passes.atLeast(Math.min(wanted, currentLimits().bits))?.[this.i][this.j];
      if (ball && ball.goodBits >= bits) return ball.enclosure();
      const value = ball && !ball.sign ? this.valueNearZero(ball) : undefined;
      if (value) return value.enclose();
      requireBits(passes.precision + 1);
      wanted = passes.precision + (ball?.sign ? bits - ball.goodBits + margin : passes.precision);
    }
  }

  override exact(): Rational | undefined {
    const knowledge = this.knowledge();
    return knowledge instanceof Rational ? knowledge : undefined;
  }

  override equals(candidate: Rational): boolean | undefined {
    return this.knowledge() === "irrational" ? false : super.equals(candidate);
  }

  private knowledge(): Knowledge {
    this.known ??= { knowledge: this.passes.routes.know(this.i, this.j) };
    return this.known.knowledge;
  }

  /** undefined where more bits may tell. The bits that the whole matrix has lost do not count against `zeroBits`. */
  private valueNearZero(ball: Ball): Rational | undefined {
    const { top, precision } = this.passes;
    const { zeroBits } = currentLimits();
    const depth = (top ?? 0) - ball.radiusTop;
    const knowledge = depth > SUSPECT_BITS && this.knowledge();
    if (knowledge instanceof Rational) return knowledge;
    if (ball.ceiling < -FARTHEST_BINADE / 2)
      throw new LastbitError("out-of-range", `${this.name()} is under 2^-${FARTHEST_BINADE / 2}`);
    if (knowledge !== undefined || top === undefined || Math.min(depth, precision) < zeroBits)
      return undefined;
    throw new NegligibleEntry(
      `${this.name()} cannot be told from zero: it may be exactly zero, which no enclosure can prove ` +
        `(the zeroBits limit is ${zeroBits})`,
    );
  }

  private name(): string {
    const { i, j } = this;
    const { isEmbedded, name } = this.passes.routes;
    if (!isEmbedded) return `entry (${i}, ${j}) of ${name}`;
    return `the ${i % 2 === j % 2 ? "real" : "imaginary"} part of entry (${i >> 1}, ${j >> 1}) of ${name}`;
  }
}

export function entriesFromBalls(routes: MatrixRoutes): Real[][] {
  const passes = new Passes(routes);
  const indices = range(0, routes.order);
  return indices.map((i) => indices.map((j) => new Entry(passes, i, j)));
}
