/** Any entries: complete pivoting in double-double arithmetic. No scaling has to be found, as a bound decides afterwards. */
import { LastbitError } from "../../../core/error.js";
import { type NumberRows, type Numbers, plain, plainRows } from "../../../core/typed-arrays.js";
import { requireRows, requireVector } from "../../arguments.js";
import { Dyadic } from "../../arithmetic/dyadic.js";
import { Wide } from "../../arithmetic/wide.js";
import type { Factors } from "../factors.js";
import { Rrd, type Source } from "../rrd.js";
import { acyclicFactors, cycleIn } from "./acyclic.js";
import { asymmetryOf } from "./entries.js";
import { type Uncertainty, uncertaintyOf } from "./error-bound.js";
import { exactFactors, suitsExactElimination } from "./exact-elimination.js";
import { eliminated } from "./pivoting.js";
import { plainElimination } from "./plain-elimination.js";
import { type Graded, PreciseComplement } from "./precise-complement.js";

/** Complete pivoting fails to reveal the rank of a few matrices, such as Kahan's. Their factors pass this, times the order. */
const MAX_CONDITION = 512;

function wideElimination(matrix: Graded): [Factors, Uncertainty] {
  const factors = eliminated(new PreciseComplement(matrix));
  return [factors, uncertaintyOf(factors)];
}

function bestElimination(matrix: Graded, allowed: number): [Factors, Uncertainty] {
  const rounded = plainElimination(matrix) ?? wideElimination(matrix);
  if (rounded[1].perturbation <= allowed || !suitsExactElimination(matrix)) return rounded;
  const factors = exactFactors(matrix);
  return factors ? [factors, { ...uncertaintyOf(factors), perturbation: 0 }] : rounded;
}

/** Whatever the bound says. `doubt` is why the factors are not of high relative accuracy, if they may not be. */
export function boundedFactors(matrix: Graded): Factors & { errorBound: number; doubt?: string } {
  const n = Math.max(matrix.left.length, matrix.right.length);
  const allowed = (n + 2) * Number.EPSILON;
  const [factors, { perturbation, condition }] = bestElimination(matrix, allowed);
  const bounded = { ...factors, errorBound: perturbation + (n + 2 + condition) * Number.EPSILON };
  if (perturbation === Number.POSITIVE_INFINITY)
    return {
      ...bounded,
      doubt: "the elimination cannot tell it from a matrix of another rank (η is infinite)",
    };
  if (perturbation > allowed)
    return {
      ...bounded,
      doubt: `the elimination may move its least values by a relative η = ${Wide.of(perturbation)}`,
    };
  if (condition > MAX_CONDITION * n)
    return {
      ...bounded,
      doubt: `the elimination does not reveal its rank: a factor has the condition κ = ${Wide.of(condition)}`,
    };
  return bounded;
}

/** Throws "unsupported" unless the bound vouches for them. */
export function safeFactors(matrix: Graded): Factors {
  const { doubt, ...factors } = boundedFactors(matrix);
  if (doubt === undefined) return factors;
  throw new LastbitError("unsupported", doubt);
}

export function wideEntries({ left, core, right }: Graded): Wide[][] {
  return core.map((row, i) => row.map((entry, j) => Wide.of(entry).times(left[i]).times(right[j])));
}

/** Checked copies. */
export function gradedOf(left: Numbers, core: NumberRows, right: Numbers = left): Graded {
  const [x, rows, y] = [plain(left), plainRows(core), plain(right)];
  requireRows("core", rows);
  requireVector("left", x, rows.length);
  requireVector("right", y, rows[0].length);
  return { left: [...x], core: rows.map((row) => [...row]), right: [...y] };
}

/** With scales of 1. */
export function unscaled(core: Graded["core"]): Graded {
  return { left: core.map(() => 1), core, right: core[0].map(() => 1) };
}

export function gradedSource(matrix: Graded, decompose: (matrix: Graded) => Factors): Source {
  const { left, core, right } = matrix;
  const exact = (i: number, j: number): Dyadic => Dyadic.of(core[i][j]).times(left[i]).times(right[j]);
  const isMirrored = (i: number, j: number): boolean =>
    core[i][j] === core[j][i] && left[i] === right[i] && left[j] === right[j];
  return {
    rows: left.length,
    columns: right.length,
    factors: () => decompose(matrix),
    asymmetry: () =>
      asymmetryOf(left.length, (i, j) => !isMirrored(i, j) && exact(i, j).minus(exact(j, i)).sign !== 0),
  };
}

/**
 * The matrix left_i·core_ij·right_j, with the products taken exactly; `right` is `left` by default. The scales may have
 * any sizes. An operation throws "unsupported" if the core is too close to singular for high relative accuracy.
 */
export function graded(left: Numbers, core: NumberRows, right?: Numbers): Rrd {
  const decompose = (matrix: Graded): Factors =>
    cycleIn(matrix.core) ? safeFactors(matrix) : acyclicFactors(wideEntries(matrix));
  return new Rrd(gradedSource(gradedOf(left, core, right), decompose));
}

/** The decomposition of any matrix, however inaccurate it may be. Its `errorBound()` says how far to trust it, and may be infinite. */
export function byElimination(entries: NumberRows): Rrd {
  const rows = plainRows(entries);
  requireRows("entries", rows);
  return new Rrd(gradedSource(unscaled(rows.map((row) => [...row])), boundedFactors));
}
