/**
 * Bounds from the entries of a matrix. Each is rounded away from what it bounds, so it holds as the double that is
 * returned, and lies within (4n+8)ε of its exact formula.
 */
import type { Rows } from "../../core/answer.js";
import { LastbitError } from "../../core/error.js";
import { transposed } from "../../core/lists.js";
import { type NumberRows, plainFields, plainRows, type WithTypedArrays } from "../../core/typed-arrays.js";
import { warnOfUnread } from "../../core/warning.js";
import { invalid, outsideDomain, requireFinite, requireOptions, requireVector } from "../arguments.js";
import { evaluate, evaluateNearest } from "../arithmetic/guarded/attempts.js";
import { Wide } from "../arithmetic/wide.js";
import {
  type BoundParameters,
  type Formula,
  INVERSE_NORM_FORMULAS,
  LCP_FORMULAS,
  nekrasovOf,
} from "./formulas.js";
import { requireSquareEntries } from "./guarded-matrix.js";
import type { ScalingOptions } from "./nekrasov.js";

export type InverseNormMethod = keyof typeof INVERSE_NORM_FORMULAS;
export type LcpMethod = keyof typeof LCP_FORMULAS;

export interface BoundOptions<Method> extends BoundParameters {
  /** The default is the best of those that apply. */
  readonly method?: Method;
}

export interface Bound<Method> {
  readonly value: number;
  readonly method: Method;
}

type NormBoundOptions = BoundOptions<InverseNormMethod> & { readonly norm?: 1 | "infinity" };

/** The parameters that a formula reads, if any. */
const PARAMETERS: Partial<Record<string, readonly (keyof BoundParameters)[]>> = {
  "scaled-varah": ["t", "epsilons"],
  "scaled-simple": ["t", "epsilons"],
  "scaled-kolotilina": ["t", "epsilons"],
  "b-pi": ["pi"],
  "b-pi-kolotilina": ["pi"],
};

const BOUND_KEYS = ["method", "t", "epsilons", "pi"] as const;

function requireArguments<Options extends BoundParameters>(
  operation: string,
  entries: Rows<number>,
  options: Options,
  keys: readonly (keyof Options & string)[],
): void {
  requireSquareEntries(operation, entries);
  requireOptions("options", options, keys);
  const { t, epsilons, pi } = options;
  if (pi !== undefined) requireVector("pi", pi, entries.length);
  if (epsilons !== undefined) requireVector("epsilons", epsilons, entries.length);
  if (t === undefined) return;
  if (epsilons !== undefined) throw invalid("t", "left out when epsilons is given", t);
  requireFinite("t", t);
  if (t <= 0 || t >= 1) throw outsideDomain("t", "strictly between 0 and 1", t);
}

function upperBound(formula: Formula, a: Rows<number>, parameters: BoundParameters): number {
  return evaluate("the bound", a.length, (lift) => [formula(a, parameters, lift)])[0].upper;
}

/** The named bound, or else the best of those that give an answer. */
function chosen<Method extends string>(
  formulas: Record<Method, Formula>,
  { method, t, epsilons, pi }: BoundOptions<Method>,
  best: (...values: number[]) => number,
  boundBy: (formula: Formula) => number,
): Bound<Method> {
  const names = Object.keys(formulas) as Method[];
  if (method !== undefined) {
    if (!names.includes(method)) throw invalid("method", `one of ${names.join(", ")}`, method);
    warnOfUnread({ t, epsilons, pi }, PARAMETERS[method] ?? [], `the method "${method}"`);
    return { value: boundBy(formulas[method]), method };
  }
  const refusals: LastbitError[] = [];
  const bounds = names.flatMap((name) => {
    try {
      return { value: boundBy(formulas[name]), method: name };
    } catch (thrown) {
      if (!(thrown instanceof LastbitError)) throw thrown;
      refusals.push(thrown);
      return [];
    }
  });
  if (bounds.length > 0) return bounds.reduce((a, b) => (best(a.value, b.value) === a.value ? a : b));
  const reasons = [...new Set(refusals.map(({ message }) => message))].join("; ");
  throw (
    refusals.find(({ code }) => code !== "outside-domain") ??
    new LastbitError("outside-domain", `no bound applies: ${reasons}`)
  );
}

/** An upper bound of ‖A⁻¹‖∞, or of ‖A⁻¹‖₁. O(n²), or O(n³) for "comparison". */
export function inverseNormBound(
  entries: NumberRows,
  options: WithTypedArrays<NormBoundOptions> = {},
): Bound<InverseNormMethod> {
  const given = plainFields<NormBoundOptions>(options);
  const matrix = plainRows(entries);
  requireArguments("inverseNormBound", matrix, given, [...BOUND_KEYS, "norm"]);
  const { norm = "infinity" } = given;
  if (norm !== 1 && norm !== "infinity") throw invalid("norm", '1 or "infinity"', norm);
  const a = norm === 1 ? transposed(matrix) : matrix;
  return chosen(INVERSE_NORM_FORMULAS, given, Math.min, (formula) => upperBound(formula, a, given));
}

/** A lower bound of the least singular value, 1/√(‖A⁻¹‖₁·‖A⁻¹‖∞), by one method for both norms. It is within (4n+12)ε. */
export function singularValueBound(
  entries: NumberRows,
  options: WithTypedArrays<BoundOptions<InverseNormMethod>> = {},
): Bound<InverseNormMethod> {
  const given = plainFields<BoundOptions<InverseNormMethod>>(options);
  const matrix = plainRows(entries);
  requireArguments("singularValueBound", matrix, given, BOUND_KEYS);
  return chosen(INVERSE_NORM_FORMULAS, given, Math.max, (formula) => {
    const [byRows, byColumns] = [matrix, transposed(matrix)].map((a) => upperBound(formula, a, given));
    // The numerator makes up for the three roundings here.
    return Wide.of(1 - 2 * Number.EPSILON)
      .over(Wide.of(byRows).times(byColumns).sqrt())
      .toNumber("the bound");
  });
}

/**
 * A Λ with ‖x − x*‖∞ ≤ Λ·‖min(x, A·x + q)‖∞ for every x and q, where x* solves the linear complementarity problem
 * x ≥ 0, A·x + q ≥ 0, xᵀ(A·x + q) = 0. O(n²), or O(n³) for "comparison".
 */
export function lcpBound(
  entries: NumberRows,
  options: WithTypedArrays<BoundOptions<LcpMethod>> = {},
): Bound<LcpMethod> {
  const given = plainFields<BoundOptions<LcpMethod>>(options);
  const matrix = plainRows(entries);
  requireArguments("lcpBound", matrix, given, BOUND_KEYS);
  const i = matrix.findIndex((row, k) => row[k] <= 0);
  if (i >= 0) throw outsideDomain(`entries[${i}][${i}]`, "positive", matrix[i][i]);
  return chosen(LCP_FORMULAS, given, Math.min, (formula) => upperBound(formula, matrix, given));
}

/** For a Nekrasov matrix, an s > 0 such that A·diag(s) is strictly diagonally dominant before s is rounded. O(n²). */
export function nekrasovScaling(
  entries: NumberRows,
  options: WithTypedArrays<ScalingOptions> = {},
): number[] {
  const given = plainFields<ScalingOptions>(options);
  const matrix = plainRows(entries);
  requireArguments("nekrasovScaling", matrix, given, ["t", "epsilons"]);
  return evaluateNearest("a scale", matrix.length, (lift) => nekrasovOf(matrix, lift).scaling(given).s);
}
