/** The first try at eigenvalues and singular values. */
import { range } from "../../core/lists.js";
import { rank } from "../algebra/rank.js";
import { withLimits } from "../limits.js";
import { type Band, Matrix } from "../matrix.js";
import { encloseSquareRoot, giveUpPrecision } from "../numbers/ball.js";
import { lazyReals, once } from "../numbers/lazy.js";
import { type Enclosure, Rational, type Real } from "../numbers/real.js";
import { attempt } from "../numbers/rising.js";
import { currentListener, withProgress } from "../progress.js";
import { augmented, isJacobi, isSymmetric } from "../spectra/structure.js";
import { byRanks } from "../spectra/symmetric.js";
import { equalsAmong, rationalValues } from "../spectra/ties.js";
import { type Entries, extremes, type Scaling, spreadOf, underHalf } from "./entries.js";
import type { Source } from "./inverse-bound.js";
import { enclosureOf, holdsZero, Narrowing, scaledEstimate } from "./narrowing.js";
import { promisingEntries } from "./prospects.js";
import { asLastResort, isCheapOtherwise, isPastOtherRoutes, isWithinReach } from "./reach.js";
import { gramOf } from "./sums.js";
import { SymmetricSpectrum } from "./symmetric.js";

/** Eigenvalues are sought down to 2⁻¹²⁸ of the largest entry, and the squares of singular values to 2⁻¹⁹². */
export const PATIENCE = { eigenvalues: 128, squares: 192 };
/** Where no other route is left, a grading of the rows or columns of up to so many bits is added to that. */
const MAX_GRADING = 256;
/** n³ times the bits of Hadamard's bound, for an exact rank that takes some 20 seconds. */
const RANK_BUDGET = 4e12;

export const SPECTRUM_CAUSE = "values that are zero, tied, defective or too far apart in size";

/**
 * Whether to find `count` values by counting inertia in a band. That costs count·n·width² products of long integers,
 * against n³ in the kernel.
 */
function suitsInertia(order: number, width: number, count: number): boolean {
  return width <= 1 || 75 * count * (width + 2) ** 2 <= order ** 2;
}

/** The entries, unless the band that is declared or the one that is found has a better route. */
function entriesUnless(a: Matrix, hasBetterRoute: (band: Band) => boolean): Entries | undefined {
  const entries = isWithinReach(a) && !hasBetterRoute(a.band) ? promisingEntries(a) : undefined;
  return entries && !hasBetterRoute(entries.band()) ? entries : undefined;
}

/** The entries, if the verified routes are the ones to try for `count` eigenvalues. */
export function entriesForEigenvalues(a: Matrix, count: number): Entries | undefined {
  return entriesUnless(a, (band) => {
    if (band.below === 0 || band.above === 0) return true;
    const narrow = new Matrix(a.rows, a.rows, (i, j) => a.at(i, j), band);
    return (
      suitsInertia(a.rows, Math.max(band.below, band.above), count) &&
      (isJacobi(narrow) || isSymmetric(narrow))
    );
  });
}

/** The shift that brings all entries under ½, and how many bits a grading adds to the search for small values. */
export function scaleOf(entries: Entries, scaling?: Scaling): { shift: number; grading: number } {
  const { rows, columns } = entries.lineTops(scaling);
  const grading = isPastOtherRoutes(entries) ? Math.min(spreadOf(rows) + spreadOf(columns), MAX_GRADING) : 0;
  return { shift: underHalf([extremes(rows)[1]])[0], grading };
}

/** Remembers exact ranks. Past the limit on the order they are still found, if that is quick, and else undefined. */
export function byExactRank(
  entries: Entries,
  count: (t: Rational) => number | undefined,
): (t: Rational) => number | undefined {
  const known = new Map<string, number | undefined>();
  const order = Math.max(entries.rows, entries.columns);
  const isAffordable = once(
    () => !isPastOtherRoutes(entries) || entries.hasMinorsUnder(RANK_BUDGET / order ** 3),
  );
  return (t) => {
    const key = t.toString();
    if (!known.has(key))
      known.set(key, isAffordable() ? withLimits({ order: 2 * order }, () => count(t)) : undefined);
    return known.get(key);
  };
}

/** The eigenvalues of a symmetric matrix that stand for those of `a`, or for its singular values. */
interface SymmetricSource {
  readonly source: Source;
  /** The source's eigenvalues are 2^shift times those that are meant. */
  readonly shift: number;
  readonly patience: number;
  /** How many of the values asked for are exactly t, if that can be had. */
  readonly multiplicity: (t: Rational) => number | undefined;
  /** The places of the source's ascending eigenvalues, in the order of the values asked for. */
  readonly places: readonly number[];
  readonly finish: (eigenvalue: Enclosure, bits: number) => Enclosure;
}

type Route = (indices: readonly number[], bits: number) => Enclosure[] | undefined;

/** Undefined unless each chosen value is told from zero or proved zero, so that more digits are a matter of time. */
function routeOf(a: Matrix, problem: SymmetricSource, indices: readonly number[]): Route | undefined {
  const { source, shift, patience, multiplicity, places, finish } = problem;
  const spectrum = attempt(
    () => new SymmetricSpectrum(source, patience, () => multiplicity(Rational.ZERO)),
    0,
  );
  if (!spectrum) return undefined;
  // Each further 44 bits of depth cost more than the last, and the other routes may then be the faster.
  const unseen = indices.filter((index) => holdsZero(spectrum.at(places[index])));
  if (isCheapOtherwise(a) && 2 * unseen.length >= indices.length) return undefined;
  const narrowing = new Narrowing(spectrum);
  const route: Route = (chosen, bits) =>
    narrowing
      .estimates(
        chosen.map((index) => places[index]),
        bits,
      )
      ?.map((estimate) => finish(enclosureOf(scaledEstimate(estimate, -shift)), bits));
  return route(indices, 0) && route;
}

function valuesOf(
  a: Matrix,
  problem: SymmetricSource,
  indices: readonly number[],
  slowly: () => Real[],
): Real[] {
  const listener = currentListener();
  const first = once(() => withProgress(listener, () => routeOf(a, problem, indices)));
  // A refusal of the order comes before anything else is done with the answer.
  if (isPastOtherRoutes(a) && !first()) return asLastResort(a, SPECTRUM_CAUSE, slowly);
  const others = once(slowly);
  const otherwise = <T>(ask: (values: Real[]) => T): T =>
    asLastResort(a, SPECTRUM_CAUSE, () => ask(others()));
  const everyIndex = range(0, problem.places.length);
  const all = lazyReals(everyIndex.length, {
    enclose: (bits) => first()?.(everyIndex, bits) ?? giveUpPrecision(),
  });
  const equalsByRank = (k: number, t: Rational): boolean | undefined => {
    const count = first() && problem.multiplicity(t);
    return count === undefined ? undefined : attempt(() => equalsAmong(all, indices[k], t, count), 0);
  };
  const values: Real[] = lazyReals(indices.length, {
    enclose: (bits) =>
      first()?.(indices, bits) ?? otherwise((each) => each.map((value) => value.enclose(bits))),
    equals: (k, t) => equalsByRank(k, t) ?? otherwise((each) => each[k].equals(t)),
    exact: () => rationalValues(a, values),
  });
  return values;
}

/** At `indices` of the ascending list. `slowly` gives the same by the other routes, or refuses. */
export function verifiedSymmetricEigenvalues(
  a: Matrix,
  entries: Entries,
  indices: readonly number[],
  slowly: () => Real[],
): Real[] {
  const { shift, grading } = scaleOf(entries);
  const problem: SymmetricSource = {
    source: (floor) => entries.sliced({ rows: new Array(a.rows).fill(shift) }, floor),
    shift,
    patience: PATIENCE.eigenvalues + grading,
    multiplicity: byExactRank(entries, byRanks(a).multiplicity),
    places: range(0, a.rows),
    finish: (eigenvalue) => eigenvalue,
  };
  return valuesOf(a, problem, indices, slowly);
}

/** A positive t is a singular value as often as it is an eigenvalue of [0 Aᵀ; A 0]. */
function singularMultiplicity(a: Matrix, t: Rational): number | undefined {
  if (t.sign < 0) return 0;
  return t.isZero ? Math.min(a.rows, a.columns) - rank(a) : byRanks(augmented(a)).multiplicity(t);
}

/** At `indices` of the descending list, as the roots of the eigenvalues of the smaller Gram matrix. */
export function verifiedSingularValues(a: Matrix, indices: readonly number[], slowly: () => Real[]): Real[] {
  const count = Math.min(a.rows, a.columns);
  const entries = entriesUnless(a, ({ below, above }) => suitsInertia(count, below + above, indices.length));
  if (!entries) return slowly();
  const { shift, grading } = scaleOf(entries);
  const problem: SymmetricSource = {
    source: (floor) => gramOf(entries.sliced({ rows: new Array(a.rows).fill(shift) }, floor), floor),
    shift: 2 * shift,
    patience: PATIENCE.squares + 2 * grading,
    multiplicity: byExactRank(entries, (t) => singularMultiplicity(a, t)),
    places: range(0, count).reverse(),
    finish: encloseSquareRoot,
  };
  return valuesOf(a, problem, indices, slowly);
}
