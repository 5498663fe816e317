import { LastbitError } from "../../../core/error.js";
import { type Numbers, plain } from "../../../core/typed-arrays.js";
import { outsideDomain, requireDecreasing, requireFinite, requireList } from "../../arguments.js";
import { Dyadic } from "../../arithmetic/dyadic.js";
import { isNormal } from "../../arithmetic/range.js";
import { Wide } from "../../arithmetic/wide.js";
import { WideDoubleDouble } from "../../arithmetic/wide-double-double.js";
import type { Bd } from "../bd.js";
import { collocationByQd, shiftedQdRow } from "./collocation.js";

/** Past this exponent, Node 20's `**` can be off by 300ε. */
const MAX_ENGINE_EXPONENT = 2 ** 31;

/** q^α. Where even its fourth root is out of range, so is the pivot (t_0 − t_1)·q^(α+1)/(1 − q). */
function realPower(q: number, alpha: number): Wide {
  if (!isNormal(q ** (alpha / 4)))
    throw new LastbitError(
      "out-of-range",
      `q^alpha = ${q}^${alpha} puts bd[1][1] below the range of doubles`,
    );
  const power = isNormal(q ** alpha) ? Wide.of(q ** alpha) : Wide.of(q ** (alpha / 4)).pow(4);
  if (alpha <= MAX_ENGINE_EXPONENT) return power;
  const bySquaring = Dyadic.of(q)
    .pow(Math.floor(alpha))
    .toWide()
    .times(q ** (alpha % 1));
  const isConfirmed = Math.abs(power.over(bySquaring).nearestDouble() - 1) <= 2 * Number.EPSILON;
  return isConfirmed ? power : bySquaring;
}

/** The matrix L_j^(α)(t_i; q) of q-Laguerre polynomials for 0 < q < 1, α > −1 and 0 ≥ t_0 > t_1 > …, in O(n²). */
export function qLaguerre(nodes: Numbers, q: number, alpha = 0): Bd {
  nodes = plain(nodes);
  requireList("nodes", nodes);
  requireFinite("q", q);
  requireFinite("alpha", alpha);
  if (q <= 0 || q >= 1) throw outsideDomain("q", "strictly between 0 and 1", q);
  if (alpha <= -1) throw outsideDomain("alpha", "greater than −1", alpha);
  if (nodes[0] > 0) throw outsideDomain("nodes[0]", "at most 0", nodes[0]);
  requireDecreasing("nodes", nodes);
  const n = nodes.length;
  const x = nodes.map((t) => -t);

  // 1 − q^s would cancel near q = 1. And α stays out of the large exponents, which would magnify a rounded α + m.
  const oneMinusPower = (s: number): WideDoubleDouble =>
    WideDoubleDouble.of(
      Number.isSafeInteger(s) ? Dyadic.ONE.minus(Dyadic.of(q).pow(s)).toWide() : -Math.expm1(s * Math.log(q)),
    );
  const scales = [WideDoubleDouble.of(n > 1 ? realPower(q, alpha) : 1)]; // q^(α+m)
  for (let m = 1; m < 2 * n - 1; m++) scales.push(scales[m - 1].times(q));
  const g = (k: number): WideDoubleDouble => oneMinusPower(k + 1 + alpha).over(scales[2 * k + 1]);
  const f = (k: number): WideDoubleDouble => oneMinusPower(k).over(scales[2 * k]);
  return collocationByQd(x, (j) => scales[2 * j - 1].over(oneMinusPower(j)), shiftedQdRow(n, x[0], g, f));
}
