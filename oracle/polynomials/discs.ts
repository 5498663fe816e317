import type { ComplexBall } from "./complex-ball.js";
import { WideComplex } from "./wide-complex.js";

/**
 * Covers every rounding in a logarithm below. A difference is within 2⁻⁴³, a degree is far under 2²⁰, and
 * within the range of exponents a logarithm rounds by under 2⁻¹¹.
 */
const LOG_SLACK = 0.01;

/**
 * Discs about distinct centres z_i, of radius n·|W_i| with W_i = p(z_i)/(c_n·∏_{j≠i}(z_i − z_j)). They hold all
 * roots of p, and a disc that meets no other holds exactly one (Braess and Hadeler). Sizes are logarithms to base 2.
 */
export interface Discs {
  /** z_i − z_j. */
  readonly differences: readonly (readonly WideComplex[])[];
  readonly distances: readonly (readonly number[])[];
  /** W_i. */
  readonly corrections: readonly WideComplex[];
  /** Upper bounds. */
  readonly radii: readonly number[];
}

/** `values` hold p at the centres, and `leading` is c_n to at least 16 bits. Undefined if two centres coincide. */
export function inclusionDiscs(
  centres: readonly ComplexBall[],
  values: readonly ComplexBall[],
  leading: WideComplex,
): Discs | undefined {
  const n = centres.length;
  const points = centres.map((z) => z.approximate());
  const sizes = points.map((z) => z.log2);
  const differences = points.map(() => new Array<WideComplex>(n).fill(WideComplex.ONE));
  const distances = points.map(() => new Array<number>(n).fill(Number.POSITIVE_INFINITY));
  for (let i = 0; i < n; i++) {
    for (let j = 0; j < i; j++) {
      let difference = points[i].minus(points[j]);
      let distance = difference.log2;
      if (!(distance > sizes[i] - 8)) {
        difference = centres[i].minus(centres[j], Number.POSITIVE_INFINITY).approximate();
        distance = difference.log2;
      }
      if (difference.isZero) return undefined;
      differences[i][j] = difference;
      differences[j][i] = WideComplex.ZERO.minus(difference);
      distances[i][j] = distances[j][i] = distance;
    }
  }
  const products = differences.map((row) => row.reduce((product, factor) => product.times(factor), leading));
  const radii = values.map((value, i) => {
    const bound = logOfSum(value.approximate().log2, value.radiusTop);
    return Math.log2(n) + bound - products[i].log2 + LOG_SLACK;
  });
  return {
    differences,
    distances,
    radii,
    corrections: values.map((value, i) => value.approximate().over(products[i])),
  };
}

function logOfSum(a: number, b: number): number {
  const larger = Math.max(a, b);
  return Number.isFinite(larger) ? larger + Math.log2(1 + 2 ** (Math.min(a, b) - larger)) : larger;
}

/**
 * Whether two discs are closer than 6 times the larger radius. A disc that crowds no other is alone in the disc
 * of 4 times its radius, so if it meets a mirror line of the roots, its root is its own image and lies on the line.
 */
export function crowd({ distances, radii }: Discs, i: number, j: number): boolean {
  return distances[i][j] < Math.max(radii[i], radii[j]) + 2.6;
}

/** Aberth's step for centre i, in the form of Börsch-Supan, which needs no derivative. */
export function aberthStep({ corrections, differences }: Discs, i: number): WideComplex {
  let divisor = WideComplex.ONE;
  for (let j = 0; j < corrections.length; j++) {
    if (j !== i) divisor = divisor.plus(corrections[j].over(differences[i][j]));
  }
  return divisor.isZero ? corrections[i] : corrections[i].over(divisor);
}
