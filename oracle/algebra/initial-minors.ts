/** Neville elimination of a matrix with no structure, through its initial minors modulo primes. */
import type { Rows } from "../../core/answer.js";
import { flatten, range } from "../../core/lists.js";
import { MAX_RESIDUE_BITS } from "../numbers/range.js";
import { Rational } from "../numbers/real.js";
import type { Workspace } from "../numbers/workspace.js";
import { integerSystem, minorBitsByOrder } from "./denominators.js";
import { Layout } from "./layout.js";
import { ChineseRemainder } from "./remainder.js";
import { type Modulus, modulus, SplitIntegers } from "./residues.js";

/** So many primes in a row that each divide a minor show that one is very likely zero. */
const MOST_UNLUCKY = 3;

/** For each column, its pivot and then its multipliers. Undefined without the kernels, or if a minor seems to be zero. */
export function modularElimination(entries: Rows<Rational>): Rational[][] | undefined {
  const layout = new Layout(entries.length, entries[0].length);
  const { integers, rowScales, columnScales } = integerSystem(entries, layout);
  const minors = initialMinors(integers, layout);
  return minors?.map((column, k) => {
    const pivots = column.map((minor, t) =>
      Rational.ratio(minor, k === 0 ? 1n : minors[k - 1][t]).times(rowScales[k + t]),
    );
    return pivots.map((pivot, t) => (t === 0 ? pivot.times(columnScales[k]) : pivot.over(pivots[t - 1])));
  });
}

/** Entry t of list k is the minor on columns 0 to k and rows t to t + k. Each order takes only the primes that it needs. */
function initialMinors(z: Rows<bigint>, layout: Layout): bigint[][] | undefined {
  const bounds = minorBitsByOrder(z).slice(1, layout.columns + 1);
  const split = new SplitIntegers(flatten(z));
  if (!split.space || bounds[bounds.length - 1] > MAX_RESIDUE_BITS) return undefined;
  const moduli: Modulus[] = [];
  const images = bounds.map((): Int32Array[] => []);
  const minors: bigint[][] = [];
  for (let index = 0, covered = 0, unlucky = 0; minors.length < bounds.length; index++) {
    const field = modulus(index);
    const table = minorsInKernel(split.space, split, field, layout);
    unlucky = table ? 0 : unlucky + 1;
    if (unlucky === MOST_UNLUCKY) return undefined;
    if (!table) continue;
    for (const k of range(minors.length, bounds.length)) images[k].push(lowerColumn(table, k, layout));
    moduli.push(field);
    covered += field.bits;
    while (covered >= bounds[minors.length])
      minors.push(new ChineseRemainder([...moduli]).liftAll(images[minors.length]));
  }
  return minors;
}

/** A view that lasts until the kernels' next work. */
function minorsInKernel(
  space: Workspace,
  split: SplitIntegers,
  field: Modulus,
  { rows, columns }: Layout,
): Float64Array | undefined {
  const table = split.placeResidues(space, field);
  const isFull = space.kernel.initialMinors(table, rows, columns, space.allocate(rows));
  return isFull ? space.doubles(table, rows * columns) : undefined;
}

function lowerColumn(table: Float64Array, k: number, { rows, columns }: Layout): Int32Array {
  const column = new Int32Array(rows - k);
  for (let i = k; i < rows; i++) column[i - k] = table[i * columns + k];
  return column;
}
