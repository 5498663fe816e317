/**
 * The eigenvalues of a diagonal matrix d that is changed by a vector z: the roots of the secular function, one between
 * each two poles, and the d_j that stay. Only what is exactly an eigenvalue is deflated.
 */
import { LastbitError } from "../../core/error.js";
import { Wide } from "../arithmetic/wide.js";
import { tabulate } from "../tabulate.js";
import { crossing } from "./crossing.js";
import { type LinearPart, SecularEquation } from "./equation.js";

/** An eigenvalue, by its place. Interval k lies between the distinct poles k − 1 and k. */
interface Place {
  readonly interval: number;
  /** 0 at the root of the interval, −1 below it, 1 above it, and 2 at the pole that ends it. */
  readonly side: number;
  /** The j of a deflated d_j. */
  readonly deflated?: number;
}

export class SecularSpectrum {
  readonly #d: readonly number[];
  readonly #z: readonly number[];
  readonly #linear: LinearPart;
  readonly #equation: SecularEquation;
  /** The first j with z_j ≠ 0 at each distinct pole, by ascending pole. */
  readonly #poles: number[] = [];
  readonly #places: Place[];

  constructor(d: readonly number[], z: readonly number[], linear: LinearPart) {
    [this.#d, this.#z, this.#linear] = [d, z, linear];
    const isPole = (_: number, j: number): boolean => z[j] !== 0;
    this.#equation = new SecularEquation(d.filter(isPole), z.filter(isPole), linear);
    // Among equal d_j the poles come first.
    const ascending = tabulate(d.length, (j) => j).sort(
      (i, j) => d[i] - d[j] || Number(z[i] === 0) - Number(z[j] === 0),
    );
    const staying: { j: number; polesBefore: number }[] = [];
    for (const j of ascending) {
      if (z[j] !== 0 && d[j] !== d[this.#poles[this.#poles.length - 1]]) this.#poles.push(j);
      else staying.push({ j, polesBefore: this.#poles.length });
    }
    const roots = tabulate(this.#poles.length + 1, (interval) => ({ interval, side: 0 }));
    this.#places = [
      ...roots.filter(({ interval }) => this.#hasRoot(interval)),
      ...staying.map(({ j, polesBefore }) => this.#placeOf(j, polesBefore)),
    ].sort((x, y) => x.interval - y.interval || x.side - y.side);
  }

  get count(): number {
    return this.#places.length;
  }

  /** The eigenvalue at this index of the ascending list, rounded to the nearest 53 bits. */
  value(index: number): Wide {
    const { interval, deflated } = this.#places[index];
    if (deflated !== undefined) return Wide.of(this.#d[deflated]);
    const g = (lambda: Wide): Wide => this.#equation.at(lambda, Wide.ZERO);
    const [below, above] = crossing(g, this.#pole(interval - 1), this.#pole(interval));
    if (below === above) return below;
    return this.#equation.at(below, above.minus(below).times(0.5)).sign > 0 ? below : above;
  }

  /** An eigenvector of any length: its components beside d, and that beside the corner of an arrowhead. */
  vector(index: number): { components: Wide[]; last: Wide } {
    const [d, z] = [this.#d, this.#z];
    const { interval, deflated: j } = this.#requireSimple(index);
    if (j === undefined) {
      const { origin, offset } = this.#fromNearestPole(interval);
      const component = (zi: number, i: number): Wide =>
        zi === 0 ? Wide.ZERO : Wide.of(zi).over(Wide.of(d[i]).minus(origin).minus(offset));
      return { components: z.map(component), last: Wide.of(-1) };
    }
    const components = d.map(() => Wide.ZERO);
    const twin = this.#poles[interval];
    if (z[j] === 0) components[j] = Wide.ONE;
    else [components[twin], components[j]] = [Wide.of(z[j]), Wide.of(-z[twin])];
    return { components, last: Wide.ZERO };
  }

  #pole(k: number): Wide | undefined {
    return k in this.#poles ? Wide.of(this.#d[this.#poles[k]]) : undefined;
  }

  /** An arrowhead has a root beyond each end, and an update only on the side of the sign of rho. */
  #hasRoot(interval: number): boolean {
    const { slope, denominator } = this.#linear;
    return slope === 1 || interval !== (denominator > 0 ? 0 : this.#poles.length);
  }

  #placeOf(deflated: number, interval: number): Place {
    const value = Wide.of(this.#d[deflated]);
    if (this.#pole(interval - 1)?.compare(value) === 0) return { interval: interval - 1, side: 2, deflated };
    return {
      interval,
      side: this.#hasRoot(interval) ? this.#equation.at(value, Wide.ZERO).sign : 1,
      deflated,
    };
  }

  #requireSimple(index: number): Place {
    const place = this.#places[index];
    const isEqual = (other: Place): boolean =>
      other.interval === place.interval &&
      other.side === place.side &&
      (place.side === 0 || this.#d[other.deflated as number] === this.#d[place.deflated as number]);
    const { length } = this.#places.filter(isEqual);
    if (length === 1) return place;
    const message = `eigenvalue ${index} has multiplicity ${length}, so it has no single vector`;
    throw new LastbitError("outside-domain", message);
  }

  /** A root as the pole nearest to it plus an offset, so that no (d_j − origin) − offset cancels. */
  #fromNearestPole(interval: number): { origin: Wide; offset: Wide } {
    const [left, right] = [this.#pole(interval - 1), this.#pole(interval)];
    const width = left && right?.minus(left);
    const isLeft = left && (!width || this.#equation.at(left, width.times(0.5)).sign >= 0);
    const origin = isLeft ? left : right;
    // With no pole, no component needs the root.
    if (!origin) return { origin: Wide.ZERO, offset: Wide.ZERO };
    const g = (offset: Wide): Wide => this.#equation.at(origin, offset);
    // Past the middle, as the width is rounded.
    const reach = width?.times(0.5625);
    const [offset] = isLeft ? crossing(g, Wide.ZERO, reach) : crossing(g, reach?.negated(), Wide.ZERO);
    return { origin, offset };
  }
}
