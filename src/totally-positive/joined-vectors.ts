/** One vector from several computations of it, each with its own scale and its own components that cancel. */
import { larger, type Wide } from "../arithmetic/wide.js";
import { type Component, normalized } from "./vectors.js";

export type Vector = readonly Component[];

/** Up to this cancellation a component keeps a few bits, so an error bound of first order holds for a ratio of two. */
const MOST_DOUBT = 2 ** 48;

/** The factor by which cancellation has enlarged the error of x, normwise. */
function amplification(x: Vector): number {
  const size = x.map((component) => component.size).reduce(larger);
  return size.over(x.map(({ value }) => value.abs()).reduce(larger)).nearestDouble();
}

/** The largest difference in a component, once both have unit length and the signs that suit. */
export function distance(x: Vector, y: Vector): number {
  const [u, v] = [x, y].map((vector) => normalized(vector.map(({ value }) => value)));
  return Math.min(...[1, -1].map((sign) => Math.max(...u.map((entry, i) => Math.abs(entry - sign * v[i])))));
}

interface Anchor {
  readonly ratio: Wide;
  readonly doubt: Wide;
}

/** The ratio of x to `other` in the component where both cancelled least. */
function anchorOf(x: Vector, other: Vector): Anchor | undefined {
  const cancellation = ({ value, size }: Component): Wide => size.over(value.abs());
  return x
    .map((own, i) => [own, other[i]])
    .filter((pair) => pair.every(({ value }) => value.sign !== 0))
    .map(([u, v]) => ({ ratio: u.value.over(v.value), doubt: cancellation(u).plus(cancellation(v)) }))
    .sort((p, q) => p.doubt.compare(q.doubt))[0];
}

/** The better of each pair of components, once `other` is scaled to agree with x at the anchor. */
function joined(x: Vector, other: Vector, anchor = anchorOf(x, other)): Vector {
  if (anchor === undefined) return x;
  return x.map((own, i) => {
    const size = other[i].size.plus(other[i].value.abs().times(anchor.doubt)).times(anchor.ratio.abs());
    return size.compare(own.size) < 0 ? { value: other[i].value.times(anchor.ratio), size } : own;
  });
}

/**
 * An anchor that may be noise gives a ratio that may be far too small, and then the error bounds that it scales are too.
 * Yet the bounds are pessimistic, and such a ratio is most often right and improves the small components.
 * So one vector takes every anchor, and it is the answer only if one that takes none of those confirms it.
 */
export class Estimate {
  private readonly bold: Vector;
  /** In pieces that no safe anchor connects. */
  private readonly safe: readonly Vector[];

  constructor(bold: Vector, safe = [bold]) {
    this.bold = bold;
    this.safe = safe;
  }

  private get safest(): Vector {
    return this.safe.reduce((best, x) => (amplification(x) < amplification(best) ? x : best));
  }

  get leastAmplification(): number {
    return Math.min(amplification(this.bold), amplification(this.safest));
  }

  isWithin(tolerated: number): boolean {
    return amplification(this.bold) <= tolerated && amplification(this.safest) <= tolerated;
  }

  with(found: Vector, tolerated: number): Estimate {
    const apart: Vector[] = [];
    let whole = found;
    for (const piece of this.safe) {
      const anchor = anchorOf(piece, whole);
      if (anchor && anchor.doubt.compare(MOST_DOUBT) <= 0) whole = joined(piece, whole, anchor);
      else apart.push(piece);
    }
    const bold = amplification(this.bold) > tolerated ? joined(this.bold, found) : this.bold;
    return new Estimate(bold, [...apart, whole]);
  }

  /** The vector, unless its error may be over this many ε. */
  vouchedFor(most: number): Vector | undefined {
    const { bold, safest } = this;
    const bound = amplification(safest);
    if (bound > most) return undefined;
    const isConfirmed = distance(bold, safest) <= (16 * bold.length + bound) * Number.EPSILON;
    return isConfirmed ? bold : safest;
  }
}
