import type { Site } from "../place.js";
import { admit, isPowerOfTwo } from "./origins.js";
import { bare, isAccountedFor, Traced, type Value } from "./traced.js";

function isInRange(x: number): boolean {
  return Math.abs(x) >= 2 ** -1022 && Math.abs(x) <= Number.MAX_VALUE;
}

function isExactProduct(x: number, y: number, product: number): boolean {
  if (x === 0 || y === 0) return true;
  if (Number.isInteger(x) && Number.isInteger(y) && Number.isSafeInteger(product)) return true;
  const areShort = Math.fround(x) === x && Math.fround(y) === y;
  return isInRange(product) && (areShort || isPowerOfTwo(x) || isPowerOfTwo(y));
}

/** Sufficient conditions for an operation on exact doubles to be exact. A miss costs only a step on the tape. */
const IS_EXACT: Record<string, (x: number, y: number, result: number) => boolean> = {
  "+": (x, y, sum) => sum - x === y && sum - y === x,
  "-": (x, y, difference) => difference - x === -y && difference + y === x,
  "*": isExactProduct,
  "/": (x, y, quotient) => quotient * y === x && isExactProduct(quotient, y, x),
  "**": (x, y, power) =>
    Number.isInteger(y) &&
    ((isPowerOfTwo(x) && isInRange(power)) || (Number.isInteger(x) && y >= 0 && Number.isSafeInteger(power))),
  sqrt: (x, _, root) => root * root === x && isExactProduct(root, root, x),
  fround: (x, _, rounded) => x === rounded,
  negate: () => true,
  abs: () => true,
  min: () => true,
  max: () => true,
};

/** The result of an operation on one or two values, with its history unless it needs none. */
export function resultOf(operation: string, result: number, site: Site, x: Value, y?: Value): Value {
  // An infinity that the program wrote itself is a marker, as at the start of a search for a minimum.
  const isMarker = (operand?: Value): boolean => typeof operand === "number" && !Number.isFinite(operand);
  if (isMarker(x)) return y !== undefined && bare(y) === result ? y : result;
  if (isMarker(y)) return bare(x) === result ? x : result;
  const areKnown = isAccountedFor(x) && isAccountedFor(y ?? 0);
  if (typeof x === "number" && typeof y !== "object" && IS_EXACT[operation]?.(x, y ?? 0, result)) {
    if (areKnown) admit(result);
    return result;
  }
  return new Traced(operation, result, y === undefined ? [x] : [x, y], site);
}
