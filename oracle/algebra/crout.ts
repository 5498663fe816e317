import type { Rows } from "../../core/answer.js";
import { LastbitError } from "../../core/error.js";
import { requireTime } from "../limits.js";
import { giveUpPrecision } from "../numbers/ball.js";
import type { Field } from "./fields.js";
import type { Layout } from "./layout.js";

/** Where an elimination found its pivots. These rows and columns meet in a largest nonsingular submatrix. */
export interface Pivots {
  readonly rows: number[];
  readonly columns: number[];
}

export interface Profile extends Pivots {
  /** Whether the row exchanges make an odd permutation. */
  readonly isOdd: boolean;
}

export interface Factors<T> extends Profile {
  readonly pivots: T[];
  /** Each row of U, from beside its pivot to the end of the band. */
  readonly upper: T[][];
  /** Each column of L⁻¹B. */
  readonly sides: T[][];
  /** Whether a column was passed over that is not proved to be zero. */
  readonly isDoubtful: boolean;
}

export function singular(): LastbitError {
  return new LastbitError("singular", "the matrix is singular");
}

/** c − Σ xₖyₖ over two lists that end at the same step. In a band, one may have begun later. */
function minusLatest<T>(field: Field<T>, c: T, x: readonly T[], y: readonly T[]): T {
  const count = Math.min(x.length, y.length);
  if (count === 0) return c;
  return field.minusDot(c, x.length > count ? x.slice(-count) : x, y.length > count ? y.slice(-count) : y);
}

/**
 * LU in Crout's order, so that each entry is one fused sum. The pivot is the first usable entry and not
 * the largest: exchanges would fill in the zeros of a triangular matrix, and balls notice any loss anyway.
 */
export function factor<T>(field: Field<T>, system: Rows<T>, layout: Layout): Factors<T> {
  const entry = (i: number, j: number): T => {
    const position = j - layout.start(i);
    return position < layout.width(i) ? system[i][position] : field.zero;
  };
  const [rows, columns, pivots, upper]: [number[], number[], T[], T[][]] = [[], [], [], []];
  const columnsOfU = Array.from({ length: layout.columns }, (): T[] => []);
  const sides = Array.from({ length: layout.sides }, (): T[] => []);
  const waiting: { index: number; lower: T[] }[] = [];
  let [entered, isOdd, isDoubtful] = [0, false, false];

  for (let k = 0; k < layout.columns; k++) {
    requireTime();
    while (entered < layout.rows && layout.start(entered) <= k) waiting.push({ index: entered++, lower: [] });
    const heads = waiting.map(({ index, lower }) =>
      minusLatest(field, entry(index, k), lower, columnsOfU[k]),
    );
    const chosen = heads.findIndex((head) => field.isInvertible(head));
    if (chosen < 0) {
      isDoubtful ||= !heads.every((head) => field.isZero(head));
      continue;
    }
    const [{ index, lower }] = waiting.splice(chosen, 1);
    const [pivot] = heads.splice(chosen, 1);
    const row: T[] = [];
    const end = Math.min(k + layout.below + layout.above + 1, layout.columns);
    for (let j = k + 1; j < end; j++) {
      const value = minusLatest(field, entry(index, j), lower, columnsOfU[j]);
      columnsOfU[j].push(value);
      row.push(value);
    }
    const width = layout.width(index);
    for (let j = 0; j < sides.length; j++) {
      const value = minusLatest(field, system[index][width + j], lower, sides[j]);
      // Leading zeros, of which an identity has many, stay out of the list and so out of the sums.
      if (sides[j].length > 0 || !field.isZero(value)) sides[j].push(value);
    }
    const divide = field.divider(pivot);
    for (let i = 0; i < waiting.length; i++) waiting[i].lower.push(divide(heads[i]));
    isOdd = isOdd !== (chosen % 2 === 1);
    rows.push(index);
    columns.push(k);
    pivots.push(pivot);
    upper.push(row);
  }
  return { rows, columns, isOdd, pivots, upper, sides, isDoubtful };
}

export function determinantOf<T>(field: Field<T>, factors: Factors<T>, order: number): T {
  if (factors.isDoubtful) giveUpPrecision();
  if (factors.pivots.length < order) return field.zero;
  return factors.pivots.reduce(
    (a, b) => field.times(a, b),
    factors.isOdd ? field.negated(field.one) : field.one,
  );
}

/** A⁻¹B row after row, by back substitution. */
export function solutionOf<T>(field: Field<T>, factors: Factors<T>, order: number): T[] {
  if (factors.isDoubtful) giveUpPrecision();
  if (factors.pivots.length < order) throw singular();
  const { sides } = factors;
  const solution = new Array<T>(order * sides.length);
  const found = sides.map((): T[] => []);
  for (let i = order - 1; i >= 0; i--) {
    requireTime();
    const divide = field.divider(factors.pivots[i]);
    const row = factors.upper[i].toReversed();
    for (let j = 0; j < sides.length; j++) {
      const position = i - order + sides[j].length;
      const value = divide(minusLatest(field, position < 0 ? field.zero : sides[j][position], row, found[j]));
      found[j].push(value);
      solution[i * sides.length + j] = value;
    }
  }
  return solution;
}
