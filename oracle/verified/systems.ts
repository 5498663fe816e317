/** The first try at solutions, inverses and least squares. */
import { toRows } from "../../core/lists.js";
import { fitsVerifiedLimit, requireBits } from "../limits.js";
import type { Matrix } from "../matrix.js";
import { once } from "../numbers/lazy.js";
import { type Enclosure, type Rational, Real } from "../numbers/real.js";
import { attempt } from "../numbers/rising.js";
import { currentListener, withProgress } from "../progress.js";
import { Entries } from "./entries.js";
import { enclosureOf, Narrowing, scaledEstimate } from "./narrowing.js";
import { promisingEntries } from "./prospects.js";
import { asLastResort, isPastOtherRoutes, isWithinReach } from "./reach.js";
import { Solution } from "./solutions.js";

/** The values of A⁺B row after row, as `Real` promises them, or undefined where this route fails. */
interface Route {
  readonly enclose: (index: number, bits: number) => Enclosure | undefined;
  readonly exact: (index: number) => Rational | undefined;
}

const CAUSE =
  "a matrix that is singular or nearly so, a zero that comes from cancellation, or an exact value";

/** A solution that is exact in so many bits is found to be. */
const SHORT_BITS = 128;

/** Undefined if the rank cannot be proved full, or an entry is irrational or long. */
function solutionRoute(a: Matrix, b: Matrix): Route | undefined {
  const matrix = promisingEntries(a);
  const sides = matrix && Entries.of(b);
  const solution = sides && attempt(() => new Solution(matrix, sides), 0);
  if (!solution) return undefined;
  const narrowing = new Narrowing(solution);
  const seekExactValues = once(() => narrowing.estimates([0], SHORT_BITS) && solution.proveZeros());
  return {
    enclose: (index, bits) => {
      const estimate = narrowing.estimates([index], bits)?.[0];
      return estimate && enclosureOf(scaledEstimate(estimate, solution.shiftAt(index)));
    },
    exact: (index) => {
      seekExactValues();
      const { centre, radius } = scaledEstimate(solution.at(index), solution.shiftAt(index));
      return radius.isZero ? centre : undefined;
    },
  };
}

interface Routes {
  readonly first: () => Route | undefined;
  /** Whether the exact routes for full matrices would refuse the order. */
  readonly isLast: boolean;
  /** Asks the same value of the slower routes. */
  readonly otherwise: <T>(index: number, ask: (value: Real) => T) => T;
}

/** Each component falls back by itself, so that one zero does not send the others the slow way. */
class Component extends Real {
  private readonly routes: Routes;
  private readonly index: number;

  constructor(routes: Routes, index: number) {
    super();
    this.routes = routes;
    this.index = index;
  }

  override enclose(bits: number): Enclosure {
    requireBits(bits);
    const { routes, index } = this;
    return routes.first()?.enclose(index, bits) ?? routes.otherwise(index, (value) => value.enclose(bits));
  }

  override exact(): Rational | undefined {
    const { routes, index } = this;
    const short = routes.isLast ? routes.first()?.exact(index) : undefined;
    return short ?? routes.otherwise(index, (value) => value.exact());
  }
}

/** A⁺B, which is A⁻¹B for a square matrix. `slowly` gives the same by the other routes, or refuses. */
export function verifiedSolution(a: Matrix, b: Matrix, slowly: () => Real[][]): Real[][] {
  if (!isWithinReach(a) || !fitsVerifiedLimit(b) || b.columns === 0) return slowly();
  const isLast = isPastOtherRoutes(a);
  const listener = currentListener();
  const first = once(() => withProgress(listener, () => solutionRoute(a, b)));
  // A refusal of the order comes before anything else is done with the answer.
  if (isLast && !first()) return asLastResort(a, CAUSE, slowly);
  const rows = once(slowly);
  const routes: Routes = {
    first,
    isLast,
    otherwise: (index, ask) =>
      asLastResort(a, CAUSE, () => ask(rows()[Math.floor(index / b.columns)][index % b.columns])),
  };
  return toRows(
    Array.from({ length: a.columns * b.columns }, (_, index) => new Component(routes, index)),
    a.columns,
  );
}
