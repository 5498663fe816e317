/** The spaces that solve a linear differential equation with constant coefficients. */
import { LastbitError } from "../../core/error.js";
import { range } from "../../core/lists.js";
import { dotProduct, minus, negate, sign, times } from "../numbers/arithmetic.js";
import { factorial } from "../numbers/combinatorics.js";
import { cos, cosh, exp, PI, sin, sinh } from "../numbers/elementary.js";
import { Rational, type Real } from "../numbers/real.js";
import { toDouble } from "../numbers/rounding.js";
import { hasRightSigns, type OrdinaryBasis, requireDimension, spaceOf } from "./osculating.js";
import { type Interval, requireInterval, type Space } from "./space.js";

/** One with im > 0 stands for a conjugate pair. */
export interface Root {
  readonly re: Rational;
  readonly im: Rational;
  readonly multiplicity: number;
}

const isBelowPi = (x: Rational): boolean => sign(minus(x, PI)) < 0;

/** 1, then f(ku) for the odd and the even f of each frequency k. `cycle` gives the derivatives of the odd one. */
function harmonicBasis(n: number, cycle: (x: Rational) => Real[]): OrdinaryBasis {
  requireDimension(n);
  const taylor = (x: Rational, count: number): Real[][] => [
    range(0, count).map((r) => Rational.of(Number(r === 0))),
    ...range(1, (n + 1) / 2).flatMap((k) => {
      const derivatives = cycle(x.times(k));
      const scale = (r: number): Rational => Rational.of(k).pow(r).over(factorial(r));
      return [0, 1].map((ahead) =>
        range(0, count).map((r) => times(scale(r), derivatives[(r + ahead) % derivatives.length])),
      );
    }),
  ];
  return { dimension: n, taylor, isOdd: (i) => i % 2 === 1 };
}

/** 1, sin u, cos u, sin 2u, …, for an odd n. */
export function trigonometricSpace(n: number, interval: Interval): Space {
  const basis = harmonicBasis(n, (x) => {
    const pair = [sin(x), cos(x)];
    return [...pair, ...pair.map(negate)];
  });
  if (n === 1 || isBelowPi(interval[1].minus(interval[0]))) return spaceOf(basis, interval);
  throw new LastbitError(
    "outside-domain",
    "a trigonometric space has a B-basis on an interval shorter than π only",
  );
}

/** 1, sinh u, cosh u, sinh 2u, …, for an odd n. */
export function hyperbolicSpace(n: number, interval: Interval): Space {
  return spaceOf(
    harmonicBasis(n, (x) => [sinh(x), cosh(x)]),
    interval,
  );
}

/** The Taylor coefficients of uˡ·e^(zu) are e^(zx) times complex rationals, which are kept exact. */
function rootTaylor({ re, im, multiplicity }: Root, x: Rational, count: number): Real[][] {
  const size = exp(re.times(x));
  const parts = [times(size, cos(im.times(x))), times(size, sin(im.times(x)))];
  let [p, q] = [[Rational.ONE], [Rational.ZERO]];
  for (let r = 1; r < count; r++) {
    p.push(
      re
        .times(p[r - 1])
        .minus(im.times(q[r - 1]))
        .over(r),
    );
    q.push(
      re
        .times(q[r - 1])
        .plus(im.times(p[r - 1]))
        .over(r),
    );
  }
  const timesU = (t: Rational[]): Rational[] => t.map((_, r) => x.times(t[r]).plus(t[r - 1] ?? 0));
  const rows: Real[][] = [];
  for (let power = 0; power < multiplicity; power++) {
    rows.push(p.map((_, r) => dotProduct(parts, [p[r], q[r].negated()])));
    if (!im.isZero) rows.push(p.map((_, r) => dotProduct(parts, [q[r], p[r]])));
    [p, q] = [timesU(p), timesU(q)];
  }
  return rows;
}

function requireRoots(roots: readonly Root[]): void {
  const refuse = (message: string): never => {
    throw new LastbitError("invalid-input", message);
  };
  if (!roots[0].re.isZero || !roots[0].im.isZero)
    refuse("roots[0] must be 0, so that the space holds the constants");
  for (const [k, root] of roots.entries()) {
    if (root.im.sign < 0) refuse(`roots[${k}].im must be at least 0`);
    const first = roots.findIndex(({ re, im }) => re.equals(root.re) && im.equals(root.im));
    if (first < k) refuse(`roots[${k}] repeats roots[${first}]`);
  }
}

function mixedBasis(roots: readonly Root[]): OrdinaryBasis {
  const dimension = roots.reduce((sum, { im, multiplicity }) => sum + multiplicity * (im.isZero ? 1 : 2), 0);
  requireDimension(dimension);
  requireRoots(roots);
  const isReflected = roots.every((root) =>
    roots.some(
      ({ re, im, multiplicity }) =>
        re.equals(root.re.negated()) && im.equals(root.im) && multiplicity === root.multiplicity,
    ),
  );
  const odd = roots.flatMap(({ re, im, multiplicity }) =>
    range(0, multiplicity).flatMap((power) =>
      (im.isZero ? [power] : [power, power + 1]).map((order) => re.isZero && order % 2 === 1),
    ),
  );
  return {
    dimension,
    taylor: (x, count) => roots.flatMap((root) => rootTaylor(root, x, count)),
    isOdd: (i) => isReflected && odd[i],
  };
}

/**
 * With ω the largest imaginary part, the B-basis exists while L·ω < π. Beyond that, the signs at the ends must be right
 * at lengths 1/(4ω) apart, which finds the critical length in the known cases but is no proof.
 */
export function mixedSpace(roots: readonly Root[], interval: Interval): Space {
  const basis = mixedBasis(roots);
  requireInterval(interval);
  const omega = roots.reduce((most, { im }) => (im.compare(most) > 0 ? im : most), Rational.ZERO);
  const reach = interval[1].minus(interval[0]).times(omega);
  for (let quarters = 13; reach.compare(quarters / 4) > 0; quarters++) {
    const tested = Rational.of(quarters / 4).over(omega);
    if (hasRightSigns(basis, [Rational.ZERO, tested])) continue;
    const cause = `its critical length is at most ${toDouble(tested)}, and the interval is longer`;
    throw new LastbitError("outside-domain", `the space has no normalized B-basis: ${cause}`);
  }
  return spaceOf(basis, interval);
}
