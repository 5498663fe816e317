import { type Numbers, plain } from "../../../core/typed-arrays.js";
import {
  invalid,
  outsideDomain,
  requireIncreasing,
  requireList,
  requireNonnegative,
} from "../../arguments.js";
import { productOf, Wide } from "../../arithmetic/wide.js";
import type { Bd } from "../bd.js";
import { buildBd } from "../builder.js";
import { cauchyMultipliers, cauchyPivot, sum } from "./cauchy.js";
import { gap, gapRatios } from "./node-gaps.js";
import { gapProduct } from "./vandermonde.js";

type Nodes = readonly number[];

/** B[i][j] for i < j and a column j ≥ l of powers. */
function powerMultiplier(x: Nodes, y: Nodes, i: number, j: number): Wide {
  const l = y.length;
  const shifted = j - i > l ? Wide.of(x[i]) : sum(x[i], y[j - i - 1]);
  if (j > l) return shifted;
  return shifted.times(productOf(i, (k) => sum(x[k], y[l - 1]).over(gap(y, l - 1, l - 2 - k))));
}

/**
 * The square matrix whose row i is 1/(x_i + y_0), …, 1/(x_i + y_{l−1}), 1, x_i, x_i², …: the collocation matrix of rational
 * functions with given poles. For increasing x ≥ 0 and y with x_0 + y_0 > 0, in O(n²). Only inputs are added and
 * subtracted. The first l columns of B are Cauchy's, and below the diagonal the others are those of a Vandermonde matrix
 * whose row i is divided by ∏_k (x_i + y_k).
 */
export function cauchyVandermonde(x: Numbers, y: Numbers): Bd {
  x = plain(x);
  y = plain(y);
  requireList("x", x);
  requireList("y", y);
  if (y.length > x.length) throw invalid("the length of y", `at most ${x.length}`, y.length);
  requireNonnegative("x", x);
  requireIncreasing("x", x);
  requireIncreasing("y", y);
  if (x[0] + y[0] <= 0) throw outsideDomain("x[0] + y[0]", "positive", x[0] + y[0]);
  const [n, l] = [x.length, y.length];
  return buildBd(n, n, (set) => {
    const divisors = x.map((node) => productOf(l, (k) => sum(node, y[k])));
    for (let i = 0; i < n; i++) set(i, i, i < l ? cauchyPivot(x, y, i) : gapProduct(x, i).over(divisors[i]));
    for (let i = 1; i < n; i++) {
      for (const [j, multiplier] of cauchyMultipliers(x, y, i).entries()) set(i, j, multiplier);
      const ratios = gapRatios(x, i);
      for (let j = l; j < i; j++) set(i, j, ratios[j].times(divisors[i - 1].over(divisors[i])));
      if (i < l) for (const [j, multiplier] of cauchyMultipliers(y, x, i).entries()) set(j, i, multiplier);
      else for (let j = 0; j < i; j++) set(j, i, powerMultiplier(x, y, j, i));
    }
  });
}
