/**
 * The ladder of an answer that no residual vouches for. Its error is held to what a few roundings of the inputs can
 * change, and the oracle measures that change on inputs that are really moved.
 */
import type { Rows } from "../../../core/answer.js";
import { errorRecord } from "../../../core/error.js";
import { flatten } from "../../../core/lists.js";
import { fromParts, partsOf, type Value } from "../../../oracle/complex/value.js";
import { requireBits, withLimits } from "../../../oracle/limits.js";
import type { Ball } from "../../../oracle/numbers/ball.js";
import { once } from "../../../oracle/numbers/lazy.js";
import { Rational, type Real } from "../../../oracle/numbers/real.js";
import { attempt, ballOf } from "../../../oracle/numbers/rising.js";
import { add, type Exact, exactParts } from "../answers/exact.js";
import { type Grid, minus, plus, valueGridIn } from "../answers/grids.js";
import { withoutNegligible } from "../answers/measure.js";
import { largest, type Truth } from "../answers/truth.js";
import {
  ENTRYWISE_LIMIT,
  LAX_ERROR,
  type Ladder,
  type Measures,
  type Specimen,
} from "../matrix/ladders/ladder.js";
import { entrywise, frobenius, moduli, modulus, near, quotient } from "../matrix/ladders/sizes.js";

export type ExactGrid = Grid<Exact>;

/** A problem whose answer is a matrix. */
export interface Forward {
  /** The limit of `stable`, in N·ε times the condition number. */
  readonly limit: number;
  /** The matrices that the answer depends on, A first. */
  readonly inputs: (specimen: Specimen) => readonly ExactGrid[];
  readonly answer: (inputs: readonly ExactGrid[]) => Rows<Value>;
  /** Lower bounds on the condition number times ‖X‖. Each is dear, so they are taken only until one suffices. */
  readonly sensitivities: (site: Site) => Iterable<Rational>;
  /** Whether the answer jumps within `Site.step` of these inputs. */
  readonly jumps?: (site: Site) => boolean;
  /** For an answer that may be written as a list or a number: the truth and a result as rows. */
  readonly forms?: {
    readonly ofTruth: (truth: Truth, specimen: Specimen) => Rows<Value>;
    readonly ofResult: (result: unknown, truth: Rows<Value>) => unknown;
  };
}

/** A difference is then known to a thousandth of ε. */
const NORMWISE_BITS = 64;
const FIRST_PRECISION = 192;

/** An entry that cannot be told from zero this far under the norm is taken for zero, as it would underflow beside 1. */
const NEGLIGIBLE_BITS = 1100;

/** After its first two, the bounds on a condition number never grow by this factor. */
const HOPELESS = 1024;

const partsIn = (answer: Rows<Value>): Real[] =>
  flatten(answer).flatMap((x) => Object.values<Real>({ ...partsOf(x) }));

function mapParts(answer: Rows<Value>, convert: (part: Real) => Rational): ExactGrid {
  return answer.map((row) => row.map(partsOf).map(({ re, im }) => fromParts(convert(re), convert(im))));
}

const highest = (binades: readonly number[]): number =>
  binades.reduce((a, b) => Math.max(a, b), Number.NEGATIVE_INFINITY);

/** An answer to `NORMWISE_BITS` of its norm. The balls are taken as they come, so no zero need be decided. */
export function roughly(answer: Rows<Value>): ExactGrid {
  const parts = partsIn(answer);
  for (let precision = FIRST_PRECISION; ; precision *= 2) {
    requireBits(precision);
    const balls = attempt((bits) => parts.map((x) => ballOf(x, bits)), precision);
    if (!balls) continue;
    // Only the entries themselves can say that they are all zero.
    if (precision > FIRST_PRECISION && !balls.some(({ sign }) => sign)) return mapParts(answer, near);
    const floor = highest(balls.map(({ top }) => top)) - NORMWISE_BITS;
    const cut = (ball: Ball): Rational => (ball.top < floor ? Rational.ZERO : ball.midpoint);
    if (balls.every(({ radiusTop }) => radiusTop <= floor))
      return mapParts(answer, (x) => cut(ballOf(x, precision)));
  }
}

/** To a double's digits and more. What no double can hold is zero, and so is a part that `mayStayZero` and seems to. */
function closePart(x: Real, mayStayZero: boolean): Rational {
  const ball = attempt((bits) => ballOf(x, bits), FIRST_PRECISION);
  const isZero = ball && (ball.ceiling < -1075 || (mayStayZero && !ball.sign));
  if (isZero) return Rational.ZERO;
  return withLimits({ zeroBits: NEGLIGIBLE_BITS }, () => near(withoutNegligible(x) as Real));
}

/** Entry by entry. A zero of the answer `before` a move is not proved again, which can only understate the change. */
function closely(answer: Rows<Value>, before?: ExactGrid): ExactGrid {
  return answer.map((row, i) =>
    row.map(partsOf).map(({ re, im }, j) => {
      const old = before && exactParts(before[i][j]);
      return fromParts(closePart(re, old?.re.isZero === true), closePart(im, old?.im.isZero === true));
    }),
  );
}

/** The inputs of one case, and its answer. */
export class Site {
  readonly specimen: Specimen;
  readonly inputs: readonly ExactGrid[];
  readonly truth: Rows<Value>;
  readonly x: ExactGrid;
  readonly size: Rational;
  /** The relative change of an input that a stable routine may make. */
  readonly step: number;
  private readonly forward: Forward;

  constructor(forward: Forward, specimen: Specimen) {
    this.forward = forward;
    this.specimen = specimen;
    this.inputs = forward.inputs(specimen);
    this.truth = forward.forms?.ofTruth(specimen.truth(), specimen) ?? (specimen.truth() as Rows<Value>);
    this.x = roughly(this.truth);
    this.size = frobenius(this.x);
    this.step = ENTRYWISE_LIMIT * specimen.unit;
  }

  /** How the answer changes when one input is moved by E. */
  change(input: number, e: ExactGrid): ExactGrid {
    return minus(roughly(this.forward.answer(this.inputs.with(input, plus(this.inputs[input], e)))), this.x);
  }

  /**
   * The condition number times ‖X‖; undefined where it is infinite. With `needed`, the search ends once a bound
   * reaches that, or is far from doing so.
   */
  sensitivity(needed?: Rational): Rational | undefined {
    let best = this.size;
    const shortfall = (): number => (needed ? quotient(needed, best) : Number.NaN);
    if (shortfall() <= 1) return best;
    return unlessLost(() => {
      let steps = 0;
      for (const bound of this.forward.sensitivities(this)) {
        best = largest([best, bound]);
        if (shortfall() <= 1) return best;
        if (++steps > 1 && shortfall() > HOPELESS) break;
      }
      return this.forward.jumps?.(this) ? undefined : best;
    });
  }

  /** Whether this sensitivity allows an error that tells nothing of the routine. */
  isLax(sensitivity: Rational | undefined): boolean {
    if (!sensitivity) return true;
    const condition = this.size.isZero ? 1 : quotient(sensitivity, this.size);
    return this.forward.limit * this.specimen.unit * condition >= LAX_ERROR;
  }

  /** Whether the format holds the answer's norm, with all its digits. */
  get fits(): boolean {
    return (
      this.size.isZero || Math.abs(this.size.binade) < (this.specimen.precision === "single" ? 125 : 1021)
    );
  }

  /** The largest error over Σ |∂x/∂a|·|a|, summed only until the errors are within their limit. */
  componentwise(gaps: ExactGrid, x: ExactGrid): number {
    let bound = moduli(x);
    for (const moved of this.withOneEntryMoved()) {
      if (entrywise(gaps, bound) <= this.step) break;
      const change = unlessLost(() => minus(closely(this.forward.answer(moved), x), x)) ?? [];
      bound = bound.map((row, i) =>
        row.map((sum, j) => sum.plus(modulus(change[i]?.[j] ?? Rational.ZERO).times(1 / this.step))),
      );
    }
    return entrywise(gaps, bound);
  }

  private *withOneEntryMoved(): Generator<readonly ExactGrid[]> {
    const { inputs, specimen, step } = this;
    for (const [k, input] of inputs.entries()) {
      const sizes = k === 0 && specimen.isDefinite ? specimen.entryBounds() : moduli(input);
      for (const [i, row] of input.entries()) {
        for (const [j, entry] of row.entries()) {
          const size = sizes[i][j].times(step);
          if (size.isZero) continue;
          const moves = entry instanceof Rational ? [size] : [size, fromParts(Rational.ZERO, size)];
          for (const move of moves) yield inputs.with(k, input.with(i, row.with(j, add(entry, move))));
        }
      }
    }
  }
}

/** undefined where inputs that are moved so little have no answer. */
function unlessLost<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (thrown) {
    if (["singular", "outside-domain", "out-of-range"].includes(errorRecord(thrown).code)) return undefined;
    throw thrown;
  }
}

function measuresAt(site: Site, result: unknown, { limit, forms }: Forward): Measures {
  const { x, size, specimen } = site;
  const found = valueGridIn(forms ? forms.ofResult(result, x) : result, x.length, x[0].length);
  const gap = frobenius(minus(found, x));
  const sensitivity = site.fits ? site.sensitivity(gap.over(limit * specimen.unit)) : undefined;
  const isLax = site.isLax(sensitivity);
  const value = sensitivity && !isLax ? quotient(gap, sensitivity) : 0;
  const entries = once(() => closely(site.truth));
  return {
    ratios: [{ name: "error over the condition number", value, limit, error: quotient(gap, size) }],
    unmeasured: isLax ? "a few roundings of the input can change all of the answer" : undefined,
    componentwise: () => site.componentwise(minus(found, entries()), entries()),
    relative: () => entrywise(minus(found, entries()), entries()),
  };
}

/** The upper rungs take one more answer for each entry, so their cost grows as n⁵. */
const UNASKED_ORDER = 12;

export function forwardLadder(forward: Forward): Ladder {
  const sites = new WeakMap<Specimen, Site>();
  const siteOf = (specimen: Specimen): Site => {
    const site = sites.get(specimen) ?? new Site(forward, specimen);
    sites.set(specimen, site);
    return site;
  };
  return {
    needsNoTruth: true,
    unaskedOrder: UNASKED_ORDER,
    normOfAnswer: (specimen) => siteOf(specimen).size,
    measure: (result, specimen) => measuresAt(siteOf(specimen), result, forward),
    mayOverflow: (specimen) => {
      const site = siteOf(specimen);
      return !site.fits || site.isLax(site.sensitivity());
    },
    condition: (specimen) => {
      const site = siteOf(specimen);
      const sensitivity = site.sensitivity();
      return sensitivity ? quotient(sensitivity, site.size) : Number.POSITIVE_INFINITY;
    },
  };
}
