import { type ErrorCode, LastbitError } from "../../core/error.js";
import type { Rational } from "../../oracle/numbers/real.js";

/** Where an operation is written. Lines and columns count from 1. */
export interface Position {
  readonly file?: string;
  readonly line: number;
  readonly column: number;
}

export const ELEMENTARY = [
  "exp",
  "log",
  "sqrt",
  "sin",
  "cos",
  "tan",
  "atan",
  "sinh",
  "cosh",
  "abs",
  "expm1",
  "log1p",
  "gamma",
] as const;
export type Elementary = (typeof ELEMENTARY)[number];

/** How many arguments each function takes. `sum`, `product` and `if` are nodes of their own. */
export const ARITY = { factorial: 1, floor: 1, binomial: 2, min: 2, max: 2 } as const;
export type FunctionName = Elementary | keyof typeof ARITY;

export type Operator = "+" | "-" | "*" | "/" | "^";
export const RELATIONS = ["<", "<=", "==", "!=", ">=", ">"] as const;
export type Relation = (typeof RELATIONS)[number];

/** Whether a relation holds, by the sign of its left side less its right. */
export const HOLDS: Record<Relation, (sign: number) => boolean> = {
  "<": (sign) => sign < 0,
  "<=": (sign) => sign <= 0,
  "==": (sign) => sign === 0,
  "!=": (sign) => sign !== 0,
  ">=": (sign) => sign >= 0,
  ">": (sign) => sign > 0,
};

export type Shape =
  | { readonly kind: "number"; readonly value: Rational }
  | { readonly kind: "pi" }
  /** Only as an end of an interval. */
  | { readonly kind: "infinity"; readonly sign: 1 | -1 }
  | { readonly kind: "name"; readonly name: string }
  /** Operands: the index. */
  | { readonly kind: "element"; readonly name: string }
  | { readonly kind: "negation" }
  | { readonly kind: "operation"; readonly operator: Operator }
  | { readonly kind: "call"; readonly name: FunctionName }
  /** Operands: the term, and the first and last value of the counter. */
  | { readonly kind: "sum" | "product"; readonly counter: string }
  /** Operands: the two sides of the relation, the value if it holds, and the value if not. */
  | { readonly kind: "if"; readonly relation: Relation }
  /** Operands: the arguments. */
  | { readonly kind: "use"; readonly definition: Definition }
  /** Operands: the function. */
  | { readonly kind: "derivative"; readonly variable: string; readonly order: number };

/** A function that formulas may call. Its body may call it too, and so state a recurrence. */
export interface Definition {
  readonly name: string;
  readonly indices: readonly string[];
  readonly body: () => Formula;
}

/** A formula is the root of its tree. */
export type Formula = Shape & {
  readonly operands: readonly Formula[];
  /** Of the operator, or else of the first character. */
  readonly at: Position;
  /** This part of the formula, as it is written. */
  readonly text: string;
};

/** Whether a choice between two sides, which differ by this weak sign, goes another way where they are equal. */
export function turnsAtTie(node: Formula, sign: number): boolean {
  return node.kind === "if" && HOLDS[node.relation](sign) !== HOLDS[node.relation](0);
}

/** The factors and the divisors of a * b / c * d. */
export function sidesOf(node: Formula): { above: Formula[]; below: Formula[] } {
  if (node.kind !== "operation" || (node.operator !== "*" && node.operator !== "/"))
    return { above: [node], below: [] };
  const sides = sidesOf(node.operands[0]);
  sides[node.operator === "*" ? "above" : "below"].push(node.operands[1]);
  return sides;
}

export function positionText({ file, line, column }: Position): string {
  return `${file === undefined ? "" : `${file}, `}line ${line}, column ${column}`;
}

/** An error whose message starts with its position. */
export class FormulaError extends LastbitError {
  /** The message without the position. */
  readonly reason: string;
  readonly at: Position;

  constructor(code: ErrorCode, at: Position, message: string, options?: ErrorOptions) {
    super(code, `${positionText(at)}: ${message}`, options);
    this.reason = message;
    this.at = at;
  }
}
