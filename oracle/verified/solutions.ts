/** A⁺B for a matrix of full rank and any shape, as a linear system with scaled rows and columns. */
import { type Doubles, roundedProduct, zeros } from "./doubles.js";
import { type Entries, spreadOf, underHalf } from "./entries.js";
import { type Equations, LinearSystem } from "./linear-system.js";
import { type Estimate, EXACT_ZERO, type Prover } from "./narrowing.js";
import { isCheapOtherwise, isPastOtherRoutes } from "./reach.js";
import { FIRST_FLOOR } from "./refinement.js";
import { entryAt, levelOf, type Sliced, topOf, transposed } from "./sliced.js";
import { gramOf, product, total } from "./sums.js";

/** How far below the others a component is sought, beyond what the scaling explains. */
const PATIENCE = 128;
/** Where no other route is left, components are sought as far down as doubles go. */
const LAST_PATIENCE = 1100;
/** The last correction often has a few bits to spare, and components far smaller than the one in hand are common. */
const SPARE_BITS = 8;

/** Condition numbers are pursued to about 1e24, or to 1e22 where they are squared; to 1e14 if another route is cheap. */
function conditionBitsFor(a: Entries): number {
  if (isCheapOtherwise(a)) return 48;
  return a.rows === a.columns ? 80 : 146;
}

/** The values are those of the scaled problem, row after row. */
export class Solution implements Prover {
  readonly patience: number;
  private readonly a: Entries;
  private readonly b: Entries;
  /** Scaling the long side would change which x is the best, so only a square matrix has both scaled. */
  private readonly rowShifts: readonly number[];
  private readonly columnShifts: readonly number[];
  private readonly sideShifts: readonly number[];
  private readonly system: LinearSystem;
  private answer: Sliced;
  /** 1 at each value that the pattern of zeros proves zero. */
  private provedZeros: Uint8Array | undefined;

  constructor(a: Entries, b: Entries, conditionBits = conditionBitsFor(a)) {
    this.a = a;
    this.b = b;
    this.rowShifts = a.rows <= a.columns ? underHalf(a.lineTops().rows) : new Array(a.rows).fill(0);
    const { columns } = a.lineTops({ rows: this.rowShifts });
    this.columnShifts = a.rows >= a.columns ? underHalf(columns) : columns.map(() => 0);
    this.sideShifts = underHalf(b.lineTops({ rows: this.rowShifts }).columns);
    this.patience =
      PATIENCE +
      spreadOf(this.rowShifts) +
      spreadOf(this.columnShifts) +
      (isPastOtherRoutes(a) ? LAST_PATIENCE : 0);
    this.system = new LinearSystem((floor) => this.equations(floor), conditionBits);
    this.answer = this.answerTo(FIRST_FLOOR);
  }

  private scaledMatrix(floor: number): Sliced {
    return this.a.sliced({ rows: this.rowShifts, columns: this.columnShifts }, floor);
  }

  /** AᵀA·x = Aᵀb for a tall matrix; AAᵀ·y = b, with x = Aᵀy, for a wide one. */
  private equations(floor: number): Equations {
    const a = this.scaledMatrix(floor);
    const b = this.b.sliced({ rows: this.rowShifts, columns: this.sideShifts }, floor);
    if (a.rows === a.columns) return { a, b };
    return { a: gramOf(a, floor), b: a.rows < a.columns ? b : total([product(transposed(a), b)], floor) };
  }

  private answerTo(floor: number): Sliced {
    const { solution } = this.system;
    if (this.a.rows >= this.a.columns) return solution;
    const flipped = transposed(this.scaledMatrix(floor - Math.max(levelOf(topOf(solution)) + 1, 0)));
    return total([product(flipped, solution)], floor);
  }

  /** The value in the problem as it was given is 2^shift times that in the scaled one. */
  shiftAt(index: number): number {
    const { columns } = this.b;
    return this.columnShifts[Math.floor(index / columns)] - this.sideShifts[index % columns];
  }

  at(index: number): Estimate {
    return this.provedZeros?.[index]
      ? EXACT_ZERO
      : { centre: entryAt(this.answer, index), radius: this.answer.radius };
  }

  refine(goal: number): void {
    const { rows, columns } = this.a;
    const target = goal - SPARE_BITS - (rows < columns ? Math.ceil(Math.log2(rows)) : 0);
    this.system.refine(target);
    this.answer = this.answerTo(Math.min(levelOf(target), -1));
  }

  proveZeros(): void {
    const { a, b, system } = this;
    if (a.rows < a.columns || this.answer.slices.length === 0) return;
    system.tryExactSolution();
    this.answer = system.solution;
    if (a.rows === a.columns && !this.answer.radius.isZero)
      this.provedZeros = zerosByPattern(a, b, system.rounded());
  }
}

/** 1 at each nonzero entry. */
function patternOf({ rows, columns, tops }: Entries): Doubles {
  return { rows, columns, values: new Float64Array(tops).map((top) => Number(Number.isFinite(top))) };
}

/**
 * Take the places S at which a column of the guess is zero, and the equations that have only these unknowns and a right
 * side of zero. They are independent, as A is nonsingular. So if there are as many as unknowns, those are all zero.
 */
function zerosByPattern(a: Entries, b: Entries, guess: Sliced): Uint8Array {
  const { rows, columns } = guess;
  const nonzero = zeros(rows, columns);
  for (const { digits } of guess.slices) {
    for (let k = 0; k < digits.length; k++) if (digits[k] !== 0) nonzero.values[k] = 1;
  }
  const [links, sides] = [roundedProduct(patternOf(a), nonzero).values, patternOf(b).values];
  const surplus = new Int32Array(columns);
  for (let k = 0; k < links.length; k++)
    surplus[k % columns] += Number(links[k] + sides[k] === 0) - (1 - nonzero.values[k]);
  return new Uint8Array(links.length).map((_, k) =>
    Number(nonzero.values[k] === 0 && surplus[k % columns] === 0),
  );
}
