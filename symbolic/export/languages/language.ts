import type { Parameter } from "../../family/formulas.js";
import type { FunctionName } from "../../formula/tree.js";
import type { Linear } from "../linear.js";

export type Lines = readonly string[];

/** `binomial` is 0 for a negative integer above, and `choose` is the polynomial. */
export type Callee = FunctionName | "choose";

export interface Argument {
  readonly name: string;
  readonly kind: Parameter["kind"];
}

/** A function of the family file, inside the exported one. */
export interface Inner {
  readonly name: string;
  readonly parameters: readonly string[];
  /** It assigns to `result`. */
  readonly body: Lines;
  readonly result: string;
  /** The name of a table of its values, if it is recursive. */
  readonly memory?: string;
}

export interface Exported {
  readonly name: string;
  readonly arguments: readonly Argument[];
  /** Lines of plain text. The first is the summary, and holds no text of the user's. */
  readonly about: Lines;
  readonly checks: Lines;
  /** What the inner functions share, and those functions. */
  readonly shared: Lines;
  readonly inner: readonly Inner[];
  readonly body: Lines;
  readonly result: string;
  readonly callees: ReadonlySet<Callee>;
}

/** How a language spells each expression and statement. */
export interface Language {
  readonly title: string;
  readonly firstIndex: 0 | 1;
  /** Its keywords, and every name that the written code needs for itself. */
  readonly reserved: readonly string[];
  readonly words: Readonly<Record<"pi" | "^" | "==" | "!=" | "and" | "or", string>>;
  /** None for a function that the language lacks. */
  callee(name: Callee): string | undefined;
  isFinite(x: string): string;
  isInteger(x: string): string;
  /** A number that is whole, as an index. */
  asIndex(x: string): string;
  length(list: string): string;
  element(list: string, index: Linear): string;
  lastElement(list: string): string;
  entry(matrix: string, i: string, j: string): string;
  zeros(rows: Linear, columns: Linear): string;

  comment(text: string): string;
  /** Without a value, for a variable that is assigned next. */
  declare(name: string, value?: string): Lines;
  constant(name: string, value: string): string;
  assign(target: string, value: string): string;
  update(name: string, operator: "+" | "-" | "*", value: string): string;
  append(list: string, value: string): string;
  /** Both ends are included. */
  loop(counter: string, first: Linear, last: Linear, step: 1 | -1, body: Lines): Lines;
  repeat(condition: string, body: Lines): Lines;
  choice(branches: readonly [condition: string, body: Lines][], otherwise: Lines): Lines;
  /** The message has only identifiers, numbers and plain words. */
  require(condition: string, message: string): Lines;
  file(exported: Exported): Lines;
}

export const indented = (lines: Lines, width = 2): string[] =>
  lines.map((line) => line && " ".repeat(width) + line);

export const wordsIn = (text: string): string[] => text.trim().split(/\s+/);
