import { LastbitError } from "../../../core/error.js";
import { type Numbers, plain } from "../../../core/typed-arrays.js";
import { requireList, requireOrder, requireVector } from "../../arguments.js";
import { type IndexChoice, indicesOf } from "../../indices.js";
import { tabulate } from "../../tabulate.js";
import { merged, type Run, ranked } from "../search.js";
import { MAX_TOEPLITZ_ORDER, MAX_VALUES, requireSpectrum, requireValues } from "../spectrum.js";
import { SplineLaplacian } from "./laplacian.js";

const MAX_DIMENSIONS = 32;

/** The most sums over all directions but the longest. */
const MAX_RUNS = 250_000;

function sumsOf(offsets: readonly number[], values: readonly number[]): Run[] {
  return offsets.map((offset) => ({ length: values.length, at: (position) => offset + values[position] }));
}

/** The spline Laplacian on a cube. Its eigenvalues are the sums of one from each direction, so nothing cancels. Immutable. */
export class TensorLaplacian {
  readonly order: number;
  /** The longest is last. */
  readonly #directions: readonly SplineLaplacian[];

  constructor(orders: readonly number[], degrees: readonly number[]) {
    requireList("orders", orders, MAX_DIMENSIONS);
    requireVector("degrees", degrees, orders.length);
    this.#directions = orders.map((n, r) => direction(n, degrees[r], r)).sort((x, y) => x.order - y.order);
    this.order = orders.reduce((product, n) => product * n);
    requireOrder("the product of orders", this.order, MAX_TOEPLITZ_ORDER);
  }

  /** The eigenvalues at `indices` of the ascending list, or all, with high relative accuracy. */
  eigenvalues(wanted?: IndexChoice): number[] {
    const indices = indicesOf(wanted);
    requireSpectrum(this.order, indices);
    if (!indices) return merged(this.#runs(1, this.order));
    const isLow = (index: number): boolean => 2 * index < this.order;
    const [low, high] = [1, -1].map((sign) => {
      const ranks = indices
        .filter((index) => isLow(index) === sign > 0)
        .map((i) => (sign > 0 ? i : this.order - 1 - i));
      const reach = ranks.reduce((most, rank) => Math.max(most, rank + 1), 0);
      return reach === 0 ? [] : ranked(this.#runs(sign, reach), ranks).reverse();
    });
    return indices.map((index) => (isLow(index) ? (low.pop() as number) : -(high.pop() as number)));
  }

  /** Runs that hold the `reach` least eigenvalues of sign·L. Those need only the `reach` least of any partial sum. */
  #runs(sign: number, reach: number): Run[] {
    const counts = this.#directions.map(({ order }) => Math.min(order, reach));
    counts.slice(0, -1).reduce((sums, count) => {
      if (sums * count <= MAX_VALUES && Math.min(sums * count, reach) <= MAX_RUNS)
        return Math.min(sums * count, reach);
      const message = `an index ${reach} places from an end needs more than ${MAX_RUNS} partial sums; ask for one nearer an end`;
      throw new LastbitError("too-large", message);
    }, 1);
    requireValues(counts[counts.length - 1]);
    let runs: Run[] = [{ length: 1, at: () => 0 }];
    for (const [r, factor] of this.#directions.entries()) {
      const places = tabulate(counts[r], (i) => (sign > 0 ? i : factor.order - 1 - i));
      runs = sumsOf(
        merged(runs).slice(0, reach),
        factor.eigenvalues(places).map((value) => sign * value),
      );
    }
    return runs;
  }
}

/** An error names the direction. */
function direction(n: number, p: number, r: number): SplineLaplacian {
  try {
    return new SplineLaplacian(n, p);
  } catch (thrown) {
    if (!(thrown instanceof LastbitError)) throw thrown;
    throw new LastbitError(thrown.code, `with n = orders[${r}] and p = degrees[${r}], ${thrown.message}`);
  }
}

/** The Laplacian for tensor products of B-splines, with one order and one degree for each direction. */
export function igaTensorLaplacian(orders: Numbers, degrees: Numbers): TensorLaplacian {
  return new TensorLaplacian(plain(orders), plain(degrees));
}
