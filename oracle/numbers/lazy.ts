import { requireBits } from "../limits.js";
import { type Enclosure, type Rational, Real } from "./real.js";

/** How to prove a group of values that one computation yields together, such as a spectrum. */
export interface Routes {
  /** Every value of the group, each as `Real.enclose` promises. */
  readonly enclose: (bits: number) => readonly Enclosure[];
  /** Every value of the group as a rational, or undefined for one that has no such route. */
  readonly exact?: () => readonly (Rational | undefined)[];
  /** Whether value number `index` is exactly `candidate`. */
  readonly equals?: (index: number, candidate: Rational) => boolean | undefined;
}

/** Remembers the best that each route has given so far, for all members of a group. */
class Group {
  readonly routes: Routes;
  private bits = Number.NEGATIVE_INFINITY;
  private enclosures: readonly Enclosure[] = [];
  private values: readonly (Rational | undefined)[] | undefined;

  constructor(routes: Routes) {
    this.routes = routes;
  }

  enclose(index: number, bits: number): Enclosure {
    const known = this.values?.[index];
    if (known) return known.enclose();
    if (bits > this.bits) {
      requireBits(bits);
      this.enclosures = this.routes.enclose(bits);
      this.bits = bits;
    }
    return this.enclosures[index];
  }

  exact(index: number): Rational | undefined {
    this.values ??= this.routes.exact?.() ?? [];
    return this.values[index];
  }
}

class Member extends Real {
  private readonly group: Group;
  private readonly index: number;

  constructor(group: Group, index: number) {
    super();
    this.group = group;
    this.index = index;
  }

  override enclose(bits: number): Enclosure {
    return this.group.enclose(this.index, bits);
  }

  override exact(): Rational | undefined {
    return this.group.exact(this.index);
  }

  override equals(candidate: Rational): boolean | undefined {
    return this.group.routes.equals?.(this.index, candidate) ?? super.equals(candidate);
  }
}

/** Runs `compute` on the first call only. */
export function once<T>(compute: () => T): () => T {
  let known: { value: T } | undefined;
  return () => {
    known ??= { value: compute() };
    return known.value;
  };
}

/** Runs `compute` only for a key that is new to the cache. */
export function remembered<T>(cache: Map<string, T>, key: readonly unknown[], compute: () => T): T {
  const name = `${key}`;
  const value = cache.get(name) ?? compute();
  cache.set(name, value);
  return value;
}

/** `count` values that share one computation, which runs when the first of them is needed. */
export function lazyReals(count: number, routes: Routes): Real[] {
  const group = new Group(routes);
  return Array.from({ length: count }, (_, index) => new Member(group, index));
}
