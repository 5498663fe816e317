import { range } from "../../../core/lists.js";
import { alone, constant, isZero, over, raised, times } from "../../algebra/factored.js";
import { INDICES, type SymbolicMatrix, wholeCone } from "../../checker/matrix.js";
import { type Affine, add } from "../../checker/terms/affine.js";
import { shifted } from "../../checker/terms/powers.js";
import type { Term, Terms } from "../../checker/terms/terms.js";
import { formulaText } from "../../search/text.js";

/** Values of i, j, k and n at which every loop has terms, and at which polynomials in qⁱ are still short. */
const SAMPLE = [8, 3, 2, 19];
const ABOVE_LEAST = 2;

/**
 * Where the formula of a pivot or of a lower multiplier lives, for the matrix of `interiorOf` or its transpose. The
 * variables i and j count as the file counts, and k is the counter of a product.
 */
export class Frame {
  readonly a: SymbolicMatrix;
  readonly terms: Terms;
  /** Counted from 0. */
  readonly row: Affine;
  /** The number of steps of elimination before this entry. */
  readonly steps: Affine;
  /** The values of the variables at the first such entry of the least order. */
  readonly corner: readonly number[];
  readonly sample: readonly number[];
  /** Whether a difference of exponentials is written with sinh. */
  readonly isHyperbolic: boolean;
  private readonly isPivot: boolean;
  private readonly texts = new Map<string, string>();

  constructor(a: SymbolicMatrix, isPivot: boolean, isHyperbolic = false) {
    const base = a.family.indexBase;
    const least = wholeCone(a.family)
      .forms.slice(INDICES + 1)
      .map(([low]) => low);
    const firstRow = isPivot ? 0 : 1;
    this.a = a;
    this.isPivot = isPivot;
    this.isHyperbolic = isHyperbolic;
    this.terms = a.reader.terms;
    this.row = add(a.i, -base);
    this.steps = isPivot ? this.row : add(a.j, -base);
    this.corner = [base + firstRow, base, 1, firstRow + 1, ...least];
    this.sample = [...SAMPLE, ...least.map((low) => low + ABOVE_LEAST)];
  }

  get hyperbolic(): Frame {
    return new Frame(this.a, this.isPivot, true);
  }

  /** At the sample indices, for all real parameters. It is NaN where their bounds do not decide it. */
  signOf(x: Term): number {
    return this.a.reader.signs.of(this.at(x, this.sample)).sign;
  }

  /** For a polynomial. */
  vanishesAtCorner(x: Term): boolean {
    return isZero(this.at(x, this.corner));
  }

  text(x: Term | Affine): string {
    const term = "powers" in x ? x : this.terms.fromAffine(x);
    const key = this.terms.keyOf(term);
    const text = this.texts.get(key) ?? formulaText(this.a, term);
    this.texts.set(key, text);
    return text;
  }

  /** Over k from 1 to `steps`. The checker has no sum of nodes, so exp(x[k])/exp(x[k−1]) telescopes here. */
  overSteps(factorAt: (k: Affine) => Term): Term {
    const { terms, steps } = this;
    let ends = constant(1);
    const inside = this.a.reader.product([1], steps, (k) => {
      const counter = k.length - 1;
      let body = factorAt(k);
      for (const [factor, power] of body.powers) {
        if (terms.asPower(factor).base || !terms.mentions(alone(factor), terms.integer(counter))) continue;
        const f = (index: Affine): Term => shifted(terms, alone(factor), counter, add(index, -1));
        const [before] = f(add(k, -1)).powers.keys();
        if (body.powers.get(factor) !== power || body.powers.get(before) !== -power) continue;
        body = over(body, raised(over(f(k), f(add(k, -1))), power));
        ends = times(ends, raised(over(f(steps), f([0])), power));
      }
      return body;
    });
    return times(ends, inside);
  }

  private at(x: Term, point: readonly number[]): Term {
    return range(0, point.length).reduce((y, place) => shifted(this.terms, y, place + 1, [point[place]]), x);
  }
}

export function valueAt(f: Affine, point: readonly number[]): number {
  return f.reduce((total, c, v) => total + c * (v === 0 ? 1 : point[v - 1]), 0);
}

/** The integer c for which f = c·g, or else 0. */
export function multipleOf(f: Affine, g: Affine): number {
  const c = (f[g.length - 1] ?? 0) / g[g.length - 1];
  return Number.isInteger(c) && f.length === g.length && f.every((x, v) => x === c * g[v]) ? c : 0;
}
