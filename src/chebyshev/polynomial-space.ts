import { type Numbers, plain } from "../../core/typed-arrays.js";
import { requireOrder } from "../arguments.js";
import { binomials } from "../arithmetic/binomial.js";
import { toEntry, Wide } from "../arithmetic/wide.js";
import { tabulate, tabulateRows } from "../tabulate.js";
import {
  type ChebyshevSpace,
  checkedInterval,
  type Interval,
  MAX_DIMENSION,
  requirePoints,
} from "./space.js";

/** T[i][j] = Σ_k C(j,k)·C(d−j,i−k)/C(d,i) · βᵏ·α^(i−k): the mean of the products of i among j β's and d − j α's. */
function transformation(d: number, interval: Interval): number[][] {
  const binomial = tabulate(d + 1, binomials);
  const [alpha, beta] = interval.map((end) => tabulate(d + 1, (k) => Wide.of(end).pow(k)));
  return tabulateRows(d + 1, d + 1, (i, j) => {
    if (i === 0) return 1;
    let sum = Wide.ZERO;
    for (let k = Math.max(0, i + j - d); k <= Math.min(i, j); k++) {
      sum = sum.plus(
        beta[k].times(alpha[i - k]).times((binomial[j][k] * binomial[d - j][i - k]) / binomial[d][i]),
      );
    }
    return toEntry(sum, "matrix", i, j);
  });
}

function bernsteinValues(d: number, interval: Interval, points: readonly number[]): number[][] {
  requirePoints(points, interval);
  const [alpha, beta] = interval;
  const weights = binomials(d);
  const length = Wide.of(beta).minus(alpha);
  return points.map((u, row) => {
    // Each distance is taken from its own end. The length less the other would lose the digits of a small one.
    const x = Wide.of(beta).minus(u).over(length);
    const y = Wide.of(u).minus(alpha).over(length);
    return weights.map((binomial, j) =>
      toEntry(
        x
          .pow(d - j)
          .times(y.pow(j))
          .times(binomial),
        "values",
        row,
        j,
      ),
    );
  });
}

/**
 * The span of 1, u, …, u^(n−1), whose B-basis is Bernstein's. The error of the transformation is under nε: in each
 * entry if 0 is not inside the interval, and otherwise normwise. Each basis value has an error under 4nε.
 */
export function polynomialSpace(n: number, interval: Numbers): ChebyshevSpace {
  requireOrder("n", n, MAX_DIMENSION);
  const ends = checkedInterval(plain(interval));
  return {
    dimension: n,
    interval: ends,
    transformation: () => transformation(n - 1, ends),
    basisValues: (points) => bernsteinValues(n - 1, ends, plain(points)),
    elevated: () => polynomialSpace(n + 1, ends),
  };
}
