import { LastbitError } from "../core/error.js";
import { isRecord } from "../core/record.js";
import type { Size } from "../core/size.js";

export interface Limits {
  /** The most rows or columns of a full matrix. */
  readonly order: number;
  /** The same on the verified routes, which also take a longer, thinner matrix of no more entries. It follows a given `order`. */
  readonly verifiedOrder?: number;
  /** The most rows of a band matrix, on the routes that never fill it in. */
  readonly bandOrder: number;
  /** The highest working precision. */
  readonly bits: number;
  /** How many bits more than were asked for go into telling an irrational value from zero. */
  readonly zeroBits: number;
  /** Wall-clock time for one answer. */
  readonly seconds: number;
}

export const DEFAULT_LIMITS: Required<Limits> = {
  order: 300,
  verifiedOrder: 2000,
  bandOrder: 5000,
  bits: 65_536,
  zeroBits: 4096,
  seconds: 600,
};

/** The time for one whole run of `prove` or `guess`. */
export const FORMULA_SECONDS = 60;

/** A user's limits, without those that are undefined. Any of them may be infinite. */
export function checkedLimits(limits: unknown = {}): Partial<Limits> {
  const invalid = (message: string): LastbitError => new LastbitError("invalid-input", message);
  if (!isRecord(limits)) throw invalid("limits must be an object");
  const given = Object.entries(limits).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (!Object.hasOwn(DEFAULT_LIMITS, name)) {
      throw invalid(`there is no limit "${name}": the limits are ${Object.keys(DEFAULT_LIMITS).join(", ")}`);
    }
    const needNotBeWhole = name === "seconds" || value === Number.POSITIVE_INFINITY;
    if (typeof value === "number" && value > 0 && (needNotBeWhole || Number.isInteger(value))) continue;
    throw invalid(
      `limits.${name} must be a positive ${name === "seconds" ? "number" : "integer"}, not ${value}`,
    );
  }
  return Object.fromEntries(given);
}

// The oracle is synchronous, so the limits in force can be ambient and stay out of every kernel's signature.
let current = DEFAULT_LIMITS;
let deadline = Number.POSITIVE_INFINITY;

/** Runs `work` under other limits. Values are lazy, so `work` must include their rounding. */
export function withLimits<T>(limits: Partial<Limits>, work: () => T): T {
  const [outerLimits, outerDeadline] = [current, deadline];
  const given = checkedLimits(limits);
  current = { ...current, verifiedOrder: given.order ?? current.verifiedOrder, ...given };
  deadline = Math.min(deadline, Date.now() + current.seconds * 1000);
  try {
    return work();
  } finally {
    [current, deadline] = [outerLimits, outerDeadline];
  }
}

export function currentLimits(): Required<Limits> {
  return current;
}

/** The most numbers in one answer, such as all minors of an order. */
export const MAX_VALUES = 1_000_000;

export function requireValues(count: number, what: string): void {
  if (count <= MAX_VALUES) return;
  throw new LastbitError(
    "too-large",
    `${what} are past the oracle's limit of ${MAX_VALUES} values in one answer`,
  );
}

export function requireOrder(order: number, kind: "order" | "bandOrder" = "order"): void {
  if (order > current[kind]) refuseOrder(order, kind);
}

export function refuseOrder(order: number, kind: "order" | "bandOrder" = "order"): never {
  const matrices = kind === "order" ? "full" : "band";
  const { verifiedOrder } = current;
  const isPastBoth = kind === "order" && order > verifiedOrder && verifiedOrder > current.order;
  const further = isPastBoth ? `, and that of ${verifiedOrder} for the problems with a verified route` : "";
  throw new LastbitError(
    "too-large",
    `order ${order} is past the oracle's order limit of ${current[kind]} for ${matrices} matrices${further}`,
  );
}

/** How many times longer than the verified routes' limit a thin matrix may be. */
const MAX_STRETCH = 50;

/** The cost follows the number of entries, but a limit no higher than `order` is one on every side. */
export function fitsVerifiedLimit({ rows, columns }: Size): boolean {
  const { order, verifiedOrder } = current;
  const longest = verifiedOrder > order ? MAX_STRETCH * verifiedOrder : verifiedOrder;
  return Math.max(rows, columns) <= longest && rows * columns <= verifiedOrder ** 2;
}

/** For work that costs less than a verified route, as reading the entries does: it takes any size that such a route takes. */
export function upToVerifiedLimit<T>(size: Size, work: () => T): T {
  const order = Math.max(size.rows, size.columns);
  if (order <= current.order || !fitsVerifiedLimit(size)) return work();
  return withLimits({ order, verifiedOrder: current.verifiedOrder }, work);
}

/**
 * The orders at which a problem can have an answer: up to the limit for "full" matrices, up to that of the "verified"
 * routes, also up to that for a "band" if the matrix turns out to be one, or "any", where the work does not grow with
 * the order or has limits of its own.
 */
export type Reach = "full" | "verified" | "band" | "any";

export function requireReach({ rows, columns }: Size, reach: Reach = "band"): void {
  const order = Math.max(rows, columns);
  if (reach === "any" || order <= current.order) return;
  if (reach !== "full" && fitsVerifiedLimit({ rows, columns })) return;
  requireOrder(order, reach === "band" ? "bandOrder" : "order");
}

export function requireBits(bits: number): void {
  if (bits <= current.bits) return;
  throw new LastbitError("undecided", `the oracle reached its precision limit of ${current.bits} bits`);
}

/** A running kernel cannot be interrupted, so one on plain integers calls this once per column, prime or row. */
export function requireTime(): void {
  if (Date.now() <= deadline) return;
  throw new LastbitError("undecided", `the oracle reached its time limit of ${current.seconds} seconds`);
}

const STEPS_BETWEEN_LOOKS = 16;
let steps = 0;

/** Every new rational and ball counts as a step, so a loop that computes with them need not watch the clock itself. */
export function countStep(): void {
  steps = (steps + 1) % STEPS_BETWEEN_LOOKS;
  if (steps === 0) requireTime();
}
