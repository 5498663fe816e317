import { LastbitError } from "../../core/error.js";
import { type Numbers, plain } from "../../core/typed-arrays.js";
import { invalid, requireFinite, requireOrder } from "../arguments.js";
import { twoProduct } from "../arithmetic/error-free.js";
import { isNormal } from "../arithmetic/range.js";
import { tabulate } from "../tabulate.js";
import {
  controlValues,
  localBasis,
  type Meeting,
  meetingsOf,
  type Root,
  risesFromBothEnds,
  solver,
  spectralRadius,
  taylorAt,
} from "./local-basis.js";
import { type ChebyshevSpace, checkedInterval, type Interval, requirePoints } from "./space.js";

/** The error grows like 3ⁿε, which leaves four digits here. */
const MAX_MIXED_DIMENSION = 24;

/** The largest product of the length and a root. Past it the error grows exponentially with the length. */
const MAX_REACH = 10;

function dimensionOf(roots: readonly Root[]): number {
  if (!Array.isArray(roots) || roots.length === 0) throw invalid("roots", "a list that is not empty", roots);
  requireOrder("the length of roots", roots.length, MAX_MIXED_DIMENSION);
  let dimension = 0;
  for (const [k, root] of roots.entries()) {
    requireFinite(`roots[${k}].re`, root?.re);
    requireFinite(`roots[${k}].im`, root.im);
    requireOrder(`roots[${k}].multiplicity`, root.multiplicity, MAX_MIXED_DIMENSION);
    if (root.im < 0) throw invalid(`roots[${k}].im`, "at least 0", root.im);
    const first = roots.findIndex(({ re, im }) => re === root.re && im === root.im);
    if (first < k) throw new LastbitError("invalid-input", `roots[${k}] repeats roots[${first}]`);
    dimension += root.multiplicity * (root.im === 0 ? 1 : 2);
  }
  if (roots[0].re !== 0 || roots[0].im !== 0) {
    throw new LastbitError("invalid-input", "roots[0] must be 0, so that the space holds the constants");
  }
  requireOrder("the dimension", dimension, MAX_MIXED_DIMENSION);
  return dimension;
}

/**
 * With ω the largest imaginary part, the B-basis exists while L·ω < π. Beyond that its signs at the ends are tested at
 * lengths 1/(4ω) apart. A test at L alone would not do: the signs come right again on longer intervals.
 */
function requireBasis(roots: readonly Root[], length: number): void {
  const reach = length * spectralRadius(roots);
  if (!(reach <= MAX_REACH)) {
    const message = `the length of the interval times the largest root is ${reach}, and doubles serve up to ${MAX_REACH}`;
    throw new LastbitError("outside-domain", message);
  }
  const omega = Math.max(...roots.map(({ im }) => im));
  for (let quarters = 13; length * omega >= Math.PI; quarters++) {
    const tested = Math.min(quarters / (4 * omega), length);
    if (!meetingsOf(localBasis(roots, tested / 2)).every(risesFromBothEnds)) {
      const cause = `its critical length is at most ${tested}, and the interval has length ${length}`;
      throw new LastbitError("outside-domain", `the space has no normalized B-basis: ${cause}`);
    }
    if (tested === length) return;
  }
}

/** e^(z·x) as its two parts. The products are kept exact, since their rounding grows with |x|. */
function exponential({ re, im }: Root, x: number): [number, number] {
  const [growth, growthError] = re === 0 ? [0, 0] : twoProduct(re, x);
  const [angle, angleError] = im === 0 ? [0, 0] : twoProduct(im, x);
  const size = Math.exp(growth) * (1 + growthError);
  if (!isNormal(size))
    throw new LastbitError("out-of-range", `exp(${growth}) is outside the range of doubles`);
  return [
    size * (Math.cos(angle) * Math.cos(angleError) - Math.sin(angle) * Math.sin(angleError)),
    size * (Math.sin(angle) * Math.cos(angleError) + Math.cos(angle) * Math.sin(angleError)),
  ];
}

/** The first n Taylor coefficients in s of each function of the ordinary basis, at u = x + h·s. */
function ordinaryTaylor(roots: readonly Root[], x: number, h: number, n: number): number[][] {
  return roots.flatMap((root) => {
    const [cosine, sine] = exponential(root, x).map((part) => [part]);
    for (let r = 1; r < n; r++) {
      cosine.push((root.re * h * cosine[r - 1] - root.im * h * sine[r - 1]) / r);
      sine.push((root.re * h * sine[r - 1] + root.im * h * cosine[r - 1]) / r);
    }
    const byPower = [root.im === 0 ? [cosine] : [cosine, sine]];
    const timesU = (t: number[]): number[] => t.map((_, r) => x * t[r] + h * (t[r - 1] ?? 0));
    for (let power = 1; power < root.multiplicity; power++) byPower.push(byPower[power - 1].map(timesU));
    return byPower.flat();
  });
}

function transformation(
  roots: readonly Root[],
  [alpha, beta]: Interval,
  meetings: readonly Meeting[],
): number[][] {
  const [start, end] = [alpha, beta].map((x) =>
    ordinaryTaylor(roots, x, (beta - alpha) / 2, meetings.length),
  );
  return start.map((_, i) => {
    const row = controlValues(meetings, start[i], end[i]);
    if (row.every(Number.isFinite) && row.some(isNormal)) return row;
    throw new LastbitError("out-of-range", `row ${i} of the matrix is outside the range of doubles`);
  });
}

/** Solves T·b = ψ(s) in the local basis. */
function basisValues(basis: number[][], [alpha, beta]: Interval, points: readonly number[]): number[][] {
  const n = basis.length;
  const meetings = meetingsOf(basis);
  const solve = solver(
    basis.map((psi) => controlValues(meetings, taylorAt(psi, -1, n), taylorAt(psi, 1, n))),
  );
  return points.map((u) => {
    if (u === alpha || u === beta) return tabulate(n, (j) => Number(j === (u === alpha ? 0 : n - 1)));
    const s = (u - alpha - (beta - u)) / (beta - alpha);
    return solve(basis.map((psi) => taylorAt(psi, s, 1)[0]));
  });
}

/**
 * The solutions of a linear differential equation with constant coefficients, given by its distinct characteristic
 * roots, the first of them 0. Root by root, the ordinary basis is uˡ·e^(re·u) for each l below the multiplicity, or
 * that times cos(im·u) and then times sin(im·u). O(n⁴). This is not HRA: the transformation and the basis values have
 * a normwise error under 3ⁿε while the length of the interval times the largest root is at most 3.
 */
export function mixedSpace(roots: readonly Root[], interval: Numbers): ChebyshevSpace {
  const dimension = dimensionOf(roots);
  const own = roots.map((root) => ({ ...root }));
  const ends = checkedInterval(plain(interval));
  const length = ends[1] - ends[0];
  requireBasis(own, length);
  const basis = localBasis(own, length / 2);
  return {
    dimension,
    interval: ends,
    transformation: () => transformation(own, ends, meetingsOf(basis)),
    basisValues: (given) => {
      const points = plain(given);
      requirePoints(points, ends);
      return basisValues(basis, ends, points);
    },
  };
}
