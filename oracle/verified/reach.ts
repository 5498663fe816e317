/** Where the verified routes are tried, and what is left where they fail. */
import { LastbitError } from "../../core/error.js";
import type { Size } from "../../core/size.js";
import { currentLimits, fitsVerifiedLimit } from "../limits.js";
import { hasRoom } from "./sliced.js";
import { hasKernel } from "./workspace.js";

/** Below this order the other routes are as fast, once the cost of a failed try is counted. */
const LEAST_ORDER = 24;
/** Those of a matrix of doubles. */
const LEAST_SLICES = 4;

export function isWithinReach(size: Size): boolean {
  return (
    Math.max(size.rows, size.columns) >= LEAST_ORDER &&
    fitsVerifiedLimit(size) &&
    hasRoom(LEAST_SLICES, size) &&
    hasKernel()
  );
}

/** Whether the routes for full matrices would refuse this size. */
export function isPastOtherRoutes({ rows, columns }: Size): boolean {
  return Math.max(rows, columns) > currentLimits().order;
}

/** Runs a slower route after the verified one has failed. `cause` says what it may have failed on. */
export function asLastResort<T>(size: Size, cause: string, work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    if (!(thrown instanceof LastbitError && thrown.code === "too-large" && isPastOtherRoutes(size)))
      throw thrown;
    const advice = `Only the verified route goes further, and it cannot prove ${cause}. Raise the order limit to wait for a slower one`;
    throw new LastbitError("too-large", `${thrown.message}. ${advice}`, { cause: thrown });
  }
}

/** Up to this order the other routes take under a second, and a long try at an ill-conditioned matrix does not pay. */
const CHEAP_ORDER = 100;

export function isCheapOtherwise(size: Size): boolean {
  return Math.max(size.rows, size.columns) <= CHEAP_ORDER && !isPastOtherRoutes(size);
}
