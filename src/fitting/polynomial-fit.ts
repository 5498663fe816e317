/**
 * Least squares in the monomials, for data as it comes. The normal equations are formed without rounding, so their
 * condition costs only working precision, and are solved in numbers that carry their own error.
 */
import { LastbitError } from "../../core/error.js";
import { type Numbers, plain } from "../../core/typed-arrays.js";
import { requireInteger, requireList, requireVector } from "../arguments.js";
import { Dyadic } from "../arithmetic/dyadic.js";
import { evaluateNearest } from "../arithmetic/guarded/attempts.js";
import type { Guarded, Lift } from "../arithmetic/guarded/guarded.js";
import { tabulate } from "../tabulate.js";

const MAX_POINTS = 1_000_000;
const MAX_DEGREE = 100;

/** Exact zeros need exact arithmetic, which is cheap up to about this degree. */
const LOW_DEGREE = 5;

/** Σ weight_i·x_iᵏ for k < count. */
function powerSums(nodes: readonly number[], weight: (i: number) => number, count: number): Dyadic[] {
  const sums = tabulate(count, () => Dyadic.ZERO);
  for (const [i, node] of nodes.entries()) {
    const x = Dyadic.of(node);
    for (let k = 0, term = Dyadic.of(weight(i)); k < count; k++, term = term.times(x))
      sums[k] = sums[k].plus(term);
  }
  return sums;
}

/** The monic p_k that is orthogonal on the nodes to the lower powers. */
interface Orthogonal {
  /** From xᵏ down. */
  readonly coefficients: readonly Guarded[];
  /** Σ p_k(x_i)·x_iʲ from j = k on. The first is the squared norm of p_k. */
  readonly moments: readonly Guarded[];
  /** Σ p_k(x_i)·y_i·x_iʲ from j = 0 on. */
  readonly projections: readonly Guarded[];
}

/** p_{k+1} = (x − a)·p_k − b·p_{k−1}, with a and b from the moments (Chebyshev's algorithm). */
function following(p: Orthogonal, before: Orthogonal | undefined, zero: Guarded): Orthogonal {
  const mean = ({ moments }: Orthogonal): Guarded => moments[1].over(moments[0]);
  const a = before ? mean(p).minus(mean(before)) : mean(p);
  const b = before ? p.moments[0].over(before.moments[0]) : zero;
  const step = (raised = zero, own = zero, earlier = zero): Guarded =>
    raised.minus(a.times(own)).minus(b.times(earlier));
  const { coefficients: c, moments: m, projections: y } = p;
  return {
    coefficients: tabulate(c.length + 1, (j) => step(c[j], c[j - 1], before?.coefficients[j - 2])),
    moments: tabulate(m.length - 2, (j) => step(m[j + 2], m[j + 1], before?.moments[j + 2])),
    projections: tabulate(y.length - 1, (j) => step(y[j + 1], y[j], before?.projections[j])),
  };
}

/** The sum of the projections of y on the orthogonal polynomials, in O(degree²). */
function fitted(moments: readonly Dyadic[], projections: readonly Dyadic[], lift: Lift): Guarded[] {
  const fit = projections.map(() => lift(0));
  let p: Orthogonal = {
    coefficients: [lift(1)],
    moments: moments.map(lift),
    projections: projections.map(lift),
  };
  let before: Orthogonal | undefined;
  for (let k = 0; k < fit.length; k++) {
    if (k > 0) [before, p] = [p, following(p, before, lift(0))];
    const share = p.projections[0].over(p.moments[0]);
    for (let j = 0; j <= k; j++) fit[j] = fit[j].plus(share.times(p.coefficients[k - j]));
  }
  return fit;
}

function nearestFit(moments: readonly Dyadic[], projections: readonly Dyadic[], degree: number): number[] {
  return evaluateNearest("a coefficient of the fit", 0, (lift) =>
    fitted(moments.slice(0, 2 * degree + 1), projections.slice(0, degree + 1), lift),
  );
}

/** The fit of a low degree, if it solves all the normal equations exactly, as it does for constant values. */
function exactLowFit(moments: readonly Dyadic[], projections: readonly Dyadic[]): number[] | undefined {
  try {
    const fit = nearestFit(moments, projections, LOW_DEGREE);
    const residual = (projection: Dyadic, i: number): Dyadic =>
      fit.reduce((rest, coefficient, j) => rest.minus(moments[i + j].times(coefficient)), projection);
    if (projections.some((projection, i) => residual(projection, i).sign !== 0)) return undefined;
    return projections.map((_, j) => fit[j] ?? 0);
  } catch (thrown) {
    if (thrown instanceof LastbitError) return undefined;
    throw thrown;
  }
}

/**
 * The coefficients, constant term first, of the polynomial of this degree that is nearest to the values in the least
 * squares sense. The nodes may have any order and signs, and repeat. O(m·degree) operations on long numbers; the relative
 * error is at most ε in each coefficient, with exact zeros. Past a limit on the work it throws "undecided".
 */
export function polynomialFit(nodes: Numbers, values: Numbers, degree: number): number[] {
  const [x, y] = [plain(nodes), plain(values)];
  requireList("nodes", x, MAX_POINTS);
  requireVector("values", y, x.length);
  requireInteger("degree", degree, 0, x.length - 1);
  if (degree > MAX_DEGREE)
    throw new LastbitError("too-large", `degree is ${degree}, past the limit of ${MAX_DEGREE}`);
  const { size } = new Set(x);
  if (size <= degree) {
    const message = `a fit of degree ${degree} needs ${degree + 1} distinct nodes, but there are ${size}`;
    throw new LastbitError("singular", message);
  }
  const moments = powerSums(x, () => 1, 2 * degree + 1);
  const projections = powerSums(x, (i) => y[i], degree + 1);
  return (
    (degree > LOW_DEGREE && exactLowFit(moments, projections)) || nearestFit(moments, projections, degree)
  );
}
