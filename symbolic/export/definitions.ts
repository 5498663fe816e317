/** The functions of `define`, as functions inside the exported one. */
import { safeInteger } from "../formula/integers.js";
import { isRecursive } from "../formula/names.js";
import type { Definition, Formula } from "../formula/tree.js";
import type { Inner } from "./languages/language.js";
import { Linear } from "./linear.js";
import { bodyOf, type Place } from "./place.js";
import type { Writer } from "./writer.js";

/** Whether it is made of integers by +, − and × alone. */
function isIndex(node: Formula, reals: ReadonlySet<string>): boolean {
  if (node.kind === "number") return safeInteger(node.value) !== undefined;
  if (node.kind === "name") return !reals.has(node.name);
  const isWhole = node.kind === "negation" || (node.kind === "operation" && "+-*".includes(node.operator));
  return isWhole && node.operands.every((operand) => isIndex(operand, reals));
}

/** Each function that the formulas call, with the names in it that may stand for other numbers than integers. */
function realsOfFunctions(
  formulas: readonly Formula[],
  scalars: readonly string[],
): Map<Definition, Set<string>> {
  const found = new Map<Definition, Set<string>>();
  const visit = (node: Formula, reals: ReadonlySet<string>): void => {
    for (const operand of node.operands) visit(operand, reals);
    if (node.kind !== "use") return;
    const { definition, operands } = node;
    const known = found.get(definition);
    const given = definition.indices.filter((_, k) => !isIndex(operands[k], reals));
    const all = new Set([...(known ?? scalars), ...given]);
    if (all.size === known?.size) return;
    found.set(definition, all);
    visit(definition.body(), all);
  };
  for (const formula of formulas) visit(formula, new Set(scalars));
  return found;
}

function innerOf(definition: Definition, reals: ReadonlySet<string>, top: Place, writer: Writer): Inner {
  const { identifiers, language } = writer;
  const name = `${writer.functionNames.get(definition)}`;
  const memory = isRecursive(definition) ? identifiers.lasting(`${name}_values`) : undefined;
  const parameters = definition.indices.map((index) => identifiers.passing(index));
  const variables = new Map(top.variables);
  for (const [k, index] of definition.indices.entries())
    variables.set(index, { code: reals.has(index) ? parameters[k] : Linear.of(parameters[k]), level: 1 });
  const result = identifiers.passing("value");
  // It may be called for every entry. How far a recursion goes is not known.
  const frame = { opening: [...language.declare(result)], degree: memory ? Number.POSITIVE_INFINITY : 2 };
  const place: Place = {
    frames: [...top.frames, frame],
    variables,
    lines: [],
    within: memory ? "recursion" : "function",
  };
  writer.assign(result, definition.body(), place);
  identifiers.endSection();
  return { name, parameters, body: bodyOf(place), result, memory };
}

/** The lists that they share are started in the frame of `top`. */
export function innerFunctions(formulas: readonly Formula[], top: Place, writer: Writer): Inner[] {
  const scalars = [...top.variables].flatMap(([name, { code }]) => (typeof code === "string" ? name : []));
  const found = realsOfFunctions(formulas, scalars);
  for (const definition of found.keys())
    writer.functionNames.set(definition, writer.identifiers.lasting(definition.name));
  const inner = [...found].map(([definition, reals]) => innerOf(definition, reals, top, writer));
  writer.identifiers.retireForGood();
  return inner;
}
