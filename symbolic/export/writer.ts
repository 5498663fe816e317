import { toDouble } from "../../oracle/numbers/rounding.js";
import { safeInteger } from "../formula/integers.js";
import { hasReals, nodesIn } from "../formula/names.js";
import { type Definition, type Formula, FormulaError } from "../formula/tree.js";
import type { Identifiers } from "./identifiers.js";
import type { Callee, Language, Lines } from "./languages/language.js";
import { Linear } from "./linear.js";
import { loopCode } from "./loops.js";
import { linearOf, type Place } from "./place.js";

/** How tightly code holds together. What is looser than its place asks for gets parentheses. */
const [SUM, PRODUCT, POWER, ATOM] = [0, 1, 2, 3];
const TIGHTNESS = { "+": SUM, "-": SUM, "*": PRODUCT, "/": PRODUCT };

type Piece = readonly [code: string, tightness: number];

function linearPiece(form: Linear): Piece {
  const code = `${form}`;
  return [code, /[-+]/.test(code) ? SUM : code.includes("*") ? PRODUCT : ATOM];
}

/** Whether the evaluator has it as a real number, even where its value is whole. */
function isReal(node: Formula, { variables }: Place): boolean {
  const isFraction = (part: Formula): boolean =>
    part.kind === "number" && safeInteger(part.value) === undefined;
  return (
    nodesIn(node).some(isFraction) || hasReals(node, (name) => typeof variables.get(name)?.code === "string")
  );
}

/** An empty loop, one branch of an `if` and an argument of a defined function may be integers all the same. */
function isAlwaysReal(node: Formula, place: Place): boolean {
  if (node.kind === "negation" || node.kind === "operation")
    return node.operands.some((operand) => isAlwaysReal(operand, place));
  const isParameter = node.kind === "name" && place.variables.get(node.name)?.level === 0;
  return (isParameter || node.kind === "element" || node.kind === "number") && isReal(node, place);
}

/** Writes formulas as code that does their operations in the same order. */
export class Writer {
  readonly language: Language;
  readonly identifiers: Identifiers;
  readonly callees = new Set<Callee>();
  readonly functionNames = new Map<Definition, string>();
  /** The code so far takes O(n^degree) operations. */
  degree = 2;
  private readonly indexBase: number;

  constructor(language: Language, identifiers: Identifiers, indexBase: number) {
    this.language = language;
    this.identifiers = identifiers;
    this.indexBase = indexBase;
  }

  costs(degree: number): void {
    this.degree = Math.max(this.degree, degree);
  }

  /** An expression. The statements that must run before it are added to the place. */
  code(node: Formula, place: Place): string {
    return this.within(node, place, SUM);
  }

  /** The same, for the right side of an operator. */
  operand(node: Formula, place: Place, operator: keyof typeof TIGHTNESS): string {
    return this.within(node, place, TIGHTNESS[operator] + 1);
  }

  index(node: Formula, place: Place): Linear {
    return linearOf(node, place) ?? Linear.of(this.language.asIndex(this.code(node, place)));
  }

  assign(target: string, node: Formula, place: Place): void {
    const { language } = this;
    if (node.kind !== "if") {
      place.lines.push(language.assign(target, this.code(node, place)));
      return;
    }
    const branch = (value: Formula): Lines => {
      const inner = { ...place, lines: [] };
      this.assign(target, value, inner);
      return inner.lines;
    };
    const branches: [string, Lines][] = [];
    let rest: Formula = node;
    // A later condition may stand in the chain only if it needs no statements of its own.
    while (
      rest.kind === "if" &&
      (rest === node || rest.operands.slice(0, 2).every((x) => linearOf(x, place)))
    ) {
      const [x, y] = rest.operands.slice(0, 2).map((side) => this.code(side, place));
      const { relation } = rest;
      const symbol = relation === "==" || relation === "!=" ? language.words[relation] : relation;
      branches.push([`${x} ${symbol} ${y}`, branch(rest.operands[2])]);
      rest = rest.operands[3];
    }
    place.lines.push(...language.choice(branches, branch(rest)));
  }

  private within(node: Formula, place: Place, tightness: number): string {
    const [code, own] = this.pieceOf(node, place);
    return own < tightness ? `(${code})` : code;
  }

  private pieceOf(node: Formula, place: Place): Piece {
    const { language } = this;
    this.costs(place.frames[place.frames.length - 1].degree);
    const form = linearOf(node, place);
    if (form) return linearPiece(form);
    const [first] = node.operands;
    switch (node.kind) {
      case "number":
        return [this.number(node), ATOM];
      case "pi":
        return [language.words.pi, ATOM];
      case "name":
        return [`${place.variables.get(node.name)?.code}`, ATOM];
      case "element": {
        const index = this.index(first, place).plus(language.firstIndex - this.indexBase);
        return [language.element(`${place.variables.get(node.name)?.code}`, index), ATOM];
      }
      case "negation":
        return [`-${this.within(first, place, ATOM)}`, SUM];
      case "operation":
        return this.operation(node, place);
      case "call":
        return [this.call(node, place), ATOM];
      case "sum":
      case "product":
        return [loopCode(node, place, this), ATOM];
      case "if": {
        const chosen = this.identifiers.passing("chosen");
        place.lines.push(...language.declare(chosen));
        this.assign(chosen, node, place);
        return [chosen, ATOM];
      }
      case "use": {
        const given = node.operands.map((operand) => this.code(operand, place));
        return [`${this.functionNames.get(node.definition)}(${given.join(", ")})`, ATOM];
      }
      default:
        throw new FormulaError("unsupported", node.at, `${node.text} cannot be exported`);
    }
  }

  private number(node: Formula & { kind: "number" }): string {
    const double = toDouble(node.value);
    if (Number.isFinite(double) && double !== 0) return `${double}`;
    throw new FormulaError("out-of-range", node.at, `${node.text} is outside the range of doubles`);
  }

  private operation({ operator, operands: [x, y] }: Formula & { kind: "operation" }, place: Place): Piece {
    if (operator === "^")
      return [[x, y].map((side) => this.within(side, place, ATOM)).join(this.language.words["^"]), POWER];
    const tightness = TIGHTNESS[operator];
    return [`${this.within(x, place, tightness)} ${operator} ${this.operand(y, place, operator)}`, tightness];
  }

  private call(node: Formula & { kind: "call" }, place: Place): string {
    const { name, operands } = node;
    if (name !== "factorial" && name !== "binomial")
      return this.applied(name, node, ...operands.map((operand) => this.code(operand, place)));
    this.costs(place.frames[place.frames.length - 1].degree + 1);
    const [x, k] = operands;
    if (name === "factorial") return this.applied(name, node, `${this.index(x, place)}`);
    if (isReal(k, place) || nodesIn(k).some((part) => "operator" in part && part.operator === "/"))
      throw new FormulaError(
        "unsupported",
        node.at,
        `${node.text} cannot be exported, as ${k.text} may be no integer; write it with gamma`,
      );
    const top = this.code(x, place);
    if (isReal(x, place) && !isAlwaysReal(x, place)) place.lines.push(...this.topCheck(top));
    return this.applied(isReal(x, place) ? "choose" : name, node, top, `${this.index(k, place)}`);
  }

  /** At a negative integer the polynomial is not 0, and the code cannot tell whether it has an index or a real. */
  private topCheck(top: string): Lines {
    const { language } = this;
    const { or, "!=": differs } = language.words;
    return language.require(
      `${top} >= 0 ${or} ${top} ${differs} ${language.callee("floor")}(${top})`,
      "the top of a binomial coefficient is a negative integer, which may be an index or a real number",
    );
  }

  private applied(name: Callee, node: Formula, ...given: string[]): string {
    const { language } = this;
    const callee = language.callee(name);
    if (callee === undefined)
      throw new FormulaError(
        "unsupported",
        node.at,
        `${name} cannot be exported, as ${language.title} has none`,
      );
    this.callees.add(name);
    return `${callee}(${given.join(", ")})`;
  }
}
