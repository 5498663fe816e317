/**
 * Norming constants c and bidiagonal coordinates β, for eigenvalues λ in a given order. With
 * G[i] = ∏_{j<i} |λ[i] − λ[j]|, they are tied by c[i]·G[i] = |β[0]⋯β[i−1]|. Only inputs are subtracted.
 */
import { LastbitError } from "../../../core/error.js";
import { type Numbers, plain } from "../../../core/typed-arrays.js";
import { requireList, requirePositive, requireVector } from "../../arguments.js";
import { productOf, toEntry, toNumbers, Wide } from "../../arithmetic/wide.js";
import { tabulate } from "../../tabulate.js";

/** Everything that is done with spectral data takes O(n²) time. */
export const MAX_SPECTRAL_ORDER = 10_000;

/** The indices that put the values in ascending order. */
export function ascendingOrder(values: readonly number[]): number[] {
  return values.map((_, i) => i).sort((i, j) => values[i] - values[j]);
}

function requireSimple(eigenvalues: readonly number[]): void {
  requireList("eigenvalues", eigenvalues, MAX_SPECTRAL_ORDER);
  const order = ascendingOrder(eigenvalues);
  const k = order.findIndex((i, place) => place > 0 && eigenvalues[i] === eigenvalues[order[place - 1]]);
  if (k < 0) return;
  const fault = `eigenvalues[${order[k - 1]}] and eigenvalues[${order[k]}] are both ${eigenvalues[order[k]]}`;
  throw new LastbitError("outside-domain", `eigenvalues must be distinct, but ${fault}`);
}

export function requireSpectralData(eigenvalues: readonly number[], constants: readonly number[]): void {
  requireSimple(eigenvalues);
  requireVector("normingConstants", constants, eigenvalues.length);
  requirePositive("normingConstants", constants);
}

export function requireChart(eigenvalues: readonly number[], beta: readonly number[]): void {
  requireSimple(eigenvalues);
  requireVector("beta", beta, eigenvalues.length - 1);
}

const distance = (x: number, y: number): Wide => Wide.of(x).minus(y).abs();

function gapProduct(lambda: readonly number[], i: number): Wide {
  return productOf(i, (j) => distance(lambda[i], lambda[j]));
}

export function wideCoordinates(lambda: readonly number[], c: readonly Wide[]): Wide[] {
  const products = c.map((constant, i) => constant.times(gapProduct(lambda, i)));
  return tabulate(c.length - 1, (i) => products[i + 1].over(products[i]));
}

/** Scaled so that the first is 1. */
export function wideConstants(lambda: readonly number[], beta: readonly number[]): Wide[] {
  let product = Wide.ONE;
  return lambda.map((_, i) => {
    if (i > 0) product = product.times(Math.abs(beta[i - 1]));
    return product.over(gapProduct(lambda, i));
  });
}

export function unitVector(c: readonly Wide[]): Wide[] {
  const length = c.reduce((sum, x) => sum.plus(x.times(x)), Wide.ZERO).sqrt();
  return c.map((x) => x.over(length));
}

/** Partial pivoting on the matrix c[i]·λ[i]^j: each choice multiplies the other scores by their distance to it. */
export function greedyOrder(lambda: readonly number[], c: readonly Wide[]): number[] {
  const scores = [...c];
  const remaining = c.map((_, i) => i);
  return tabulate(c.length, () => {
    const chosen = remaining.reduce((best, i) => (scores[i].compare(scores[best]) > 0 ? i : best));
    remaining.splice(remaining.indexOf(chosen), 1);
    for (const i of remaining) scores[i] = scores[i].times(distance(lambda[i], lambda[chosen]));
    return chosen;
  });
}

/** The positive β of the Jacobi matrix with these data, in the order given. O(n²); relative error under 8(n+2)ε. */
export function bidiagonalCoordinates(eigenvalues: Numbers, normingConstants: Numbers): number[] {
  eigenvalues = plain(eigenvalues);
  normingConstants = plain(normingConstants);
  requireSpectralData(eigenvalues, normingConstants);
  return toNumbers(wideCoordinates(eigenvalues, normingConstants.map(Wide.of)), "beta");
}

/**
 * The size of the first component of each unit eigenvector, from bidiagonal coordinates. Those after a zero of β are
 * zero. O(n²); relative error under 8(n+2)ε.
 */
export function normingConstantsFromChart(eigenvalues: Numbers, beta: Numbers): number[] {
  eigenvalues = plain(eigenvalues);
  beta = plain(beta);
  requireChart(eigenvalues, beta);
  return unitVector(wideConstants(eigenvalues, beta)).map((c, i) => toEntry(c, "normingConstants", i));
}

/**
 * An order of the eigenvalues in which β[k] ≤ |λ[k+1] − λ[k]|, as indices. It is the greedy one, which takes the
 * lowest index on a tie. O(n²).
 */
export function tightPermutation(eigenvalues: Numbers, normingConstants: Numbers): number[] {
  eigenvalues = plain(eigenvalues);
  normingConstants = plain(normingConstants);
  requireSpectralData(eigenvalues, normingConstants);
  return greedyOrder(eigenvalues, normingConstants.map(Wide.of));
}
