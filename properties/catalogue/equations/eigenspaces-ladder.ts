/** Any basis of an eigenspace is right, so it is judged by its span. */
import { transposed } from "../../../core/lists.js";
import type { Eigenspace } from "../../../oracle/eigenspaces/eigenspaces.js";
import { Ball } from "../../../oracle/numbers/ball.js";
import { conjugate, type Exact, eachPart, multiply, subtract, total } from "../answers/exact.js";
import { diagonal, type Grid, minus, times, valueGridIn, valueIn } from "../answers/grids.js";
import { Mismatch, WrongShape } from "../answers/measure.js";
import { eigenvaluesLadder } from "../matrix/ladders/eigenvalues.js";
import { type Ladder, Specimen, STABLE_LIMIT, TIGHT_LIMIT } from "../matrix/ladders/ladder.js";
import { frobenius, greatest, length, near, quotient } from "../matrix/ladders/sizes.js";

interface Space {
  /** The value as the result spells it. */
  readonly written: unknown;
  readonly value: Exact;
  readonly multiplicity: number;
  readonly basis: Grid<Exact>;
}

const FORM = "a list of objects with value, multiplicity and basis, whose rows are the vectors";

function spacesIn(result: unknown, n: number): Space[] {
  if (!Array.isArray(result)) throw new WrongShape([], `has the wrong shape: it must be ${FORM}`);
  const spaces = result.map((space, k) => {
    const { value, multiplicity, basis } = Object(space);
    if (!Array.isArray(basis)) throw new WrongShape([], `has the wrong shape: it must be ${FORM}`);
    // Octave's numbers are matrices of one entry.
    const [scalar, count] = [value, multiplicity].map((x) => [x].flat(2)[0]);
    if (!Number.isInteger(count) || basis.length < 1 || basis.length > count)
      throw new Mismatch([k], "must have at least one vector, and no more than its multiplicity");
    return {
      written: scalar,
      value: valueIn(scalar, [k, "value"]),
      multiplicity: count,
      basis: valueGridIn(basis, basis.length, n, [k, "basis"]),
    };
  });
  if (spaces.reduce((sum, { multiplicity }) => sum + multiplicity, 0) === n) return spaces;
  throw new Mismatch([], `has multiplicities that do not add up to ${n}`);
}

const BASIS_BITS = 128;

/** By Gram and Schmidt, with so many bits that only the result's own rounding shows. */
function orthonormal(basis: Grid<Exact>, place: number): Grid<Exact> {
  const done: Exact[][] = [];
  for (const vector of basis) {
    const rest = done.reduce(
      (x, q) => {
        const share = total(x.map((entry, j) => multiply(entry, conjugate(q[j]))));
        return x.map((entry, j) => subtract(entry, multiply(share, q[j])));
      },
      [...vector],
    );
    const size = length(rest);
    if (quotient(size, length(vector)) < Number.EPSILON)
      throw new Mismatch([place, "basis"], "has dependent vectors");
    done.push(rest.map((entry) => eachPart(entry, (part) => Ball.of(part.over(size), BASIS_BITS).midpoint)));
  }
  return done;
}

/** ‖AQ − λQ‖/‖A‖. For a Hermitian matrix it bounds the error of the projector times the gap (Davis and Kahan). */
function residualOf({ value, basis }: Space, place: number, { a, n, norm }: Specimen): number {
  const q = transposed(orthonormal(basis, place));
  return quotient(frobenius(times(minus(a, diagonal(n, value)), q)), norm);
}

/** Whether each space has the multiplicity, and at least the dimension, of the true ones that are nearest to it. */
function hasTrueStructure(found: readonly Space[], truth: readonly Eigenspace[]): boolean {
  const owners = truth.map(({ value }) => {
    const gaps = found.map((space) => length([subtract(space.value, near(value))]));
    return gaps.reduce((best, gap, k) => (gap.compare(gaps[best]) < 0 ? k : best), 0);
  });
  return found.every(({ multiplicity, basis }, k) => {
    const own = truth.filter((_, i) => owners[i] === k);
    const count = (of: (space: Eigenspace) => number): number =>
      own.reduce((sum, space) => sum + of(space), 0);
    return (
      count((space) => space.multiplicity) === multiplicity &&
      count((space) => space.basis.length) <= basis.length
    );
  });
}

function hasNearTie(truth: readonly Eigenspace[], { norm, unit }: Specimen): boolean {
  const values = truth.map(({ value }) => near(value));
  return values.some((x, i) =>
    values.slice(0, i).some((y) => quotient(subtract(x, y), norm) <= 2 * STABLE_LIMIT * unit),
  );
}

const repeated = <T>(spaces: readonly { value: T; multiplicity: number }[]): T[] =>
  spaces.flatMap(({ value, multiplicity }) => new Array<T>(multiplicity).fill(value));

export const eigenspacesLadder: Ladder = {
  forms: FORM,
  needsNoTruth: true,
  measure: (result, specimen) => {
    const [found, truth] = [spacesIn(result, specimen.n), specimen.truth() as unknown as Eigenspace[]];
    const values = repeated(found.map(({ written, multiplicity }) => ({ value: written, multiplicity })));
    const ofValues = new Specimen({ ...specimen, entries: specimen.a, truth: () => repeated(truth) });
    const measures = eigenvaluesLadder.measure(values, ofValues);
    const value = greatest(found.map((space, k) => residualOf(space, k, specimen)));
    const ratios = [...measures.ratios, { name: "residual", value, limit: TIGHT_LIMIT }];
    if (hasTrueStructure(found, truth)) return { ...measures, ratios };
    if (hasNearTie(truth, specimen))
      return { ...measures, ratios, unmeasured: "two eigenvalues are too close for rounding to tell apart" };
    throw new Mismatch([], "has a space of the wrong multiplicity or dimension");
  },
};
