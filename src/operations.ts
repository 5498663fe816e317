/**
 * The operations that many structures share. Each takes a Bd, any structure with a method of its name, or
 * else one with `toBd()`. A Bd has no such methods, so that a bundle holds only the algorithms that it calls. Costs
 * and errors are stated for a Bd of order n.
 */
// biome-ignore-all lint/complexity/noArguments: a stray option is noticed, and stays out of the signatures

import { type Numbers, plain } from "../core/typed-arrays.js";
import { invalid, warnOfExtra } from "./arguments.js";
import type { Scaled } from "./arithmetic/wide.js";
import { choiceAmong, chosenValues, type IndexChoice, indicesOf, valueIndicesOf } from "./indices.js";
import { Bd, type BdInput } from "./totally-positive/bd.js";
import { bdConditionInfinity } from "./totally-positive/condition.js";
import { bdDeterminant, bdScaledDeterminant } from "./totally-positive/determinant.js";
import { bdEigenvectors } from "./totally-positive/eigenvectors.js";
import { bdExpand, bdInverse, bdMultiply, bdSolve } from "./totally-positive/linear-systems.js";
import { bdPseudoinverse, bdRank } from "./totally-positive/pseudoinverse.js";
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
export type Offering<Name extends keyof Operations> = BdInput | Pick<Operations, Name>;

/** What an operation works on. The compiler checks it for typed callers, and others are told what was expected. */
function offering<Structure>(
  name: keyof Structure & string,
  a: Structure | BdInput,
  extra?: unknown,
): Structure | Bd {
  warnOfExtra(name, extra);
  const methods = Object(a);
  if (a instanceof Bd || typeof methods[name] === "function") return methods;
  if (typeof methods.toBd === "function") return methods.toBd();
  const hint = Array.isArray(a) ? " (fromEntries takes plain rows)" : "";
  throw invalid("a", `a structure that offers ${name}${hint}`, a);
}

/** A method that declares a parameter is given the indices. From any other they are picked. */
function spectrum<Name extends "eigenvalues" | "singularValues">(
  name: Name,
  ofBd: typeof bdEigenvalues,
  a: Offering<Name>,
  rest: readonly unknown[],
): number[] {
  const m = offering<Record<Name, (indices?: readonly number[]) => number[]>>(name, a);
  const indices = valueIndicesOf(choiceAmong(name, rest));
  if (m instanceof Bd) return ofBd(m, indices);
  return indices && m[name].length === 0 ? chosenValues(m[name](), name, indices) : m[name](indices);
}

/** The entries of A, as rows. O(n³); relative error at most 3nε in each. */
export function expand(a: Offering<"expand">): number[][] {
  const m = offering("expand", a, arguments[1]);
  return m instanceof Bd ? bdExpand(m) : m.expand();
}

/** A·x. O(n²); error at most 3nε·A|x|, which is high relative accuracy if x has one sign. */
export function multiply(a: Offering<"multiply">, x: Numbers): number[] {
  const m = offering("multiply", a, arguments[2]);
  return m instanceof Bd ? bdMultiply(m, plain(x)) : m.multiply(plain(x));
}

/** det A. O(n); relative error at most nε/2. See `scaledDeterminant` for one that is out of range. */
export function determinant(a: Offering<"determinant">): number {
  const m = offering("determinant", a, arguments[1]);
  return m instanceof Bd ? bdDeterminant(m) : m.determinant();
}

/** The determinant as mantissa·2^exponent, which is never out of range. O(n); relative error ≤ nε/2. */
export function scaledDeterminant(a: Offering<"scaledDeterminant">): Scaled {
  const m = offering("scaledDeterminant", a, arguments[1]);
  return m instanceof Bd ? bdScaledDeterminant(m) : m.scaledDeterminant();
}

/** A⁻¹·rhs. O(n²); error at most 2nε·|A⁻¹||rhs|, which is high relative accuracy if the signs of rhs alternate. */
export function solve(a: Offering<"solve">, rhs: Numbers): number[] {
  const m = offering("solve", a, arguments[2]);
  return m instanceof Bd ? bdSolve(m, plain(rhs)) : m.solve(plain(rhs));
}

/** A⁻¹, as rows. O(n³); relative error at most 2nε in each entry. */
export function inverse(a: Offering<"inverse">): number[][] {
  const m = offering("inverse", a, arguments[1]);
  return m instanceof Bd ? bdInverse(m) : m.inverse();
}

/** det A[rows, columns], for increasing indices from 0. O(n³); high relative accuracy, and exact if zero. */
export function minor(a: Offering<"minor">, rows: Numbers, columns: Numbers): number {
  const m = offering("minor", a, arguments[3]);
  return m instanceof Bd ? bdMinor(m, plain(rows), plain(columns)) : m.minor(plain(rows), plain(columns));
}

/** The eigenvalues at these indices of the ascending list, or all. O(n³); high relative accuracy in each, with exact zeros. */
export function eigenvalues(a: Offering<"eigenvalues">, indices?: IndexChoice): number[];
export function eigenvalues(a: Offering<"eigenvalues">): number[];
export function eigenvalues(a: Offering<"eigenvalues">, ...rest: unknown[]): number[] {
  return spectrum("eigenvalues", bdEigenvalues, a, rest);
}

type WithEigenvectors = BdInput | { eigenvectors(indices?: readonly number[]): number[][] };

/**
 * Unit right eigenvectors of a nonsingular matrix at these indices of `eigenvalues(a)`, or all of them, as rows. O(n³).
 * The error of one is normwise of order nε over the relative gap of its value, however small that value is, times
 * ‖|V||V⁻¹||x|‖∞ for the matrix V of all of them. Its first nonzero component is positive, as computed. A multiple
 * value is "outside-domain".
 */
export function eigenvectors(a: WithEigenvectors, indices?: IndexChoice): number[][];
export function eigenvectors(a: WithEigenvectors): number[][];
export function eigenvectors(a: WithEigenvectors, indices?: IndexChoice): number[][];
export function eigenvectors(a: WithEigenvectors, ...rest: unknown[]): number[][] {
  const m = offering("eigenvectors", a);
  const indices = indicesOf(choiceAmong("eigenvectors", rest));
  return m instanceof Bd ? bdEigenvectors(m, indices) : m.eigenvectors(indices);
}

/** Those at these indices of the descending singular values, or all. O(mn²); high relative accuracy in each, with exact zeros. */
export function singularValues(a: Offering<"singularValues">, indices?: IndexChoice): number[];
export function singularValues(a: Offering<"singularValues">): number[];
export function singularValues(a: Offering<"singularValues">, ...rest: unknown[]): number[] {
  return spectrum("singularValues", bdSingularValues, a, rest);
}

/** The x that minimizes ‖A·x − rhs‖₂, for m ≥ n. O(mn²). Qᵀ·rhs may cancel: no high relative accuracy. */
export function leastSquares(a: Offering<"leastSquares">, rhs: Numbers): number[] {
  const m = offering("leastSquares", a, arguments[2]);
  return m instanceof Bd ? bdLeastSquares(m, plain(rhs)) : m.leastSquares(plain(rhs));
}

/** ‖A‖∞·‖A⁻¹‖∞, without forming A or its inverse. O(n²); relative error at most 5nε. */
export function conditionInfinity(a: Offering<"conditionInfinity">): number {
  const m = offering("conditionInfinity", a, arguments[1]);
  return m instanceof Bd ? bdConditionInfinity(m) : m.conditionInfinity();
}

/**
 * The Moore–Penrose inverse, as rows. For a nonsingular Bd it is `inverse`; for any other, O(mn²) and accurate normwise.
 * For a bidiagonal matrix: O(n²), error at most (4n+3)ε in each entry.
 */
export function pseudoinverse(a: BdInput | { pseudoinverse(): number[][] }): number[][] {
  const m = offering("pseudoinverse", a, arguments[1]);
  return m instanceof Bd ? bdPseudoinverse(m) : m.pseudoinverse();
}

/** The exact rank: only a zero counts as zero. O(n). */
export function rank(a: BdInput | { rank(): number }): number {
  const m = offering("rank", a, arguments[1]);
  return m instanceof Bd ? bdRank(m) : m.rank();
}
