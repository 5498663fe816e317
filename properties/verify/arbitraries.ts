import fc from "fast-check";
import type { Case } from "../../core/case.js";
import { warnOfUnread } from "../../core/warning.js";
import { loadFamily } from "../catalogue/index.js";
import { bdShapes } from "../catalogue/totally-positive/bd-shapes.js";
import { LATEST_DRAWS } from "../generators/draws.js";
import { type Interval, nodeShapes } from "../generators/nodes.js";
import { anyShape, type Shapes } from "../generators/shapes.js";
import { VERIFY_OPTIONS } from "./options.js";
import { NO_PROGRAM, planSuites, type VerifyOptions } from "./plan.js";
import { casesOf, drawOf, leastOrder, shapesOf } from "./suite.js";

// The generators of `verify`, for property tests of one's own. No oracle looks at what they draw, so a few
// of the extreme cases have answers beyond the range of doubles.

export interface Orders {
  /** Default 1. */
  readonly minOrder?: number;
  /** Default 12. */
  readonly maxOrder?: number;
}

const ORDERS = ["minOrder", "maxOrder"];

function atAnyOrder<T>(
  shapes: Shapes<T>,
  { minOrder = 1, maxOrder = Math.max(12, minOrder) }: Orders,
): fc.Arbitrary<T> {
  return fc
    .integer({ min: minOrder, max: maxOrder })
    .chain((n) => anyShape(shapes, { n, binades: 500, draws: LATEST_DRAWS }));
}

/** Strictly increasing nodes in an interval, such as `{ above: 0, to: 1 }`: clustered, ulps apart, graded. */
export function nodesArbitrary(options: Omit<Interval, "degree"> & Orders = {}): fc.Arbitrary<number[]> {
  warnOfUnread(options, [...ORDERS, "from", "above", "to", "below", "degree"], "nodesArbitrary");
  return atAnyOrder(nodeShapes(options), options);
}

/** Bidiagonal decompositions of nonsingular totally nonnegative matrices, as rows. */
export function bdArbitrary(options: Orders = {}): fc.Arbitrary<number[][]> {
  warnOfUnread(options, ORDERS, "bdArbitrary");
  return atAnyOrder(bdShapes, options);
}

/** Whole cases of a family and problem, inside the domain of its claim. */
export async function caseArbitrary(
  name: string,
  problem: string,
  options: Pick<
    VerifyOptions,
    "class" | "minOrder" | "maxOrder" | "shapes" | "ranges" | "spectrum" | "precision" | "extreme" | "draws"
  > = {},
): Promise<fc.Arbitrary<Case>> {
  // fast-check has the seed and the count, and nothing is judged.
  const unread = ["problem", "program", "seed", "runs", "growth", "give"];
  const read = Object.keys(VERIFY_OPTIONS).filter((key) => !unread.includes(key));
  warnOfUnread(options, read, "caseArbitrary");
  const [suite] = await planSuites([name], { ...options, problem, program: NO_PROGRAM });
  const family = await loadFamily(name);
  // Only the schedule knows the forms and scales.
  if (drawOf(suite, family, 0, 0).form) {
    const draws = fc.nat().map((run) => drawOf(suite, family, run, 0));
    return draws.chain((draw) => casesOf(suite, family, draw));
  }
  const least = leastOrder(suite, family);
  const order = fc.integer({ min: least, max: Math.max(least, suite.maxOrder) });
  const shape = fc.constantFrom(...(suite.shapes ?? Object.keys(shapesOf(suite, family))));
  return fc.record({ order, shape }).chain((draw) => casesOf(suite, family, draw));
}
