import type { Rows } from "../../core/answer.js";
import { LastbitError } from "../../core/error.js";
import type { Ball } from "../numbers/ball.js";
import { once } from "../numbers/lazy.js";
import { Rational, type Real } from "../numbers/real.js";
import { ballOf, realsFromBalls } from "../numbers/rising.js";
import { exactRows } from "./denominators.js";
import { ballField, type Field, ResidueField } from "./fields.js";
import { modulus } from "./residues.js";

/** One problem, by a method for any field and by a faster one for rationals. */
export interface Problem {
  readonly inField: <T>(field: Field<T>, rows: Rows<T>) => T[];
  readonly exactly: (rows: Rows<Rational>) => Rational[];
}

const SHORT = 1n << 32n;
/** Past this order, the exact answers of a band matrix are far longer than its balls need be. */
const LONG_BAND = 500;

/** Entries that are themselves an answer, such as an inverse, cost more to find exactly than passes under this precision. */
const PATIENT_BITS = 1024;

/** Such as those of the Hilbert matrix, but not those of doubles with full significands. */
export function hasShortEntries(rows: Rows<Real>): boolean {
  const isShort = (x: Real): boolean =>
    x instanceof Rational &&
    x.numerator < SHORT &&
    x.numerator > -SHORT &&
    x.denominator < SHORT &&
    Math.abs(x.exponent) <= 32;
  return rows.every((row) => row.every(isShort));
}

/** The stored rows of a Toeplitz band repeat, and a long entry takes a long division. */
export function ballRows(rows: Rows<Real>, precision: number): Ball[][] {
  const balls: Ball[][] = [];
  rows.forEach((row, i) => {
    balls.push(
      row.map((entry, k) => (entry === rows[i - 1]?.[k] ? balls[i - 1][k] : ballOf(entry, precision))),
    );
  });
  return balls;
}

/** The entries modulo the first prime that divides no denominator. */
export function residueRows(rows: Rows<Rational>): { field: ResidueField; residues: number[][] } {
  for (let index = 0; ; index++) {
    const field = new ResidueField(modulus(index));
    const residues = rows.map((row) => row.map((entry) => field.of(entry)));
    if (residues.every((row): row is number[] => !row.includes(undefined))) return { field, residues };
  }
}

/** Which values seem to be zeros that arise by cancellation; all, if the problem seems to have no answer. */
function cancelledZeros(rows: Rows<Rational>, problem: Problem, count: number): boolean[] {
  const { field, residues } = residueRows(rows);
  try {
    return problem.inField(field, residues).map((residue) => residue === 0 && field.hasCancelled);
  } catch (error) {
    if (error instanceof LastbitError && error.code !== "undecided") return new Array(count).fill(true);
    throw error;
  }
}

/**
 * The `count` values of a problem. Short rationals go the exact way, and all else by balls. When a ball
 * holds zero, one run modulo a prime tells whether to raise the precision or to go the exact way after all.
 */
export function solveLazily(count: number, input: () => Rows<Real>, problem: Problem): Real[] {
  const rows = once(input);
  const rationals = once(() => exactRows(rows()));
  const zeros = once(() => {
    const exact = rationals();
    return exact && cancelledZeros(exact, problem, count);
  });
  return realsFromBalls(count, {
    balls: (precision) => problem.inField(ballField(precision), ballRows(rows(), precision)),
    exact: () => {
      const exact = rationals();
      return exact && problem.exactly(exact);
    },
    prefersExact: () => rows().length <= LONG_BAND && hasShortEntries(rows()),
    suspectsZero: (balls, precision) =>
      precision < PATIENT_BITS && rows().some((row) => row.some((entry) => !(entry instanceof Rational)))
        ? false
        : zeros()?.some((isZero, k) => isZero && !balls?.[k].isZero),
  });
}
