/** The Gauss rule of a weight on t > 0, from the positive qd array of its Jacobi matrix. */
import { DoubleDouble } from "../arithmetic/double-double.js";
import { Wide } from "../arithmetic/wide.js";
import { WideDoubleDouble } from "../arithmetic/wide-double-double.js";
import { dqds } from "../bidiagonal/dqds.js";
import { tabulate } from "../tabulate.js";
import { widened } from "./gamma.js";

/** A node, and the share of the mass that is its weight. */
export interface Point {
  readonly t: DoubleDouble;
  readonly share: WideDoubleDouble;
}

/** With p the orthonormal polynomial and g its difference: g ← carry·g − t·pull·p, and then p ← growth·p + g. */
interface Step {
  readonly carry: DoubleDouble;
  readonly pull: DoubleDouble;
  readonly growth: DoubleDouble;
}

/** The polynomials are scaled down by this when they pass it, so that their squares stay in range. */
const CEILING = 2 ** 200;

export class QdRule {
  /** The nodes to a few ε, ascending. */
  readonly seeds: readonly number[];
  readonly #steps: readonly Step[];

  constructor(n: number, qAt: (k: number) => DoubleDouble, eAt: (k: number) => DoubleDouble) {
    const [q, e] = [tabulate(n, qAt), tabulate(n, eAt)];
    const rounded = (list: DoubleDouble[]): number[] => list.map(({ high }) => high);
    this.seeds = n === 0 ? [] : dqds(rounded(q), rounded(e.slice(0, -1))).sort((x, y) => x - y);
    this.#steps = q.map((qk, k) => {
      const growth = qk.over(e[k]).sqrt();
      const pull = growth.over(qk);
      return { carry: pull.times(e[k - 1] ?? 0), pull, growth };
    });
  }

  /** Two Newton steps from a seed. The first already leaves the node good enough for its weight. O(n). */
  point(index: number): Point {
    return this.#refined(this.#refined(DoubleDouble.of(this.seeds[index])).t);
  }

  /** One Newton step, whose derivative needs only doubles, and Christoffel's 1/Σ p_k(t)² from before the step. */
  #refined(t: DoubleDouble): Point {
    let [p, g, squares] = [1, 0, 0].map(DoubleDouble.of);
    let [pSlope, gSlope, scalings] = [0, 0, 0];
    for (const { carry, pull, growth } of this.#steps) {
      if (Math.abs(p.high) > CEILING) {
        [p, g, squares] = [p.over(CEILING), g.over(CEILING), squares.over(CEILING * CEILING)];
        [pSlope, gSlope, scalings] = [pSlope / CEILING, gSlope / CEILING, scalings + 1];
      }
      squares = squares.plus(p.times(p));
      gSlope = carry.high * gSlope - pull.high * (p.high + t.high * pSlope);
      pSlope = growth.high * pSlope + gSlope;
      g = carry.times(g).minus(t.times(pull).times(p));
      p = growth.times(p).plus(g);
    }
    const share = WideDoubleDouble.of(Wide.of(CEILING).pow(-2 * scalings)).over(widened(squares));
    return { t: t.minus(p.high / pSlope), share };
  }
}
