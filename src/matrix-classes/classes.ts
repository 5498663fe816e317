import type { Rows } from "../../core/answer.js";
import { LastbitError } from "../../core/error.js";
import { type NumberRows, type Numbers, plain, plainRows } from "../../core/typed-arrays.js";
import { requireVector } from "../arguments.js";
import { decide } from "../arithmetic/guarded/attempts.js";
import { isPositive, type Lift } from "../arithmetic/guarded/guarded.js";
import { reachedFrom } from "../irreducible.js";
import { fitsPi, fittingPi } from "./b-pi.js";
import { hasPositivePrincipalMinors, positivePivotRows } from "./elimination.js";
import {
  comparisonMatrix,
  type GuardedRows,
  lifted,
  requireSquareEntries,
  rowSums,
  zPart,
} from "./guarded-matrix.js";
import { nekrasovSums } from "./nekrasov.js";

/** The limit for a search through all 2ⁿ principal minors. */
const MAX_SEARCH_ORDER = 22;

export type MatrixClasses = Record<
  "z" | "dd" | "sdd" | "nekrasov" | "m" | "h" | "p" | "b" | "bNekrasov" | "mb" | "bPi",
  boolean
>;

/** Whether a Z-matrix has row sums ≥ 0, has them > 0, is Nekrasov with a positive diagonal, is a nonsingular M-matrix. */
interface ZClasses {
  readonly isWeak: boolean;
  readonly isStrict: boolean;
  readonly isNekrasov: boolean;
  readonly isM: boolean;
}

function zClasses(name: string, z: (lift: Lift) => GuardedRows): ZClasses {
  const signs = decide(`a row sum of ${name}`, (lift) => rowSums(z(lift)).map((total) => total.sign()));
  const [isWeak, isStrict] = [signs.every((sign) => sign >= 0), signs.every((sign) => sign > 0)];
  // With no positive row sum it is no M-matrix, and so in none of the narrower classes.
  if (signs.every((sign) => sign <= 0)) return { isWeak, isStrict, isNekrasov: false, isM: false };
  // A dominant matrix is nonsingular when every row leads to a strict one. That settles the commonest tie.
  const isChained = (lift: Lift): boolean => {
    const [rows, indices] = [z(lift), [...signs.keys()]];
    const strict = indices.filter((i) => signs[i] > 0);
    return reachedFrom(strict, indices, (to, from) => rows[from][to].sign() !== 0).size === rows.length;
  };
  const isNekrasov =
    isStrict ||
    decide(
      `a Nekrasov margin of ${name}`,
      (lift) => nekrasovSums(z(lift), lift).margins.length === signs.length,
    );
  const isM =
    isNekrasov ||
    decide(`a pivot of ${name}`, isWeak ? isChained : (lift) => positivePivotRows(z(lift)) !== undefined);
  return { isWeak, isStrict, isNekrasov, isM };
}

/** Whether B⁺ is a nonsingular M-matrix. */
export function isMb(a: Rows<number>): boolean {
  return zClasses("B⁺", (lift) => zPart(a, lift)).isM;
}

/** For a matrix in none of the classes that are known to lie within P. */
function isP(a: Rows<number>): boolean {
  const test = (question: (rows: GuardedRows) => boolean): boolean =>
    decide("a principal minor", (lift) => question(lifted(a, lift)));
  const hasPositivePairs = (rows: GuardedRows): boolean =>
    rows.every((row, i) =>
      row.slice(0, i).every((x, j) => isPositive(row[i].times(rows[j][j]).minus(x.times(rows[j][i])))),
    );
  const isDefinite = (rows: GuardedRows): boolean =>
    positivePivotRows(rows.map((row, i) => row.map((x, j) => x.plus(rows[j][i])))) !== undefined;
  if (!test((rows) => hasPositivePairs(rows) && positivePivotRows(rows) !== undefined)) return false;
  if (test(isDefinite)) return true;
  if (a.length <= MAX_SEARCH_ORDER) return test(hasPositivePrincipalMinors);
  const reason = `needs all its principal minors, and order ${a.length} is past the limit of ${MAX_SEARCH_ORDER} for that`;
  throw new LastbitError("too-large", `whether this matrix is a P-matrix ${reason}`);
}

/**
 * The classes that a square matrix is in. No answer is ever wrong: a tie is decided exactly, or else this throws
 * "undecided". `bPi` is for the given `pi`, or else for any π ≥ 0. O(n³), or O(2ⁿ) where only a search settles `p`.
 */
export function matrixClasses(entries: NumberRows, pi?: Numbers): MatrixClasses {
  const matrix = plainRows(entries);
  pi = plain(pi);
  requireSquareEntries("matrixClasses", matrix);
  if (pi !== undefined) requireVector("pi", pi, matrix.length);
  const z = matrix.every((row, i) => row.every((entry, j) => j === i || entry <= 0));
  const hasPositiveDiagonal = matrix.every((row, i) => row[i] > 0);
  const comparison = zClasses("the comparison matrix", (lift) => comparisonMatrix(matrix, lift));
  const plus = z && hasPositiveDiagonal ? comparison : zClasses("B⁺", (lift) => zPart(matrix, lift));
  const fitsSomePi = decide("the search for π", (lift) => fittingPi(matrix, lift) !== undefined);
  return {
    z,
    dd: comparison.isWeak,
    sdd: comparison.isStrict,
    nekrasov: comparison.isNekrasov,
    m: z && plus.isM,
    h: comparison.isM,
    p: hasPositiveDiagonal && (comparison.isM || plus.isM || fitsSomePi || (!z && isP(matrix))),
    b: plus.isStrict,
    bNekrasov: plus.isNekrasov,
    mb: plus.isM,
    bPi: pi === undefined ? fitsSomePi : decide("the fit of pi", (lift) => fitsPi(matrix, pi, lift)),
  };
}
