import { type ErrorCode, LastbitError } from "../../core/error.js";
import { parseRational } from "../../oracle/numbers/parse.js";
import { resolved } from "./names.js";
import { type Locate, positionIn, type Token, tokensOf } from "./tokens.js";
import {
  ARITY,
  type Definition,
  ELEMENTARY,
  type Formula,
  FormulaError,
  type FunctionName,
  type Operator,
  RELATIONS,
  type Shape,
} from "./tree.js";

const MAX_LENGTH = 10_000;
/** Parsing and evaluation recurse, so the depth must stay well within the stack. */
const MAX_DEPTH = 200;

const FUNCTION_NAMES: readonly string[] = ["sum", "product", "if", ...Object.keys(ARITY), ...ELEMENTARY];

/** Family files from before these functions may define their own, which then take their place. */
const LATER_NAMES = ["expm1", "log1p", "gamma"];
export const RESERVED_FUNCTIONS = FUNCTION_NAMES.filter((name) => !LATER_NAMES.includes(name));

/**
 * The tree of a formula that may use `names`. A name that ends in "[]" is a list, read as `x[i]`.
 * `locate` places a formula that stands inside a file.
 */
export function parseFormula(
  text: string,
  names: readonly string[],
  locate: Locate = (offset) => positionIn(text, offset),
  definitions: readonly Definition[] = [],
): Formula {
  const formula = new Parser(text, locate, definitions).whole();
  return resolved(formula, names);
}

/** The mark after a matrix for its conjugate transpose, which is read as a call of that name. */
export const PRIME = "'";

/** The tree of a formula in matrices, whose calls are of `functions` alone. Its names and arguments are not yet checked. */
export function parseMatrixFormula(text: string, functions: readonly string[], locate: Locate): Formula {
  return new Parser(text, locate, [], functions).whole();
}

/** Recursive descent. From loose to tight: + −, then * /, then a sign, then ^, which groups to the right. */
class Parser {
  private readonly text: string;
  private readonly locate: Locate;
  private readonly definitions: readonly Definition[];
  private readonly matrixFunctions: readonly string[] | undefined;
  private readonly tokens: Token[];
  private readonly heights = new Map<Formula, number>();
  private cursor = 0;
  private nesting = 0;

  constructor(
    text: string,
    locate: Locate,
    definitions: readonly Definition[],
    matrixFunctions?: readonly string[],
  ) {
    if (text.length > MAX_LENGTH) {
      throw new FormulaError(
        "too-large",
        locate(0),
        `the formula is past the limit of ${MAX_LENGTH} characters`,
      );
    }
    this.definitions = definitions;
    this.matrixFunctions = matrixFunctions;
    this.text = text;
    this.locate = locate;
    this.tokens = tokensOf(text, locate, matrixFunctions && [PRIME]);
  }

  whole(): Formula {
    const formula = this.terms();
    if (this.next.kind !== "end") this.expected("an operator");
    return formula;
  }

  private get next(): Token {
    return this.tokens[this.cursor];
  }

  private take(...symbols: readonly string[]): Token | undefined {
    return symbols.includes(this.next.text) ? this.tokens[this.cursor++] : undefined;
  }

  private require(symbol: string): void {
    if (!this.take(symbol)) this.expected(`"${symbol}"`);
  }

  private refuse(token: Token, message: string, code: ErrorCode = "invalid-input"): never {
    throw new FormulaError(code, this.locate(token.offset), message);
  }

  private expected(what: string): never {
    const found = this.next.kind === "end" ? "the formula ends" : `found "${this.next.text}"`;
    this.refuse(this.next, `expected ${what}, but ${found}`);
  }

  private requireDepth(depth: number, token: Token): void {
    if (depth > MAX_DEPTH)
      this.refuse(token, `the formula is nested past the limit of ${MAX_DEPTH} operations`, "too-large");
  }

  /** The node whose text runs from `first` to the last token taken. */
  private node(shape: Shape, operands: Formula[], first: Token, operator = first): Formula {
    const last = this.tokens[this.cursor - 1];
    const text = this.text.slice(first.offset, last.offset + last.text.length);
    const formula = { ...shape, operands, at: this.locate(operator.offset), text };
    const height = 1 + Math.max(0, ...operands.map((operand) => this.heights.get(operand) ?? 0));
    this.requireDepth(height, operator);
    this.heights.set(formula, height);
    return formula;
  }

  private chain(operators: readonly Operator[], operand: () => Formula): Formula {
    const first = this.next;
    let left = operand();
    for (let token = this.take(...operators); token; token = this.take(...operators)) {
      left = this.node(
        { kind: "operation", operator: token.text as Operator },
        [left, operand()],
        first,
        token,
      );
    }
    return left;
  }

  private terms(): Formula {
    return this.chain(["+", "-"], () => this.chain(["*", "/"], () => this.signed()));
  }

  private signed(): Formula {
    const first = this.next;
    this.requireDepth(++this.nesting, first);
    let formula: Formula;
    if (this.take("-")) formula = this.node({ kind: "negation" }, [this.signed()], first);
    else formula = this.take("+") ? this.signed() : this.power();
    this.nesting--;
    return formula;
  }

  private power(): Formula {
    const first = this.next;
    let base = this.primary();
    for (let prime = this.take(PRIME); prime; prime = this.take(PRIME))
      base = this.node({ kind: "call", name: PRIME as FunctionName }, [base], first, prime);
    const caret = this.take("^");
    return caret
      ? this.node({ kind: "operation", operator: "^" }, [base, this.signed()], first, caret)
      : base;
  }

  private closedBy(symbol: string): Formula {
    const formula = this.terms();
    this.require(symbol);
    return formula;
  }

  private primary(): Formula {
    const token = this.next;
    if (this.take("(")) return this.closedBy(")");
    if (token.kind !== "number" && token.kind !== "name") this.expected('a number, a name or "("');
    this.cursor++;
    if (token.kind === "number") return this.number(token);
    if (this.take("(")) return this.call(token);
    if (this.take("[")) return this.node({ kind: "element", name: token.text }, [this.closedBy("]")], token);
    return this.node({ kind: "name", name: token.text }, [], token);
  }

  private number(token: Token): Formula {
    try {
      return this.node({ kind: "number", value: parseRational(token.text).reduced() }, [], token);
    } catch (error) {
      if (!(error instanceof LastbitError)) throw error;
      this.refuse(token, error.message, error.code);
    }
  }

  private call(token: Token): Formula {
    const name = token.text;
    const known = this.matrixFunctions ?? [
      ...this.definitions.map((definition) => definition.name),
      ...FUNCTION_NAMES,
    ];
    if (!known.includes(name))
      this.refuse(token, `unknown function "${name}"; the functions are ${known.join(", ")}`);
    if (name === "if") return this.choice(token);
    const operands = [this.terms()];
    while (this.take(",")) operands.push(this.terms());
    this.require(")");
    if (this.matrixFunctions) return this.node({ kind: "call", name: name as FunctionName }, operands, token);
    if (name === "sum" || name === "product") {
      const [term, counter, first, last] = operands;
      if (operands.length !== 4 || counter.kind !== "name")
        this.refuse(token, `expected ${name}(term, counter, first, last)`);
      return this.node({ kind: name, counter: counter.name }, [term, first, last], token);
    }
    const definition = this.definitions.find((defined) => defined.name === name);
    const arity = definition?.indices.length ?? ARITY[name as keyof typeof ARITY] ?? 1;
    if (operands.length !== arity) {
      this.refuse(token, `${name} takes ${arity} argument${arity === 1 ? "" : "s"}, not ${operands.length}`);
    }
    if (definition) return this.node({ kind: "use", definition }, operands, token);
    return this.node({ kind: "call", name: name as FunctionName }, operands, token);
  }

  private choice(token: Token): Formula {
    const left = this.terms();
    const relation =
      RELATIONS.find((symbol) => this.take(symbol)) ?? this.expected(`one of ${RELATIONS.join(" ")}`);
    const operands = [left, this.closedBy(","), this.closedBy(","), this.closedBy(")")];
    return this.node({ kind: "if", relation }, operands, token);
  }
}
