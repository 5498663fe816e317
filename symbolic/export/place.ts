/** Where in the written code a formula stands: the loops around it, and what its names mean there. */
import { safeInteger } from "../formula/integers.js";
import type { Formula } from "../formula/tree.js";
import { Linear } from "./linear.js";

/** The body of a loop or of a function, or the section around them all. */
export interface Frame {
  /** Statements that run first in it. They start the sums and products that outlast its inner loops. */
  readonly opening: string[];
  /** The counter, and the way it runs. A function's arguments come in any order. */
  readonly counter?: { readonly name: string; readonly step: 1 | -1 };
  /** It runs O(n^degree) times. */
  readonly degree: number;
}

export interface Variable {
  /** Linear for an integer. */
  readonly code: Linear | string;
  /** The frame that gives it its value. */
  readonly level: number;
}

export interface Place {
  readonly frames: readonly Frame[];
  readonly variables: ReadonlyMap<string, Variable>;
  /** The statements so far of the innermost block. */
  readonly lines: string[];
  readonly within?: "function" | "recursion";
}

/** The body of a loop directly inside the frame at `level`. `name` is the formula's for the counter plus `shift`. */
export function inLoop(
  place: Place,
  level: number,
  name: string,
  counter: NonNullable<Frame["counter"]>,
  shift = 0,
): Place {
  const frame = { opening: [], counter, degree: place.frames[level].degree + 1 };
  const variable = { code: Linear.of(counter.name).plus(shift), level: level + 1 };
  return {
    ...place,
    frames: [...place.frames.slice(0, level + 1), frame],
    variables: new Map(place.variables).set(name, variable),
    lines: [],
  };
}

/** All statements of the innermost frame. */
export function bodyOf({ frames, lines }: Place): string[] {
  return [...frames[frames.length - 1].opening, ...lines];
}

/** A larger number is left as the file writes it, so that no form outgrows exact integers. */
const MAX_MULTIPLE = 2 ** 20;

/** A formula that is linear in the integers. */
export function linearOf(node: Formula, place: Place): Linear | undefined {
  const form = unboundedLinearOf(node, place);
  const numbers = form ? [form.constant, ...form.multiples.values()] : [];
  return numbers.every((c) => Math.abs(c) <= MAX_MULTIPLE) ? form : undefined;
}

function unboundedLinearOf(node: Formula, place: Place): Linear | undefined {
  if (node.kind === "number") {
    const integer = safeInteger(node.value);
    return integer === undefined ? undefined : new Linear(integer);
  }
  if (node.kind === "name") {
    const code = place.variables.get(node.name)?.code;
    return code instanceof Linear ? code : undefined;
  }
  if (node.kind === "negation") return linearOf(node.operands[0], place)?.times(-1);
  if (node.kind !== "operation") return undefined;
  const [x, y] = node.operands.map((operand) => linearOf(operand, place));
  if (!x || !y) return undefined;
  if (node.operator === "+") return x.plus(y);
  if (node.operator === "-") return x.minus(y);
  if (node.operator !== "*") return undefined;
  return x.isConstant ? y.times(x.constant) : y.isConstant ? x.times(y.constant) : undefined;
}
