/** From a formula in matrices to its steps, with every name and shape checked, and equal parts shared. */
import * as arithmetic from "../../oracle/expressions/arithmetic.js";
import { NORM_KINDS, type NormKind } from "../../oracle/expressions/functions.js";
import { DEFAULT_LIMITS } from "../../oracle/limits.js";
import { PI } from "../../oracle/numbers/elementary.js";
import { Rational, type Real } from "../../oracle/numbers/real.js";
import { PRIME } from "../formula/parse.js";
import { type Formula, FormulaError } from "../formula/tree.js";
import {
  adjoint,
  FUNCTIONS,
  negation,
  norm,
  OPERATORS,
  type Operation,
  power,
  type Rule,
  refuse,
} from "./operations.js";
import { type Dimension, fixed, lengthAt, NUMBER, named, type Shape } from "./shapes.js";

export const MATRIX_FUNCTIONS: readonly string[] = [...Object.keys(FUNCTIONS), "norm", "I"];

/** The length of an exact entry grows with the degree. */
const MAX_DEGREE = 256;
/** Compiling and evaluating recurse. */
const MAX_DEPTH = 200;

export interface Step extends Operation {
  /** The operator or the function, or the name of an input. */
  readonly name: string;
  readonly operands: readonly Step[];
  /** Where it is first written. */
  readonly node: Formula;
  /** How many inputs and numbers its longest product has. */
  readonly degree: number;
}

export interface Vocabulary {
  readonly inputs: ReadonlyMap<string, Shape>;
  readonly sizes: readonly string[];
  readonly definitions: ReadonlyMap<string, Formula>;
}

function tooLarge(node: Formula, reason: string): never {
  throw new FormulaError("too-large", node.at, `in ${node.text}: ${reason}`);
}

/** The value of a whole number that is written out. */
function integerIn(node: Formula): number | undefined {
  if (node.kind === "negation") {
    const size = integerIn(node.operands[0]);
    return size && -size;
  }
  return node.kind === "number" && node.value.toIntegers()[1] === 1n ? Number(`${node.value}`) : undefined;
}

/** A size by its name, or a whole number. */
export function dimensionIn(node: Formula, sizes: readonly string[]): Dimension | undefined {
  if (node.kind === "name") return sizes.includes(node.name) ? named(node.name) : undefined;
  const length = integerIn(node) ?? 0;
  return length >= 1 ? fixed(length) : undefined;
}

function requireArguments(node: Formula, name: string, count: number): void {
  const { length } = node.operands;
  if (length !== count)
    refuse(node, `${name} takes ${count} argument${count === 1 ? "" : "s"}, not ${length}`);
}

class Compiler {
  private readonly vocabulary: Vocabulary;
  private readonly byKey = new Map<string, Step>();
  private readonly places = new Map<Step, number>();
  private readonly defined = new Map<string, Step>();
  private readonly open: string[] = [];
  private depth = 0;

  constructor(vocabulary: Vocabulary) {
    this.vocabulary = vocabulary;
  }

  step(node: Formula): Step {
    if (++this.depth > MAX_DEPTH)
      tooLarge(node, `the definitions are nested past the limit of ${MAX_DEPTH} operations`);
    const step = this.stepByKind(node);
    this.depth--;
    return step;
  }

  definition(name: string, use: Formula): Step {
    const { open, defined, vocabulary } = this;
    if (open.includes(name))
      refuse(use, `${name} is defined by itself: ${[...open.slice(open.indexOf(name)), name].join(" → ")}`);
    open.push(name);
    const step = defined.get(name) ?? this.step(vocabulary.definitions.get(name) as Formula);
    open.pop();
    defined.set(name, step);
    return step;
  }

  private stepByKind(node: Formula): Step {
    if (node.kind === "number") return this.constant(node, node.text, node.value);
    if (node.kind === "name") return this.name(node, node.name);
    if (node.kind === "negation") return this.applied(node, "-", negation);
    if (node.kind === "call") return this.call(node, node.name);
    if (node.kind !== "operation") refuse(node, "a matrix expression has no indices");
    return node.operator === "^"
      ? this.power(node)
      : this.applied(node, node.operator, OPERATORS[node.operator]);
  }

  private shared(node: Formula, name: string, operation: Operation, operands: Step[] = [], degree = 1): Step {
    if (degree > MAX_DEGREE) tooLarge(node, `the degree ${degree} is past the limit of ${MAX_DEGREE}`);
    const { rows, columns } = operation.shape;
    if (Math.max(rows.multiple, columns.multiple) > DEFAULT_LIMITS.order)
      tooLarge(node, `the matrix is past the limit of ${DEFAULT_LIMITS.order} rows or columns`);
    const key = `${name}(${operands.map((operand) => this.places.get(operand))})`;
    const step = this.byKey.get(key) ?? { ...operation, name, operands, node, degree };
    this.byKey.set(key, step);
    this.places.set(step, this.places.get(step) ?? this.places.size);
    return step;
  }

  private applied(node: Formula, name: string, rule: Rule, written = node.operands, exponent = 1): Step {
    const operands = written.map((operand) => this.step(operand));
    const operation = rule(node, ...operands.map(({ shape }, k) => ({ shape, text: written[k].text })));
    const degrees = operands.map(({ degree }) => degree);
    const degree = ["*", "/", "kron"].includes(name) ? degrees[0] + degrees[1] : Math.max(...degrees);
    return this.shared(node, name, operation, operands, degree * exponent);
  }

  private constant(node: Formula, name: string, value: Real, shape = NUMBER): Step {
    return this.shared(node, name, { shape, compute: () => arithmetic.scalar(value) });
  }

  private name(node: Formula, name: string): Step {
    const { inputs, sizes, definitions } = this.vocabulary;
    const shape = inputs.get(name);
    if (shape) return this.shared(node, name, { shape, compute: (_, setting) => setting.inputs[name] });
    if (definitions.has(name)) return this.definition(name, node);
    if (name === "I") return this.constant(node, name, Rational.ONE, { ...NUMBER, isUnsized: true });
    if (name === "pi") return this.constant(node, name, PI);
    if (!sizes.includes(name)) {
      const known = [...inputs.keys(), ...definitions.keys(), ...sizes, "I", "pi"].join(", ");
      throw new FormulaError("invalid-input", node.at, `unknown name "${name}"; the names here are ${known}`);
    }
    const compute: Operation["compute"] = (_, setting) => arithmetic.scalar(Rational.of(setting.sizes[name]));
    return this.shared(node, name, { shape: NUMBER, compute });
  }

  private power(node: Formula): Step {
    const [base, written] = node.operands;
    const exponent =
      integerIn(written) ?? refuse(node, "a power must be an integer that is written out; a root is sqrt");
    return this.applied(node, `^${exponent}`, power(exponent), [base], Math.abs(exponent) || 1);
  }

  private call(node: Formula, name: string): Step {
    if (name === PRIME) return this.applied(node, name, adjoint);
    if (name === "norm") return this.norm(node);
    requireArguments(node, name, name === "kron" ? 2 : 1);
    const [argument] = node.operands;
    // inv(X') is taken as inv(X)', so that it is seen to be the adjoint of inv(X).
    if (name === "inv" && argument.kind === "call" && (argument.name as string) === PRIME)
      return this.step({
        ...argument,
        text: node.text,
        operands: [{ ...node, operands: argument.operands }],
      });
    if (name !== "I") return this.applied(node, name, FUNCTIONS[name]);
    const order =
      dimensionIn(argument, this.vocabulary.sizes) ?? refuse(node, "I takes a size or a positive integer");
    return this.shared(node, `I(${argument.text})`, {
      shape: { rows: order, columns: order },
      compute: (_, { sizes }) => arithmetic.identity(lengthAt(order, sizes)),
    });
  }

  private norm(node: Formula): Step {
    const [a, kind] = node.operands;
    if (kind) requireArguments(node, "norm", 2);
    if (kind && !NORM_KINDS.includes(kind.text)) refuse(node, `the norms are ${NORM_KINDS.join(", ")}`);
    return this.applied(node, `norm ${kind?.text ?? 2}`, norm(kind?.text as NormKind | undefined), [a]);
  }
}

/** The steps that the answer needs, each after its operands. A definition that it does not use is checked too. */
export function compile(answer: Formula, vocabulary: Vocabulary): Step[] {
  const compiler = new Compiler(vocabulary);
  for (const [name, body] of vocabulary.definitions) compiler.definition(name, body);
  const last = compiler.step(answer);
  if (last.shape.isUnsized) refuse(answer, "nothing gives I a size; write one, as in I(n)");
  const steps = new Set<Step>();
  const visit = (step: Step): void => {
    if (steps.has(step)) return;
    for (const operand of step.operands) visit(operand);
    steps.add(step);
  };
  visit(last);
  return [...steps];
}
