import { range } from "../../../core/lists.js";
import { gcd } from "../../../oracle/numbers/integer.js";
import type { Parameter } from "../../family/formulas.js";
import type { Work } from "../../formula/work.js";
import { refuse } from "../refusal.js";
import {
  type Affine,
  add,
  isFixed,
  isNeverNegative,
  replaced,
  scale,
  subtract,
  variable,
  variablesIn,
  ZERO,
} from "./affine.js";

/** A set of cases: the values of some integers, as affine forms in as many variables that range over 0, 1, 2, …. */
export interface Cone {
  readonly forms: readonly Affine[];
  readonly params: readonly Parameter[];
  /** Whether a divisor must not vanish at any real parameters. Otherwise it must only not vanish at all of them. */
  readonly isPointwise?: boolean;
  /** How often it was divided in the mere hope that the parts are easier. */
  readonly peels?: number;
}

/** The counter of a loop. It runs from 0 to `length` − 1, and `length` is never negative. */
export interface Counter {
  readonly variable: number;
  readonly length: Affine;
}

/** Thrown to start again on each of these cones, which together are the one in hand. */
class Division {
  readonly parts: readonly Cone[];

  constructor(parts: readonly Cone[]) {
    this.parts = parts;
  }
}

/** Thrown to start a loop again in two pieces, of which the second begins at this value of its counter. */
class Cut {
  readonly counter: Counter;
  readonly start: Affine;

  constructor(counter: Counter, start: Affine) {
    this.counter = counter;
    this.start = start;
  }
}

const MAX_CONES = 4000;
const MAX_PEELS = 6;
const STEPS_FOR_A_CONE = 100;

/** The form with coprime coefficients that is negative at the same integers. */
function tightened(f: Affine): Affine {
  const common = Number(f.slice(1).reduce((divisor, c) => gcd(divisor, BigInt(c)), 0n));
  return common > 1 ? f.map((c) => Math.floor(c / common)) : f;
}

/** A cone, and the loops that are open on it. Each answer holds throughout; where none does, it is divided. */
export class Region {
  readonly cone: Cone;
  readonly work: Work;
  /** A variable that is neither the cone's nor a counter. */
  readonly spare: number;
  private readonly counters: Counter[] = [];

  constructor(cone: Cone, work: Work) {
    this.cone = cone;
    this.work = work;
    this.spare = cone.forms.length + 1;
  }

  /** True if f ≥ 0 throughout, and false if f < 0 throughout. */
  holds(form: Affine): boolean {
    this.work.spend(1);
    if (isNeverNegative(form)) return true;
    const f = tightened(form);
    const last = f.length - 1;
    if (last < this.spare) return this.holdsOnCone(f);
    const counter = this.counters[last - this.spare - 1] ?? refuse("a counter is used outside its loop");
    const slope = f[last];
    const ends = [ZERO, add(counter.length, -1)].map((end) => replaced(f, last, end));
    const [least, most] = slope > 0 ? ends : ends.toReversed();
    if (isNeverNegative(least)) return true;
    if (isNeverNegative(subtract([-1], most))) return false;
    const start = slope > 0 ? scale(ends[0], -1) : add(ends[0], 1);
    const isWhole = Math.abs(slope) === 1;
    if (!isWhole || !isNeverNegative(start) || !isNeverNegative(subtract(counter.length, start))) {
      if (this.holds(least)) return true;
      if (!this.holds(most)) return false;
    }
    throw isWhole
      ? new Cut(counter, start)
      : refuse("a condition changes inside a loop, at no whole value of its counter");
  }

  /** Names the ranges of the open loops. */
  get loopsKey(): string {
    return this.counters.map(({ length }) => `${length}`).join(" ");
  }

  sign(f: Affine): number {
    return this.holds(add(f, -1)) ? 1 : this.holds(f) ? 0 : -1;
  }

  /** As `holds`, but the cases with f < 0 may be dropped. */
  admits(f: Affine): boolean {
    const [v, ...others] = variablesIn(f).filter((each) => f[each] > 0);
    if (f[v] !== 1 || others.length > 0 || f[0] > 0 || isNeverNegative(f)) return this.holds(f);
    // With f = v − h, where h is never negative, f becomes the new v.
    throw new Division([this.with(v, subtract(scale(variable(v), 2), f))]);
  }

  /** Takes one of these variables apart into 0 and the rest. Returns only if that has been tried enough. */
  peel(variables: readonly number[]): void {
    const { peels = 0 } = this.cone;
    const own = variables.filter((v) => v < this.spare);
    if (own.length === 0 || peels >= MAX_PEELS) return;
    throw new Division(this.peeled(own[peels % own.length]).map((part) => ({ ...part, peels: peels + 1 })));
  }

  /** A loop in pieces, on each of which every question has one answer. A piece without a counter is one term. */
  pieces<T>(first: Affine, last: Affine, each: (value: Affine, counter?: Counter) => T): T[] {
    const length = subtract(last, first, 1);
    // A closed form also holds for the length 0, which so need not be a case of its own.
    if (!isNeverNegative(length) && !this.holds(add(length, -1))) return [];
    if (isFixed(length)) {
      this.work.spend(length[0]);
      return range(0, length[0]).map((step) => each(add(first, step)));
    }
    const counter = { variable: this.spare + 1 + this.counters.length, length };
    let second: Affine;
    try {
      this.counters.push(counter);
      return [each(add(first, variable(counter.variable)), counter)];
    } catch (thrown) {
      if (!(thrown instanceof Cut) || thrown.counter !== counter) throw thrown;
      second = add(first, thrown.start);
    } finally {
      this.counters.pop();
    }
    return [...this.pieces(first, add(second, -1), each), ...this.pieces(second, last, each)];
  }

  protected holdsOnCone(f: Affine): boolean {
    if (isNeverNegative(f)) return true;
    if (f[0] < 0 && f.every((c) => c <= 0)) return false;
    const ascending = variablesIn(f).sort((a, b) => f[a] - f[b]);
    const [w, v] = [ascending[0], ascending[ascending.length - 1]];
    if (f[w] > 0 || f[v] < 0) throw new Division(this.peeled(f[w] > 0 ? v : w));
    // Either v ≥ w, or w > v.
    const both = add(variable(v), variable(w));
    throw new Division([this.with(v, both), this.with(w, add(both, 1))]);
  }

  private peeled(v: number): Cone[] {
    return [this.with(v, ZERO), this.with(v, add(variable(v), 1))];
  }

  private with(v: number, value: Affine): Cone {
    return { ...this.cone, forms: this.cone.forms.map((f) => replaced(f, v, value)) };
  }
}

/** Completes `visit` on regions that together are the whole cone, dividing it as often as `visit` asks. */
export function cover(whole: Cone, work: Work, visit: (region: Region) => void): void {
  const waiting = [whole];
  for (let count = 0; waiting.length > 0; count++) {
    if (count === MAX_CONES) refuse(`it falls into more than ${MAX_CONES} cases`);
    work.spend(STEPS_FOR_A_CONE);
    try {
      visit(new Region(waiting.pop() as Cone, work));
    } catch (thrown) {
      if (!(thrown instanceof Division)) throw thrown;
      waiting.push(...thrown.parts.toReversed());
    }
  }
}
