/** Proved eigenvalues of a band pencil at any order, from inertia counts that take O(m³·log n) each. */

import { LastbitError, UnprovableZero } from "../../../core/error.js";
import { currentLimits, requireBits } from "../../limits.js";
import { abs, shift } from "../../numbers/integer.js";
import { lazyReals } from "../../numbers/lazy.js";
import { type Enclosure, Rational, type Real } from "../../numbers/real.js";
import { toDecimal } from "../../numbers/rounding.js";
import { chosenIndices } from "../../spectra/structure.js";
import { halfBandwidth, type LongBand, mapBand } from "./band.js";
import { type BandPencil, FixedPencil } from "./count.js";
import { Locator } from "./locator.js";
import { leastMultiplicity } from "./multiplicity.js";

/** Counts, and small multiples of the order, must be exact in doubles. */
const MAX_ORDER = 1e14;

/** A count works on matrices of 8 times this order. */
const MAX_HALF_BANDWIDTH = 128;

/** Room in the first pass for the error bound, and for eigenvalues somewhat smaller than the entries. */
const FIRST_MARGIN = 40;

/** A pencil, and a lower bound on the multiplicity of any rational as its eigenvalue. */
export interface CountedPencil {
  readonly pencil: BandPencil;
  readonly leastMultiplicity: (t: Rational) => number;
}

export function requireCountable(order: number, width = 1): void {
  if (order > MAX_ORDER)
    throw new LastbitError("too-large", `order ${order} is past the oracle's limit of ${MAX_ORDER}`);
  if (width <= MAX_HALF_BANDWIDTH) return;
  throw new LastbitError(
    "too-large",
    `half-bandwidth ${width} is past the oracle's limit of ${MAX_HALF_BANDWIDTH}`,
  );
}

/** The given indices, or all of them if there are no more than a band matrix may have rows. */
export function countedIndices(indices: readonly number[] | undefined, order: number): readonly number[] {
  requireCountable(order);
  const [count, limit] = [indices?.length ?? order, currentLimits().bandOrder];
  if (count <= limit) return chosenIndices(indices, order);
  throw new LastbitError(
    "too-large",
    `${count} eigenvalues are past the oracle's limit of ${limit} in one answer; ask for fewer with indices`,
  );
}

export function counted(pencil: BandPencil<Rational>): CountedPencil {
  requireCountable(pencil.order, halfBandwidth(pencil));
  return { pencil, leastMultiplicity: (t) => leastMultiplicity(pencil, t) };
}

/** The eigenvalues from `first` to before `end` are exactly t, and the earlier ones are less. */
function placeOf(problem: CountedPencil, t: Rational): { first: number; end: number } {
  let multiplicity: number | undefined;
  for (let precision = 128; precision <= Math.max(currentLimits().zeroBits, 128); precision *= 2) {
    requireBits(precision);
    const fixed = new FixedPencil(problem.pencil, precision);
    const [low, high] = fixed.around(t);
    const [first, end] = [fixed.fewestBelow(low), fixed.mostUpTo(high)];
    if (first === end) return { first, end };
    multiplicity ??= problem.leastMultiplicity(t);
    if (end - first === multiplicity) return { first, end };
  }
  throw new UnprovableZero(
    `an eigenvalue cannot be told from ${toDecimal(t, 17)} within the zeroBits limit, and no null vector proves them equal`,
  );
}

/** How many eigenvalues are less than `bound`. */
export function countBelow(problem: CountedPencil, bound: Rational): number {
  return placeOf(problem, bound).first;
}

export function requireDefinite(name: string, pencil: BandPencil<Rational>): void {
  const { end } = placeOf(countedMatrix(mapBand(pencil, ({ b }) => b)), Rational.ZERO);
  if (end === 0) return;
  const message = `${name} must give a positive definite matrix, but ${end} of its eigenvalues are not positive`;
  throw new LastbitError("outside-domain", message);
}

function enclose(problem: CountedPencil, indices: readonly number[], bits: number): Enclosure[] {
  const found = new Map<number, Enclosure>();
  let open = [...new Set(indices)].sort((i, j) => i - j);
  let zeros: { first: number; end: number } | undefined;
  for (let pass = 0; open.length > 0; pass++) {
    const precision = (bits + FIRST_MARGIN) * 2 ** pass;
    requireBits(precision);
    const fixed = new FixedPencil(problem.pencil, precision);
    const locator = new Locator(fixed, shift(fixed.error(0n), bits + 8));
    for (const index of open) {
      const x = locator.find(index, bits + 4);
      const reach = shift(abs(x), -bits - 2);
      if (x === 0n) {
        // As a rule it is only small, which the next pass shows at less cost than a null vector.
        if (pass === 0) continue;
        zeros ??= placeOf(problem, Rational.ZERO);
        if (index >= zeros.first && index < zeros.end) found.set(index, Rational.ZERO.enclose());
      } else if (fixed.mostUpTo(x - reach) <= index && index < fixed.fewestBelow(x + reach)) {
        found.set(index, { lower: fixed.value(x - reach), upper: fixed.value(x + reach) });
      }
    }
    open = open.filter((index) => !found.has(index));
  }
  return indices.map((index) => found.get(index) as Enclosure);
}

/** The eigenvalues at `indices` of the ascending list, or all of them. */
export function countedEigenvalues(problem: CountedPencil, indices?: readonly number[]): Real[] {
  const chosen = countedIndices(indices, problem.pencil.order);
  return lazyReals(chosen.length, {
    enclose: (bits) => enclose(problem, chosen, bits),
    equals: (k, t) => {
      const { first, end } = placeOf(problem, t);
      return chosen[k] >= first && chosen[k] < end;
    },
  });
}

/** A matrix as a pencil with the identity. */
export function countedMatrix(matrix: LongBand<Rational>): CountedPencil {
  return counted(mapBand(matrix, (a, distance) => ({ a, b: distance === 0 ? Rational.ONE : Rational.ZERO })));
}
