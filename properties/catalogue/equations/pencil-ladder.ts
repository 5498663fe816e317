/** The ladder of generalized eigenvalues. A value is a point of the Riemann sphere, so a huge one may stand for infinity. */
import { range } from "../../../core/lists.js";
import { inverse } from "../../../oracle/complex/algebra.js";
import { matrixOf } from "../../../oracle/complex/matrix.js";
import type { Value } from "../../../oracle/complex/value.js";
import { INFINITE } from "../../../oracle/equations/pencil.js";
import { sum } from "../../../oracle/numbers/arithmetic.js";
import { once } from "../../../oracle/numbers/lazy.js";
import { Rational } from "../../../oracle/numbers/real.js";
import { toDouble } from "../../../oracle/numbers/rounding.js";
import {
  add,
  conjugate,
  type Exact,
  eachPart,
  exactParts,
  isZero,
  multiply,
  subtract,
  total,
} from "../answers/exact.js";
import { type Grid, gridParts, valueIn } from "../answers/grids.js";
import { listOf } from "../answers/measure.js";
import { alignAscending, isComplex } from "../answers/spectrum.js";
import { largest } from "../answers/truth.js";
import type { Problem } from "../declarations/family.js";
import { asList } from "../matrix/ladders/forms.js";
import {
  ENTRYWISE_LIMIT,
  type Ladder,
  type Measures,
  type Specimen,
  TIGHT_LIMIT,
} from "../matrix/ladders/ladder.js";
import { leastSingularValue } from "../matrix/ladders/rotations.js";
import { frobenius, greatest, length, moduli, modulus, near, quotient } from "../matrix/ladders/sizes.js";
import { matchedError } from "./matching.js";

const { ZERO } = Rational;

type Eigenvalue = Exact | typeof INFINITE;

/** α/β, as the parts of α and then those of β, of unit length. */
type Point = readonly number[];

/** Each language spells infinity in its own way, and SciPy's has a second part, which may be NaN. */
function withInfinities(result: unknown): unknown {
  const parts = isComplex(result) ? [result.re, result.im] : Array.isArray(result) ? [] : [result];
  if (parts.some((part) => typeof part !== "object" && /^[+-]?inf(inity)?$/i.test(String(part))))
    return INFINITE;
  if (Array.isArray(result)) return result.map(withInfinities);
  // Octave's array.
  const { entries } = Object(result);
  return Array.isArray(entries) ? { ...Object(result), entries: withInfinities(entries) } : result;
}

/** For a measure that compares place by place. */
export const alignPencil: Problem<never>["align"] = (result, truth, record) => {
  if (!Array.isArray(result) || !Array.isArray(truth)) return result;
  const finite = result.filter((value) => value !== INFINITE);
  const aligned = alignAscending(
    finite,
    truth.filter((value) => value !== INFINITE),
    record,
  ) as unknown[];
  return [...aligned, ...result.slice(finite.length).fill(INFINITE)];
};

const unit = (x: readonly number[]): Point => x.map((part) => part / Math.hypot(...x));

/** The chordal distance, |α·β′ − β·α′|. */
function chord([a, b, c, d]: Point, [e, f, g, h]: Point): number {
  return Math.hypot(a * g - b * h - (c * e - d * f), a * h + b * g - (c * f + d * e));
}

/** Not 1, since evenly spaced eigenvalues have another at the very middle of two. */
const OFF_CENTRE = Math.E / Math.PI;

function between(x: Point, y: Point): Point {
  // y is turned by the phase of yᴴx.
  const [re, im] = [
    x[0] * y[0] + x[1] * y[1] + x[2] * y[2] + x[3] * y[3],
    x[1] * y[0] - x[0] * y[1] + x[3] * y[2] - x[2] * y[3],
  ];
  const [c, s] = re === 0 && im === 0 ? [1, 0] : unit([re, im]);
  return unit(x.map((part, k) => part + OFF_CENTRE * (c * y[k] + (k % 2 ? s : -s) * y[k ^ 1])));
}

/** A and B, each scaled to norm 1, in doubles. */
class Pencil {
  readonly a: Grid<Exact>;
  readonly b: Grid<Exact>;
  private readonly norms: Rational[];
  private readonly parts: number[][][];

  constructor({ a, fields }: Specimen) {
    [this.a, this.b] = [a, (fields as { b: Grid<Exact> }).b];
    const norms = [a, this.b].map(frobenius);
    this.norms = norms.map((norm) => (norm.isZero ? largest(norms) : norm));
    this.parts = [a, this.b].flatMap((grid, k) =>
      gridParts(grid).map((part) => part.map((row) => row.map((x) => toDouble(x.over(this.norms[k]))))),
    );
  }

  pointOf(value: Eigenvalue): Point {
    if (value === INFINITE) return [1, 0, 0, 0];
    const { re, im } = exactParts(value);
    const parts = [re.times(this.norms[1]), im.times(this.norms[1]), this.norms[0], ZERO];
    const size = length(parts);
    return parts.map((part) => toDouble(part.over(size)));
  }

  /** σmin(βA − αB): the least change that makes α/β an eigenvalue. To first order it is the chordal error over the condition. */
  backwardError([a, b, c, d]: Point): number {
    const [p, q, r, s] = this.parts;
    const re = p.map((row, i) => row.map((x, j) => c * x - d * q[i][j] - a * r[i][j] + b * s[i][j]));
    const im = p.map((row, i) => row.map((x, j) => c * q[i][j] + d * x - a * s[i][j] - b * r[i][j]));
    if (im.every((row) => row.every((x) => x === 0))) return leastSingularValue(re);
    return leastSingularValue([
      ...re.map((row, i) => [...row, ...im[i].map((x) => -x)]),
      ...im.map((row, i) => [...row, ...re[i]]),
    ]);
  }

  /** Near a singular pencil every point is nearly an eigenvalue. This goes by the least such of a few. */
  condition(): number {
    return (
      1 /
      greatest(range(0, 5).map((k) => this.backwardError(unit([Math.cos(k), Math.sin(k), 8 ** (k - 2), 0]))))
    );
  }
}

/** For a λ′ that is far nearer to λ than rounding comes, (A − λ′B)⁻¹ is a multiple of x·yᴴ. */
const NUDGE = -64;

/** How far λ moves for a relative change of 1 in each entry: |y|ᵀ(|A| + |λ||B|)|x|/|yᴴBx|. */
function sensitivity(a: Grid<Exact>, b: Grid<Exact>, value: Exact): Rational {
  if (frobenius(b).isZero) return ZERO;
  const size = isZero(value)
    ? frobenius(a)
        .over(frobenius(b))
        .scaled(4 * NUDGE)
    : modulus(value);
  if (size.isZero) return ZERO;
  const beside = add(value, size.scaled(NUDGE));
  const shifted = a.map((row, i) => row.map((x, j) => subtract(x, multiply(beside, b[i][j]))));
  const w = inverse(matrixOf(shifted)).map((row) => row.map(near));
  const overlap = modulus(total(b.flatMap((row, i) => row.map((x, j) => multiply(x, w[j][i])))));
  const [e, f, sizes] = [a, b, w].map(moduli);
  const terms = e.flatMap((row, i) =>
    row.map((x, j) => x.plus(f[i][j].times(modulus(value))).times(sizes[j][i])),
  );
  return overlap.isZero ? ZERO : sum(terms).over(overlap);
}

function reciprocal(value: Eigenvalue): Eigenvalue {
  if (value === INFINITE || isZero(value)) return value === INFINITE ? ZERO : INFINITE;
  const square = exactParts(multiply(value, conjugate(value))).re;
  return eachPart(conjugate(value), (part) => part.over(square));
}

function upperRungs(
  found: Eigenvalue[],
  truth: Eigenvalue[],
  { a, b }: Pencil,
  limit: number,
): Omit<Measures, "ratios"> {
  /** An infinite value is 0 for B − μA. */
  const errorOver = (size: (i: number) => Exact) => (i: number, j: number) => {
    const [wanted, given] = [truth[i], found[j]].map((x) => (truth[i] === INFINITE ? reciprocal(x) : x));
    return given === INFINITE
      ? Number.POSITIVE_INFINITY
      : quotient(subtract(given, wanted as Exact), size(i));
  };
  const sizes = truth.map((value) => (value === INFINITE ? ZERO : modulus(value)));
  const bounds = truth.map((value, i) =>
    once(() => largest([sizes[i], value === INFINITE ? sensitivity(b, a, ZERO) : sensitivity(a, b, value)])),
  );
  const [relative, conditioned] = [errorOver((i) => sizes[i]), errorOver((i) => bounds[i]())];
  const cheapest = (i: number, j: number): number => (relative(i, j) <= limit ? relative : conditioned)(i, j);
  return {
    relative: () => matchedError(found.length, relative, limit),
    componentwise: () => matchedError(found.length, cheapest, limit, relative),
  };
}

export const pencilLadder: Ladder = {
  forms: 'a list of values, with "infinity" for an infinite one',
  answerIn: withInfinities,
  mayGiveUp: true,
  condition: (specimen) => new Pencil(specimen).condition(),
  measure: (result, specimen) => {
    const pencil = new Pencil(specimen);
    const found = listOf(asList(result), specimen.n, []).map((x, j) =>
      x === INFINITE ? x : valueIn(x, [j]),
    );
    const truth = (specimen.truth() as (Value | typeof INFINITE)[]).map((x) =>
      x === INFINITE ? x : near(x),
    );
    const [given, wanted] = [found, truth].map((values) => values.map((value) => pencil.pointOf(value)));
    const limit = TIGHT_LIMIT * specimen.unit;
    const backward = greatest(given.map((point) => pencil.backwardError(point)));
    // A value may stand for a true one if a small change can also take that about halfway there, whatever its multiplicity.
    const halfway = (i: number, j: number): number => pencil.backwardError(between(wanted[i], given[j]));
    const value =
      backward > limit
        ? backward
        : Math.max(
            backward,
            matchedError(specimen.n, halfway, limit, (i, j) => chord(wanted[i], given[j])),
          );
    return {
      ratios: [{ name: "chordal error over the condition number", value, limit: TIGHT_LIMIT }],
      ...upperRungs(found, truth, pencil, ENTRYWISE_LIMIT * specimen.unit),
    };
  },
};
