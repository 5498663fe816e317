/**
 * After Demmel. With w_k the N roots of w^N = i, a Fourier transform takes x_j^k to the Cauchy-like matrix
 * (1 + i·x_j^N)/(√N·(w_k − x_j)). No real node meets such a root, and no numerator cancels.
 */
import { range } from "../../../core/lists.js";
import { type Numbers, plain } from "../../../core/typed-arrays.js";
import { requireList } from "../../arguments.js";
import { ComplexNumber } from "../../arithmetic/complex.js";
import { Wide } from "../../arithmetic/wide.js";
import { chosenValues, type IndexChoice } from "../../indices.js";
import { cosPi, sinPi } from "../../toeplitz/closed-forms/angles.js";
import { sum } from "../../totally-positive/families/cauchy.js";
import { columnsFor } from "../../totally-positive/families/vandermonde.js";
import { type Factor, type Factors, requireJacobiSize } from "../factors.js";
import { factoredSingularValues } from "../singular-values.js";
import { largestEntry } from "./pivoting.js";

/** size·phase, where the size has either sign and |phase| = 1. */
interface Polar {
  readonly size: Wide;
  readonly phase: ComplexNumber;
}

function polar(re: Wide, im: Wide): Polar {
  const size = re.hypot(im);
  return { size, phase: new ComplexNumber(re.over(size).nearestDouble(), im.over(size).nearestDouble()) };
}

const times = (x: Polar, y: Polar): Polar => ({ size: x.size.times(y.size), phase: x.phase.times(y.phase) });
const over = (x: Polar, y: Polar): Polar => ({ size: x.size.over(y.size), phase: x.phase.over(y.phase) });
const real = (size: Wide): Polar => ({ size, phase: ComplexNumber.ONE });

/** w_k − x, where w_k = exp(iπ(4k+1)/(2N)). Near ±1 the real part is taken from there, since cos θ ∓ 1 is then small. */
function rootLessNode(k: number, count: number, x: number): Polar {
  const [sine, cosine] = [sinPi(4 * k + 1, 4 * count), cosPi(4 * k + 1, 4 * count)];
  const re =
    Math.abs(cosine) > Math.abs(sine)
      ? sum(1, -x).minus(2 * sine * sine)
      : sum(-1, -x).plus(2 * cosine * cosine);
  return polar(re, Wide.of(sinPi(4 * k + 1, 2 * count)));
}

/** w_k − w_q = 2i·sin((θ_k − θ_q)/2)·exp(i(θ_k + θ_q)/2). */
function rootGap(k: number, q: number, count: number): Polar {
  const mean = 2 * (k + q) + 1;
  const phase = new ComplexNumber(-sinPi(mean, 2 * count), cosPi(mean, 2 * count));
  return { size: Wide.of(2 * sinPi(k - q, count)), phase };
}

/** The columns of [[Re M, −Im M], [Im M, Re M]], where M has these columns. Each singular value of M is a double one of it. */
function asReal(vectors: readonly (readonly Polar[])[], conjugation: 1 | -1): Factor {
  const [length, count] = [vectors[0].length, vectors.length];
  return {
    length: 2 * length,
    at: (i, k) => {
      const { size, phase } = vectors[k % count][i % length];
      const [isLower, isRight] = [i >= length, k >= count];
      return size.times(isLower === isRight ? phase.re : conjugation * (isLower ? phase.im : -phase.im));
    },
  };
}

/** Complete pivoting on u_j·v_k/(w_k − x_j). A pivot at (p, q) changes only u and v. */
function doubledFactors(nodes: readonly number[], count: number): Factors {
  const gaps = nodes.map((x) => range(0, count).map((k) => rootLessNode(k, count, x)));
  let u = nodes.map((x) => polar(Wide.ONE, Wide.of(x).pow(count)));
  let v = range(0, count).map(() => real(Wide.of(1 / Math.sqrt(count))));
  const entry = (j: number, k: number): Polar => over(times(u[j], v[k]), gaps[j][k]);
  const sizes = (): Wide[][] =>
    gaps.map((row, j) => row.map(({ size }, k) => u[j].size.times(v[k].size).over(size)));
  const [columns, diagonal, rows]: [Polar[][], Wide[], Polar[][]] = [[], [], []];
  for (let place = largestEntry(sizes()); place; place = largestEntry(sizes())) {
    const [p, q] = place;
    const pivot = entry(p, q);
    diagonal.push(pivot.size);
    columns.push(u.map((_, j) => over(entry(j, q), pivot)));
    rows.push(v.map((_, k) => over(entry(p, k), real(pivot.size))));
    u = u.map((factor, j) => over(times(factor, real(sum(nodes[p], -nodes[j]))), gaps[j][q]));
    v = v.map((factor, k) => over(times(factor, rootGap(k, q, count)), gaps[p][k]));
  }
  return { left: asReal(columns, 1), diagonal: [...diagonal, ...diagonal], right: asReal(rows, -1) };
}

/**
 * The singular values of x_i^j, descending, for real nodes in any order and of any sign, and the powers up to `degree`.
 * O(n³) for each sweep; high relative accuracy in each, and exact zeros for nodes that repeat.
 */
export function vandermondeSingularValues(nodes: Numbers, degree?: number, indices?: IndexChoice): number[] {
  nodes = plain(nodes);
  requireList("nodes", nodes);
  const columns = columnsFor(nodes, degree);
  requireJacobiSize({ rows: nodes.length, columns });
  const doubled = factoredSingularValues(doubledFactors(nodes, columns));
  return chosenValues(
    doubled.filter((_, k) => k % 2 === 0),
    "singular values",
    indices,
  );
}
