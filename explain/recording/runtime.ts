/** What instrumented code calls in place of its operators. On anything but numbers they act as they always do. */
import type { Site } from "../place.js";
import type { Test } from "../tape.js";
import { resultOf } from "./arithmetic.js";
import { mathMember, STAND_INS } from "./natives.js";
import { admit } from "./origins.js";
import { bare, decide, isValue, Traced } from "./traced.js";

export const OPERATORS: Readonly<Record<string, (x: number, y: number) => number>> = {
  "+": (x, y) => x + y,
  "-": (x, y) => x - y,
  "*": (x, y) => x * y,
  "/": (x, y) => x / y,
  "**": (x, y) => x ** y,
};

export const RELATIONS: Readonly<Record<string, (x: number, y: number) => boolean>> = {
  "<": (x, y) => x < y,
  "<=": (x, y) => x <= y,
  ">": (x, y) => x > y,
  ">=": (x, y) => x >= y,
  "===": (x, y) => x === y,
  "!==": (x, y) => x !== y,
  // biome-ignore-start lint/suspicious/noDoubleEquals: these are the program's own operators
  "==": (x, y) => x == y,
  "!=": (x, y) => x != y,
  // biome-ignore-end lint/suspicious/noDoubleEquals: see above
};

const ON_NUMBERS: Readonly<Record<string, string>> = { "==": "===", "!=": "!==" };

function operate(operator: string, x: unknown, y: unknown, site: Site): unknown {
  const result = OPERATORS[operator](bare(x) as number, bare(y) as number);
  return isValue(x) && isValue(y) ? resultOf(operator, result, site, x, y) : result;
}

export const runtime = {
  operate,

  /** The operand of the last `holds`, for `&&` and `||`, which yield it. */
  held: undefined as unknown,

  /** Set by a file that the parser could not read, and by code that is made at run time. */
  hasMissedSource: false,

  compare(relation: string, x: unknown, y: unknown, site: Site): boolean {
    if (!isValue(x) || !isValue(y)) return RELATIONS[relation](bare(x) as number, bare(y) as number);
    return decide((ON_NUMBERS[relation] ?? relation) as Test, x, y, site) === 1;
  },

  holds(x: unknown, site: Site): boolean {
    runtime.held = x;
    if (!(x instanceof Traced)) return Boolean(x);
    return !Number.isNaN(x.value) && decide("!==", x, 0, site) === 1;
  },

  negate: (x: unknown, site: Site): unknown =>
    x instanceof Traced ? resultOf("negate", -x.value, site, x) : -(x as number),

  toNumber: (x: unknown): unknown => (x instanceof Traced ? x : +(x as number)),

  /** An operand of a bitwise operator. */
  whole: (x: unknown, site: Site): unknown => (x instanceof Traced ? decide("trunc", x, 0, site) : x),

  /** `object[key] op= …` reads the old value before the right side runs, and evaluates `object` and `key` once. */
  update(object: Record<PropertyKey, unknown>, key: PropertyKey, operator: string, site: Site) {
    const old = object[key];
    return (operand: unknown): unknown => {
      const result = operate(operator, old, operand, site);
      object[key] = result;
      return result;
    };
  },

  admit,
  bare,
  pass: (x: unknown): unknown => x,
  math: mathMember,
  standIn: (name: string, site: Site): unknown => STAND_INS[name](site),
};
