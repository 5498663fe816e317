/**
 * The operations that many structures share. Each takes a Bd, or any structure with a method of its name.
 * A Bd has no such methods, so that a bundle holds only the algorithms that it calls. Costs and errors are
 * stated for a Bd of order n.
 */
import { invalid } from "./arguments.js";
import type { Scaled } from "./arithmetic/wide.js";
import { Bd } from "./totally-positive/bd.js";
import { bdConditionInfinity } from "./totally-positive/condition.js";
import { bdDeterminant, bdScaledDeterminant } from "./totally-positive/determinant.js";
import { bdEigenvectors } from "./totally-positive/eigenvectors.js";
import { bdExpand, bdInverse, bdMultiply, bdSolve } from "./totally-positive/linear-systems.js";
import { bdLeastSquares } from "./totally-positive/qr.js";
import { bdEigenvalues, bdSingularValues } from "./totally-positive/spectrum.js";
import { bdMinor } from "./totally-positive/submatrix.js";

/** The methods that a structure may offer. */
export interface Operations {
  expand(): number[][];
  multiply(x: readonly number[]): number[];
  determinant(): number;
  scaledDeterminant(): Scaled;
  solve(rhs: readonly number[]): number[];
  inverse(): number[][];
  minor(rows: readonly number[], columns: readonly number[]): number;
  eigenvalues(): number[];
  singularValues(): number[];
  leastSquares(rhs: readonly number[]): number[];
  conditionInfinity(): number;
}

/** A matrix that has these operations. */
export type Offering<Name extends keyof Operations> = Bd | Pick<Operations, Name>;

/** The compiler checks this for typed callers. Others get an error that says what was expected. */
function offering<Structure>(name: keyof Structure & string, a: Structure): Structure {
  if (typeof a?.[name] === "function") return a;
  const hint = Array.isArray(a) ? " (lastbit/oracle takes plain entries)" : "";
  throw invalid("a", `a structure that offers ${name}${hint}`, a);
}

/** The entries of A, as rows. O(n³); relative error at most 3nε in each. */
export function expand(a: Offering<"expand">): number[][] {
  return a instanceof Bd ? bdExpand(a) : offering("expand", a).expand();
}

/** A·x. O(n²); error at most 3nε·A|x|, which is high relative accuracy if x has one sign. */
export function multiply(a: Offering<"multiply">, x: readonly number[]): number[] {
  return a instanceof Bd ? bdMultiply(a, x) : offering("multiply", a).multiply(x);
}

/** det A. O(n); relative error at most nε/2. See `scaledDeterminant` for one that is out of range. */
export function determinant(a: Offering<"determinant">): number {
  return a instanceof Bd ? bdDeterminant(a) : offering("determinant", a).determinant();
}

/** The determinant as mantissa·2^exponent, which is never out of range. O(n); relative error ≤ nε/2. */
export function scaledDeterminant(a: Offering<"scaledDeterminant">): Scaled {
  return a instanceof Bd ? bdScaledDeterminant(a) : offering("scaledDeterminant", a).scaledDeterminant();
}

/** A⁻¹·rhs. O(n²); error at most 2nε·|A⁻¹||rhs|, which is high relative accuracy if the signs of rhs alternate. */
export function solve(a: Offering<"solve">, rhs: readonly number[]): number[] {
  return a instanceof Bd ? bdSolve(a, rhs) : offering("solve", a).solve(rhs);
}

/** A⁻¹, as rows. O(n³); relative error at most 2nε in each entry. */
export function inverse(a: Offering<"inverse">): number[][] {
  return a instanceof Bd ? bdInverse(a) : offering("inverse", a).inverse();
}

/** det A[rows, columns], for increasing indices from 0. O(n³); high relative accuracy, and exact if zero. */
export function minor(a: Offering<"minor">, rows: readonly number[], columns: readonly number[]): number {
  return a instanceof Bd ? bdMinor(a, rows, columns) : offering("minor", a).minor(rows, columns);
}

/** The eigenvalues, ascending. O(n³); high relative accuracy in each, with exact zeros. */
export function eigenvalues(a: Offering<"eigenvalues">): number[] {
  return a instanceof Bd ? bdEigenvalues(a) : offering("eigenvalues", a).eigenvalues();
}

/**
 * Unit right eigenvectors of a nonsingular matrix at these indices of `eigenvalues(a)`, or all of them, as rows. O(n³).
 * The error of one is normwise of order nε over the relative gap of its value, however small that value is, times
 * ‖|V||V⁻¹||x|‖∞ for the matrix V of all of them. Its first nonzero component is positive, as computed. A multiple
 * value is "outside-domain".
 */
export function eigenvectors(
  a: Bd | { eigenvectors(indices?: readonly number[]): number[][] },
  indices?: readonly number[],
): number[][] {
  return a instanceof Bd ? bdEigenvectors(a, indices) : offering("eigenvectors", a).eigenvectors(indices);
}

/** The min(m, n) singular values, descending. O(mn²); high relative accuracy in each, with exact zeros. */
export function singularValues(a: Offering<"singularValues">): number[] {
  return a instanceof Bd ? bdSingularValues(a) : offering("singularValues", a).singularValues();
}

/** The x that minimizes ‖A·x − rhs‖₂, for m ≥ n. O(mn²). Qᵀ·rhs may cancel: no high relative accuracy. */
export function leastSquares(a: Offering<"leastSquares">, rhs: readonly number[]): number[] {
  return a instanceof Bd ? bdLeastSquares(a, rhs) : offering("leastSquares", a).leastSquares(rhs);
}

/** ‖A‖∞·‖A⁻¹‖∞, without forming A or its inverse. O(n²); relative error at most 5nε. */
export function conditionInfinity(a: Offering<"conditionInfinity">): number {
  return a instanceof Bd ? bdConditionInfinity(a) : offering("conditionInfinity", a).conditionInfinity();
}

/** The Moore–Penrose inverse, as rows. For a bidiagonal matrix: O(n²), error at most (4n+3)ε in each entry. */
export function pseudoinverse(a: { pseudoinverse(): number[][] }): number[][] {
  return offering("pseudoinverse", a).pseudoinverse();
}

/** The exact rank: only a zero counts as zero. For a bidiagonal matrix: O(n). */
export function rank(a: { rank(): number }): number {
  return offering("rank", a).rank();
}
