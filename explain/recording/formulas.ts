import { resolve } from "node:path";
import type { Arithmetic } from "../../symbolic/formula/arithmetic.js";
import type { Formula } from "../../symbolic/formula/tree.js";
import { type Site, siteOf } from "../place.js";
import { LITERAL } from "../tape.js";
import { resultOf } from "./arithmetic.js";
import { admit } from "./origins.js";
import { bare, decide, Traced, type Value } from "./traced.js";

const sites = new WeakMap<Formula, Site>();

function siteAt(node: Formula): Site {
  const { file = "", line, column } = node.at;
  const site = sites.get(node) ?? siteOf({ file: resolve(file), line, column, source: node.text });
  sites.set(node, site);
  return site;
}

/** The same arithmetic, with each result laid to its place in the formula. */
export function tracing(doubles: Arithmetic<number>): Arithmetic<Value> {
  const binary =
    (operator: string, method: "plus" | "minus" | "times" | "over" | "power" | "integerPower") =>
    (x: Value, y: Value, node: Formula): Value =>
      resultOf(operator, bare(doubles[method](bare(x), bare(y), node)), siteAt(node), x, y);
  return {
    integer: doubles.integer,
    rational(value, node) {
      const rounded = doubles.rational(value, node);
      const isExact = Number.isFinite(rounded) && value.equals(rounded);
      if (isExact) admit(rounded);
      return isExact ? rounded : new Traced(`${LITERAL}${value}`, rounded, [], siteAt(node));
    },
    pi: (node) => new Traced("PI", doubles.pi(node), [], siteAt(node)),
    negate: (x, node) => resultOf("negate", -bare(x), siteAt(node), x),
    plus: binary("+", "plus"),
    minus: binary("-", "minus"),
    times: binary("*", "times"),
    over(x, y, node) {
      // A divisor of zero is refused, so one that is zero only by rounding must be on the tape.
      decide("===", y, 0, siteAt(node));
      return binary("/", "over")(x, y, node);
    },
    power: binary("**", "power"),
    integerPower: binary("**", "integerPower"),
    elementary: (name, x, node) =>
      resultOf(name, bare(doubles.elementary(name, bare(x), node)), siteAt(node), x),
    compare: (x, y, node) => (decide("<", x, y, siteAt(node)) ? -1 : decide(">", x, y, siteAt(node))),
    asRational: (x) => doubles.asRational(bare(x)),
  };
}
