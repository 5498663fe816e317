import { type Definition, type Formula, FormulaError } from "./tree.js";

/** Checks every name. It is a second pass because a counter is declared after the term that uses it. */
export function resolved(formula: Formula, names: readonly string[]): Formula {
  const refuse = (message: string): never => {
    throw new FormulaError("invalid-input", formula.at, message);
  };
  if (formula.kind === "name" || formula.kind === "element") {
    const { name } = formula;
    const [isScalar, isList] = [names.includes(name), names.includes(`${name}[]`)];
    if (!isScalar && !isList) {
      if (name === "pi" && formula.kind === "name") return { ...formula, kind: "pi" };
      refuse(
        `unknown name "${name}"; ${names.length ? `the names here are ${names.join(", ")}` : "there are none here"}`,
      );
    }
    if (formula.kind === "name" && !isScalar) refuse(`"${name}" is a list, and needs an index in brackets`);
    if (formula.kind === "element" && !isList) refuse(`"${name}" is not a list`);
  }
  const counters = "counter" in formula ? [formula.counter] : [];
  for (const counter of counters) {
    if (names.includes(counter) || names.includes(`${counter}[]`))
      refuse(`the counter "${counter}" already has a meaning here`);
  }
  const operands = formula.operands.map((operand, k) =>
    resolved(operand, k === 0 ? [...names, ...counters] : names),
  );
  return { ...formula, operands };
}

/** The names whose values a formula reads, each once. The counters of its sums and products are not among them. */
export function namesIn(formula: Formula): string[] {
  const inOperands = formula.operands.flatMap((operand, k) =>
    namesIn(operand).filter((name) => !(k === 0 && "counter" in formula && name === formula.counter)),
  );
  const own = formula.kind === "name" || formula.kind === "element" ? [formula.name] : [];
  return [...new Set([...own, ...inOperands])];
}

/** Every node of a formula and of the defined functions that it calls, each once. */
export function nodesIn(formula: Formula): Formula[] {
  const nodes = new Set([formula]);
  for (const node of nodes) {
    for (const operand of node.operands) nodes.add(operand);
    if (node.kind === "use") nodes.add(node.definition.body());
  }
  return [...nodes];
}

const recursive = new WeakMap<Definition, boolean>();

export function isRecursive(definition: Definition): boolean {
  const calls = (node: Formula): boolean => node.kind === "use" && node.definition === definition;
  if (!recursive.has(definition)) recursive.set(definition, nodesIn(definition.body()).some(calls));
  return recursive.get(definition) === true;
}

/** Whether a list or a real name is written in a formula, or in a function that it calls. */
export function hasReals(formula: Formula, isReal: (name: string) => boolean): boolean {
  return nodesIn(formula).some(
    (node) => node.kind === "element" || (node.kind === "name" && isReal(node.name)),
  );
}
