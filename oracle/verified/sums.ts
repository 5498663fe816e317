/** Sums and products of sliced matrices. Each result holds every possible exact result. */
import type { Size } from "../../core/size.js";
import { requireTime } from "../limits.js";
import { powerOfTwo } from "../numbers/power-of-two.js";
import { Rational } from "../numbers/real.js";
import { BASE, entryBound, requireRoom, type Slice, type Sliced, transposed, units } from "./sliced.js";
import { borrow, kernel, scratchLength } from "./workspace.js";

/** So many products of two digits add up to 2⁵² at most. */
const EXACT_DEPTH = 1024;
const CAPACITY = powerOfTwo(52);

/** A matrix of integers in the kernel, from which digits are taken off as the level rises. */
class Accumulator {
  private readonly size: Size;
  private readonly length: number;
  private readonly low: number;
  private readonly high: number;
  private readonly scratch: number;
  private readonly left: Int32Array;
  private readonly right: Int32Array;
  /** Bounds on the two parts of every entry, low + 2²²·high. Their own rounding is far within the spare bit. */
  private lowBound = 0;
  private highBound = 0;

  /** `depth` is the largest inner dimension of a product that will be added. */
  constructor({ rows, columns }: Size, depth: number) {
    this.size = { rows, columns };
    this.length = rows * columns;
    const padded = this.length + 1;
    const halves = [Math.max(rows * columns, rows * depth, columns * depth), columns * depth].map(
      (length) => (length >> 1) + 1,
    );
    const [low, high, scratch, ...operands] = borrow(padded, padded, scratchLength(rows, columns), ...halves);
    this.low = low.fill(0).byteOffset;
    this.high = high.fill(0).byteOffset;
    this.scratch = scratch.byteOffset;
    [this.left, this.right] = operands.map(
      (list) => new Int32Array(list.buffer, list.byteOffset, 2 * list.length),
    );
  }

  get isEmpty(): boolean {
    return this.lowBound === 0 && this.highBound === 0;
  }

  private makeRoom(bound: number): void {
    if (this.lowBound + bound > CAPACITY) {
      kernel().spill(this.low, this.high, this.length);
      this.highBound += Math.round(this.lowBound / BASE);
      this.lowBound = BASE / 2;
    }
    this.lowBound += bound;
  }

  add(a: Slice): void {
    this.makeRoom(a.largest);
    this.left.set(a.digits);
    this.left[this.length] = 0;
    kernel().addDigits(this.low, this.left.byteOffset, this.length);
  }

  addScaledColumns(a: Slice, factors: Slice): void {
    const { low, left, right, size } = this;
    this.makeRoom(a.largest * factors.largest);
    left.set(a.digits);
    right.set(factors.digits);
    kernel().addScaledColumns(low, left.byteOffset, right.byteOffset, size.rows, size.columns);
  }

  /** Adds sums of `depth` products, in runs that stay exact. */
  private addInRuns(a: Slice, b: Slice, depth: number, add: (start: number, count: number) => void): void {
    this.left.set(a.digits);
    this.right.set(b.digits);
    for (let start = 0; start < depth; start += EXACT_DEPTH) {
      requireTime();
      const count = Math.min(EXACT_DEPTH, depth - start);
      this.makeRoom(count * a.largest * b.largest);
      add(start, count);
    }
  }

  addProduct(a: Slice, b: Slice, depth: number): void {
    const [left, right] = [this.left.byteOffset, this.right.byteOffset];
    const { rows, columns } = this.size;
    this.addInRuns(a, b, depth, (start, count) =>
      kernel().addDigitProduct(
        this.low,
        left + 4 * start,
        right + 4 * start * columns,
        rows,
        columns,
        count,
        depth,
        this.scratch,
      ),
    );
  }

  addColumnDots(a: Slice, b: Slice, depth: number): void {
    const [left, right] = [this.left.byteOffset, this.right.byteOffset];
    const { columns } = this.size;
    this.addInRuns(a, b, depth, (start, count) =>
      kernel().addColumnDots(
        this.low,
        left + 4 * start * columns,
        right + 4 * start * columns,
        count,
        columns,
      ),
    );
  }

  /** The slice of this level, unless it is zero. What is left is in units of the next. */
  take(level: number): Slice | undefined {
    const largest = kernel().takeDigits(this.low, this.high, this.left.byteOffset, this.length);
    this.lowBound = this.highBound + Math.round(this.lowBound / BASE);
    this.highBound = 0;
    return largest === 0 ? undefined : { level, digits: this.left.slice(0, this.length), largest };
  }
}

/** A matrix of integers of magnitude at most `bound`, in units of a level. */
interface Part {
  readonly level: number;
  readonly bound: number;
  readonly addTo: (sum: Accumulator) => void;
}

/** A matrix that is yet to be added up: within `radius` of the sum of its parts. */
export interface Term extends Size {
  readonly depth: number;
  readonly radius: Rational;
  readonly parts: readonly Part[];
}

export function term({ rows, columns, radius, slices }: Sliced): Term {
  const parts = slices.map(
    (slice): Part => ({ level: slice.level, bound: slice.largest, addTo: (sum) => sum.add(slice) }),
  );
  return { rows, columns, depth: 0, radius, parts };
}

/** A term of which each entry is a sum of `depth` products of an entry of a and one of b. */
function bilinear(
  a: Sliced,
  b: Sliced,
  depth: number,
  add: (sum: Accumulator, x: Slice, y: Slice) => void,
): Term {
  const parts = a.slices.flatMap((x) =>
    b.slices.map(
      (y): Part => ({
        level: x.level + y.level,
        bound: x.largest * y.largest,
        addTo: (sum) => add(sum, x, y),
      }),
    ),
  );
  const radius = a.radius
    .times(entryBound(b))
    .plus(b.radius.times(entryBound(a)))
    .times(depth);
  return { rows: a.rows, columns: b.columns, depth, radius, parts };
}

export function product(a: Sliced, b: Sliced): Term {
  return bilinear(a, b, a.columns, (sum, x, y) => sum.addProduct(x, y, a.columns));
}

/** a·diag(factors), for one row of factors. */
export function scaledColumns(a: Sliced, factors: Sliced): Term {
  return bilinear(a, factors, 1, (sum, x, y) => sum.addScaledColumns(x, y));
}

/** The diagonal of aᵀb, as a row. */
export function columnDots(a: Sliced, b: Sliced): Term {
  return { ...bilinear(a, b, a.rows, (sum, x, y) => sum.addColumnDots(x, y, a.rows)), rows: 1 };
}

/** A term's radius, with all that its parts below a level can add. */
function radiusWithout({ radius, parts, depth }: Term, least: number): Rational {
  // Those of each level are summed as integers, since a long product leaves out thousands.
  const bounds = new Map<number, bigint>();
  for (const { level, bound } of parts)
    if (level < least) bounds.set(level, (bounds.get(level) ?? 0n) + BigInt(bound));
  return [...bounds].reduce((sum, [level, bound]) => sum.plus(units(depth || 1, level).times(bound)), radius);
}

/** The sum of the terms. Each part that is left out is under `depth` units of the level `floor`, and joins the radius. */
export function total(terms: readonly Term[], floor = Number.NEGATIVE_INFINITY): Sliced {
  const [{ rows, columns }] = terms;
  const radius = terms.reduce((sum, each) => sum.plus(radiusWithout(each, floor - 1)), Rational.ZERO);
  const parts = terms.flatMap((each) => each.parts.filter(({ level }) => level >= floor - 1));
  parts.sort((x, y) => x.level - y.level);
  const sum = new Accumulator({ rows, columns }, Math.max(...terms.map(({ depth }) => depth)));
  const slices: Slice[] = [];
  for (let next = 0, level = 0; next < parts.length || !sum.isEmpty; level++) {
    if (sum.isEmpty) level = parts[next].level;
    while (parts[next]?.level === level) parts[next++].addTo(sum);
    const slice = sum.take(level);
    if (slice) requireRoom(slices.push(slice), { rows, columns });
  }
  return { rows, columns, slices: slices.reverse(), radius };
}

/** The smaller of AᵀA and AAᵀ. */
export function gramOf(a: Sliced, floor: number): Sliced {
  return total([a.rows < a.columns ? product(a, transposed(a)) : product(transposed(a), a)], floor);
}
