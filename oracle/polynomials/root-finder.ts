import { components } from "../graph.js";
import { requireTime } from "../limits.js";
import { Ball } from "../numbers/ball.js";
import { once } from "../numbers/lazy.js";
import { approximateRoots, polygonHeights } from "./aberth.js";
import { zoomIn } from "./cluster.js";
import { ComplexBall, derivative, evaluate } from "./complex-ball.js";
import { aberthStep, crowd, type Discs, inclusionDiscs } from "./discs.js";
import { valueAtPoint } from "./horner.js";
import { WideComplex } from "./wide-complex.js";

/** A step that is not yet sure of its root is turned a little, or real centres could never find a non-real pair. */
const TURN = new WideComplex(1, 1 / 64, 0);

/** Up to this degree balls cost little, and they find a centre that is exactly a root. */
const SMALL_DEGREE = 16;

/** How many bits of the coefficients are right, measured against the Newton polygon. */
export function sharpness(coefficients: readonly Ball[]): number {
  const hull = polygonHeights(coefficients.map((c) => (c.sign ? c.top : Number.NEGATIVE_INFINITY)));
  return Math.min(
    ...coefficients.map((c, k) =>
      c.radius === 0 ? Number.POSITIVE_INFINITY : Math.floor(hull[k]) - c.radiusTop,
    ),
  );
}

/** Encloses the roots of one real polynomial with p(0) ≠ 0, ever more tightly. It succeeds only if they are simple. */
export class RootFinder {
  private readonly isEven: boolean;
  private centres: ComplexBall[] = [];
  /** The first proved centres and the distances to their nearest neighbours, which keep each root in its place. */
  private anchors: { centre: ComplexBall; gap: number }[] | undefined;

  /** Only for an even polynomial can a real part be proved to be zero. */
  constructor(isEven: boolean) {
    this.isEven = isEven;
  }

  /**
   * Every root, in the same order each time, each part exactly zero or with `bits` good bits.
   * Undefined if that needs better coefficients or more `precision`.
   */
  refine(polynomial: readonly Ball[], precision: number, bits: number): ComplexBall[] | undefined {
    if (!polynomial[0].sign || sharpness(polynomial) < 52) return undefined;
    const coefficients = polynomial.map((c) => new ComplexBall(c));
    const n = coefficients.length - 1;
    if (this.centres.length === 0) this.centres = firstCentres(coefficients);
    const { centres } = this;
    const known = new Map<ComplexBall, ComplexBall>();
    const leading = coefficients[n].approximate();
    const slopes = once(() => derivative(coefficients, 1, precision));

    const valueAt = (z: ComplexBall): ComplexBall =>
      (n > SMALL_DEGREE && valueAtPoint(polynomial, z, precision)) || evaluate(coefficients, z, precision);

    /** Aberth's step in doubles gains up to 45 bits. Newton's doubles the bits, and wins once there are many. */
    const stepOf = (i: number, discs: Discs, value: ComplexBall, isAlone: boolean): ComplexBall => {
      const right = Math.floor(Math.min(...discs.distances[i]) - discs.radii[i]);
      const isLong = isAlone && right > 120 && bits > 200;
      const slope = isLong ? evaluate(slopes(), centres[i], precision).centre : ComplexBall.ZERO;
      if (slope.isNonzero) return value.centre.over(slope, Math.min(right + 16, precision));
      const step = aberthStep(discs, i);
      return ComplexBall.at(isAlone ? step : step.times(TURN));
    };

    for (let round = 0; round < 100 + 4 * n + bits / 16; round++) {
      requireTime();
      const values = centres.map((z) => known.get(z) ?? valueAt(z));
      known.clear();
      for (let i = 0; i < n; i++) known.set(centres[i], values[i]);
      const discs = inclusionDiscs(centres, values, leading);
      if (!discs) return this.startAgain();
      const isAlone = centres.map((_, i) => centres.every((_, j) => !crowd(discs, i, j)));
      const roots = centres.map((z, i) => (isAlone[i] ? this.enclosure(z, discs.radii[i], bits) : undefined));
      if (roots.every((root) => root !== undefined))
        return this.isAnchored(discs) ? roots : this.startAgain();
      if (centres.some((z, i) => !roots[i] && isLostInNoise(z, values[i], discs, i, bits))) return undefined;
      if (round % 3 === 0 && isAlone.includes(false) && this.zoom(coefficients, discs, precision)) continue;

      const moving = centres.map((_, i) => i).filter((i) => !roots[i] && values[i].isNonzero);
      if (moving.length === 0) return undefined;
      for (const i of moving) {
        const step = stepOf(i, discs, values[i], isAlone[i]);
        const next = centres[i].minus(step, precision + 16).centre;
        centres[i] = isAlone[i] ? this.onAxes(next, centres[i], discs.radii[i]) : next;
      }
    }
    return undefined;
  }

  private startAgain(): undefined {
    this.centres = this.anchors?.map(({ centre }) => centre) ?? [];
    return undefined;
  }

  /** `z`, less each part that a lone disc about `centre` proves to be zero. */
  private onAxes(z: ComplexBall, centre: ComplexBall, radius: number): ComplexBall {
    const meetsAxis = (part: Ball): boolean => part.isZero || part.top + Math.log2(part.fraction) <= radius;
    return new ComplexBall(
      this.isEven && meetsAxis(centre.re) ? Ball.ZERO : z.re,
      meetsAxis(centre.im) ? Ball.ZERO : z.im,
    );
  }

  /** The root in a lone disc, if the disc is small enough. */
  private enclosure(centre: ComplexBall, radius: number, bits: number): ComplexBall | undefined {
    if (radius === Number.NEGATIVE_INFINITY) return centre;
    const { re, im } = this.onAxes(centre, centre, radius);
    const error = new Ball(0n, 1, Math.ceil(radius));
    const widen = (part: Ball): Ball => part.plus(error, Number.POSITIVE_INFINITY);
    const root = new ComplexBall(this.isEven && re.isZero ? re : widen(re), im.isZero ? im : widen(im));
    return Math.min(root.re.goodBits, root.im.goodBits) >= bits ? root : undefined;
  }

  /** The other roots are ⅚ of a gap from an anchor, so a disc that stays within ½ of it holds the anchor's root. */
  private isAnchored({ distances, radii }: Discs): boolean {
    this.anchors ??= this.centres.map((centre, i) => ({ centre, gap: Math.min(...distances[i]) }));
    return this.anchors.every(({ centre, gap }, i) => {
      if (centre === this.centres[i]) return true;
      const drift = this.centres[i].minus(centre, Number.POSITIVE_INFINITY).approximate().log2;
      return Math.max(drift, radii[i]) < gap - 2;
    });
  }

  /** Restarts each cluster that stands well apart from the other roots. Returns whether any centre moved. */
  private zoom(coefficients: readonly ComplexBall[], discs: Discs, precision: number): boolean {
    let moved = false;
    for (const members of components(this.centres.length, (i, j) => crowd(discs, i, j))) {
      if (members.length === 1) continue;
      const distances = discs.distances[members[0]];
      const spread = Math.max(...members.slice(1).map((j) => distances[j]));
      if (distances.some((distance, j) => distance < spread + 2 && !members.includes(j))) continue;
      const old = members.map((i) => this.centres[i]);
      zoomIn(coefficients, old, spread, precision)?.forEach((centre, k) => {
        this.centres[members[k]] = centre;
        moved = true;
      });
    }
    return moved;
  }
}

/** Whether the noise in p(z) alone keeps disc i too wide for its neighbours or for `bits`, wherever its centre moves. */
function isLostInNoise(z: ComplexBall, value: ComplexBall, discs: Discs, i: number, bits: number): boolean {
  if (value.approximate().log2 > value.radiusTop + 6) return false;
  return discs.radii[i] - 6 > Math.min(z.approximate().log2 - bits, ...discs.distances[i].map((d) => d - 8));
}

/** A root that is far nearer to the real axis than to any other is put on it, where p costs a quarter as much. */
function firstCentres(coefficients: readonly ComplexBall[]): ComplexBall[] {
  const hints = approximateRoots(coefficients.map((c) => c.approximate()));
  return hints.map((z) => {
    const height = z.exponent + Math.log2(Math.abs(z.im));
    const isReal = hints.every((other) => other === z || other.minus(z).log2 > height + 10);
    return ComplexBall.at(isReal ? new WideComplex(z.re, 0, z.exponent) : z);
  });
}
