/** The entries of a matrix that is computed in balls, as values that prove themselves one by one. */
import { UnprovableZero } from "../../core/error.js";
import { flatten, range } from "../../core/lists.js";
import type { Size } from "../../core/size.js";
import type { BallMatrix } from "../ball-matrices/arithmetic.js";
import { currentLimits, requireBits } from "../limits.js";
import { type Ball, giveUpPrecision } from "../numbers/ball.js";
import { once } from "../numbers/lazy.js";
import { type Enclosure, Rational, type Real } from "../numbers/real.js";
import { attempt, Computed } from "../numbers/rising.js";

/** What exact algebra says of an entry: its value, that it is irrational, or nothing. */
export type Knowledge = Rational | "irrational" | undefined;

export interface MatrixRoutes extends Size {
  /** Every entry at a working precision. It may give the precision up. */
  readonly balls: (precision: number) => BallMatrix;
  /** It may be dear, so it is asked only of an entry that stays around zero or a tie, or is wanted exactly. */
  readonly know: (i: number, j: number) => Knowledge;
  /** The entry in words, for an error. */
  readonly name: (i: number, j: number) => string;
}

/** Room for the bits that a matrix of modest norm and condition loses. */
const MARGIN = 40;

/** The last pass in balls, which all entries share. */
class Passes {
  readonly routes: MatrixRoutes;
  precision = 0;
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
    return this.balls;
  }
}

/** Whether a ball about zero is `zeroBits` narrower than the entries that have digits. Lost bits do not count. */
function isPastZeroLimit(ball: Ball, balls: BallMatrix): boolean {
  const tops = flatten(balls).flatMap((x) => (x.sign ? [x.top] : []));
  const top = tops.length > 0 ? tops.reduce((a, b) => Math.max(a, b)) : 0;
  return ball.radiusTop < top - currentLimits().zeroBits;
}

/** A formula takes its ball as it comes, and an entry that cannot be told from zero stops no other. */
class Entry extends Computed {
  private readonly passes: Passes;
  private readonly place: readonly [number, number];
  private readonly knowledge: () => Knowledge;

  constructor(passes: Passes, i: number, j: number) {
    const knowledge = once(() => passes.routes.know(i, j));
    super(
      (precision) => passes.atLeast(precision)?.[i][j] ?? giveUpPrecision(),
      () => {
        const known = knowledge();
        return known instanceof Rational ? known : undefined;
      },
    );
    this.passes = passes;
    this.place = [i, j];
    this.knowledge = knowledge;
  }

  override enclose(bits: number): Enclosure {
    requireBits(bits);
    const { passes, place } = this;
    const limits = currentLimits();
    for (let wanted = bits + MARGIN; ; ) {
      const balls = passes.atLeast(Math.min(wanted, limits.bits));
      const ball = balls?.[place[0]][place[1]];
      if (ball && ball.goodBits >= bits) return ball.enclosure();
      const { precision } = passes;
      if (ball && ball.sign === undefined && precision >= Math.min(2 * (bits + MARGIN), limits.bits)) {
        const known = this.knowledge();
        if (known instanceof Rational) return known.enclose();
        if (!known && precision >= limits.zeroBits && isPastZeroLimit(ball, balls)) throw this.undecided();
      }
      requireBits(precision + 1);
      wanted = ball?.sign ? precision + bits - ball.goodBits + MARGIN : 2 * precision;
    }
  }

  override equals(candidate: Rational): boolean | undefined {
    return this.knowledge() === "irrational" ? false : super.equals(candidate);
  }

  private undecided(): UnprovableZero {
    return new UnprovableZero(
      `${this.passes.routes.name(...this.place)} cannot be told from zero: it may be exactly zero, ` +
        `which no enclosure can prove (the zeroBits limit is ${currentLimits().zeroBits})`,
    );
  }
}

export function entriesFromBalls(routes: MatrixRoutes): Real[][] {
  const passes = new Passes(routes);
  return range(0, routes.rows).map((i) => range(0, routes.columns).map((j) => new Entry(passes, i, j)));
}
