/**
 * Trigonometric and hyperbolic spaces of dimension 2m + 1, in closed form. With L = β − α, X = sin((β−u)/2)/sin(L/2)
 * and Y = sin((u−α)/2)/sin(L/2), we have e^(±i(u−α)/2) = X + Y·e^(±iL/2), and so 1 = X² + 2cos(L/2)·XY + Y². The
 * B-basis is the terms of the m-th power of that sum. The same holds with sinh and cosh.
 */

import { LastbitError } from "../../core/error.js";
import { type Numbers, plain } from "../../core/typed-arrays.js";
import { invalid, requireOrder } from "../arguments.js";
import { binomials } from "../arithmetic/binomial.js";
import { twoSum } from "../arithmetic/error-free.js";
import { toEntry, Wide } from "../arithmetic/wide.js";
import { tabulate } from "../tabulate.js";
import {
  type ChebyshevSpace,
  checkedInterval,
  type Interval,
  MAX_DIMENSION,
  requirePoints,
} from "./space.js";

interface Harmonics {
  readonly odd: (x: number) => Wide;
  readonly even: (x: number) => Wide;
  /** `even` of half the length of the interval. Refuses an interval that has no B-basis. */
  readonly atHalfLength: (interval: Interval) => Wide;
}

const CIRCULAR: Harmonics = {
  odd: (x) => Wide.of(Math.sin(x)),
  even: (x) => Wide.of(Math.cos(x)),
  atHalfLength: ([alpha, beta]) => {
    // Near π the cosine magnifies the rounding of the length, so that rounding is put back.
    const [length, rounding] = twoSum(beta, -alpha);
    const cosine = Math.cos(length / 2) - Math.sin(length / 2) * (rounding / 2);
    if (length < 4 && cosine > 0) return Wide.of(cosine);
    const message = `a trigonometric space has a B-basis on an interval shorter than π, but the length is ${length}`;
    throw new LastbitError("outside-domain", message);
  },
};

function inRange(name: "sinh" | "cosh", x: number): Wide {
  const value = Math[name](x);
  if (Number.isFinite(value)) return Wide.of(value);
  throw new LastbitError(
    "out-of-range",
    `the interval calls for ${name}(${x}), which is too large for a double`,
  );
}

const HYPERBOLIC: Harmonics = {
  odd: (x) => inRange("sinh", x),
  even: (x) => inRange("cosh", x),
  atHalfLength: ([alpha, beta]) => inRange("cosh", (beta - alpha) / 2),
};

/** Entry [p][j] is the coefficient of tʲ in (1 + 2·even(L/2)·t + t²)^p. All are positive. */
function trinomialRows(m: number, atHalfLength: Wide): Wide[][] {
  const middle = atHalfLength.times(2);
  const rows = [[Wide.ONE]];
  for (let p = 0; p < m; p++) {
    const at = (j: number): Wide => rows[p][j] ?? Wide.ZERO;
    rows.push(
      tabulate(2 * p + 3, (j) =>
        at(j)
          .plus(at(j - 2))
          .plus(middle.times(at(j - 1))),
      ),
    );
  }
  return rows;
}

/** For f(ku), T[·][j] = Σ_r C(2k,r)·N[m−k][j−r]/N[m][j] · f(((2k−r)·α + r·β)/2). */
function transformation({ odd, even }: Harmonics, trinomial: Wide[][], [alpha, beta]: Interval): number[][] {
  const m = trinomial.length - 1;
  const binomial = tabulate(2 * m + 1, binomials);
  return tabulate(2 * m + 1, (i) => {
    const k = Math.ceil(i / 2);
    // The argument is not written kα + rL/2, which cancels where α < 0.
    const values = tabulate(2 * k + 1, (r) =>
      (i % 2 === 1 ? odd : even)((k - r / 2) * alpha + (r / 2) * beta),
    );
    return trinomial[m].map((whole, j) => {
      let sum = Wide.ZERO;
      for (let r = Math.max(0, j - 2 * (m - k)); r <= Math.min(j, 2 * k); r++) {
        sum = sum.plus(
          trinomial[m - k][j - r]
            .over(whole)
            .times(binomial[2 * k][r])
            .times(values[r]),
        );
      }
      return toEntry(sum, "matrix", i, j);
    });
  });
}

function basisValues(
  { odd }: Harmonics,
  weights: Wide[],
  interval: Interval,
  points: readonly number[],
): number[][] {
  requirePoints(points, interval);
  const [alpha, beta] = interval;
  const d = weights.length - 1;
  // Halving a subnormal distance would round it, and that far down both functions are the identity.
  const ofHalf = (distance: number): Wide =>
    distance < 2 ** -100 ? Wide.of(distance).over(2) : odd(distance / 2);
  const whole = ofHalf(beta - alpha);
  return points.map((u, row) => {
    const x = ofHalf(beta - u).over(whole);
    const y = ofHalf(u - alpha).over(whole);
    return weights.map((weight, j) =>
      toEntry(
        x
          .pow(d - j)
          .times(y.pow(j))
          .times(weight),
        "values",
        row,
        j,
      ),
    );
  });
}

function harmonicSpace(harmonics: Harmonics, n: number, interval: Interval): ChebyshevSpace {
  requireOrder("n", n, MAX_DIMENSION);
  if (n % 2 === 0) throw invalid("n", "odd", n);
  const ends = checkedInterval(interval);
  const m = (n - 1) / 2;
  const trinomial = trinomialRows(m, m === 0 ? Wide.ONE : harmonics.atHalfLength(ends));
  return {
    dimension: n,
    interval: ends,
    transformation: () => transformation(harmonics, trinomial, ends),
    basisValues: (points) => basisValues(harmonics, trinomial[m], ends, plain(points)),
    elevated: () => harmonicSpace(harmonics, n + 2, ends),
  };
}

/**
 * The span of 1, sin u, cos u, sin 2u, cos 2u, …, for an odd n and an interval shorter than π. The transformation has a
 * normwise error under n(1+R)ε, with R = max(|α|, |β|). Each basis value has a relative error under 4nε.
 */
export function trigonometricSpace(n: number, interval: Numbers): ChebyshevSpace {
  return harmonicSpace(CIRCULAR, n, plain(interval));
}

/**
 * The span of 1, sinh u, cosh u, sinh 2u, …, for an odd n. The error of the transformation is under n(1+R)ε, with
 * R = max(|α|, |β|): in each entry if 0 is not inside the interval, and otherwise normwise. Each basis value has a
 * relative error under 4n(1 + β − α)ε.
 */
export function hyperbolicSpace(n: number, interval: Numbers): ChebyshevSpace {
  return harmonicSpace(HYPERBOLIC, n, plain(interval));
}
