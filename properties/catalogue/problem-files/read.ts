/** What a problem file states. Every error names its line and column. */
import { DEFAULT_LIMITS } from "../../../oracle/limits.js";
import { compile, dimensionIn, MATRIX_FUNCTIONS, type Step } from "../../../symbolic/expression/compile.js";
import {
  type Dimension,
  dimensionText,
  isSquare,
  NUMBER,
  named,
  ONE,
  type Shape,
} from "../../../symbolic/expression/shapes.js";
import type { Bounds } from "../../../symbolic/family/formulas.js";
import { evaluateInDoubles } from "../../../symbolic/formula/doubles.js";
import { parseFormula, parseMatrixFormula } from "../../../symbolic/formula/parse.js";
import { type Formula, FormulaError } from "../../../symbolic/formula/tree.js";
import { nearName, quoted } from "../declarations/names.js";
import { boundsOf } from "../family-files/bounds.js";
import { Written } from "../family-files/document.js";
import type { Ordering } from "../family-files/parameters.js";
import { nameIn } from "../family-files/read.js";
import { INPUT_CLASSES, type InputClass } from "./classes.js";

export interface Input {
  readonly name: string;
  readonly written: Written;
  readonly shape: Shape;
  /** 0 for a number, 1 for a list, and 2 for a matrix. */
  readonly depth: number;
  readonly isComplex: boolean;
  readonly bounds: Bounds;
  readonly ordering?: Ordering;
  readonly class?: InputClass;
  /** A built-in family whose matrices, rounded, are drawn in place of the class's. */
  readonly family?: string;
}

/** A size beside n, whose ends may depend on n and on the sizes before it. */
export interface SizeRange {
  readonly name: string;
  readonly written: Written;
  readonly from?: Formula;
  readonly to?: Formula;
}

export interface ProblemFile {
  readonly summary: string;
  readonly source?: string;
  readonly sizes: readonly SizeRange[];
  readonly inputs: readonly Input[];
  /** The last is the answer. */
  readonly steps: readonly Step[];
  /** The limit of `stable`, in N·ε times the condition number. */
  readonly tolerance?: number;
}

/** An input may have the name of a function, but has no operands. */
export function callsOf({ steps }: ProblemFile, ...functions: string[]): Step[] {
  return steps.filter(({ name, operands }) => operands.length > 0 && functions.includes(name));
}

/** The last four are variables of every call. */
const RESERVED = ["n", "I", "pi", "family", "problem", "matrix", "bd"];

const MATRIX_KEYS = ["matrix", "rows", "columns"] as const;
const NUMBER_KEYS = ["list", "length", "above", "from", "below", "to"] as const;

function sizesOf(written: Written | undefined): SizeRange[] {
  const names = ["n"];
  return (written?.entries() ?? []).map(({ key, value }) => {
    const name = nameIn(key, key.text(), RESERVED);
    const { from, to } = value.fields("from", "to");
    const range = {
      name,
      written: value,
      from: from && formulaOf(from, names),
      to: to && formulaOf(to, names),
    };
    names.push(name);
    return range;
  });
}

function dimensionOf(written: Written | undefined, sizes: readonly string[]): Dimension | undefined {
  if (written === undefined) return undefined;
  const dimension = dimensionIn(formulaOf(written, sizes), sizes);
  if (dimension && dimension.multiple <= DEFAULT_LIMITS.order) return dimension;
  throw written.refusal(
    `must be a size (${sizes.join(", ")}) or an integer from 1 to ${DEFAULT_LIMITS.order}, but is ${quoted(written.text())}`,
  );
}

function classOf(written: Written, families: readonly string[]): Pick<Input, "class" | "family"> {
  const name = written.text();
  if (Object.hasOwn(INPUT_CLASSES, name)) return { class: INPUT_CLASSES[name] };
  if (families.includes(name)) return { class: INPUT_CLASSES.general, family: name };
  const classes = Object.keys(INPUT_CLASSES);
  const near = nearName(name, [...classes, ...families]);
  const hint = near ? `; did you mean "${near}"?` : "";
  throw written.refusal(`must be ${classes.join(", ")} or a built-in family, but is ${quoted(name)}${hint}`);
}

const isTrue = (written: Written | undefined): boolean => written?.oneOf("true", "false") === "true";

type Declaration = Omit<Input, "name" | "written">;

function matrixOf(written: Written, sizes: readonly string[], families: readonly string[]): Declaration {
  const keys = written.fields(...MATRIX_KEYS, "complex");
  const kind = classOf(keys.matrix as Written, families);
  const [rows, columns] = [keys.rows, keys.columns].map((side) => dimensionOf(side, sizes));
  const mustBeSquare = kind.class !== INPUT_CLASSES.general || kind.family !== undefined;
  const usual = (mustBeSquare && (rows ?? columns)) || named("n");
  const shape = { rows: rows ?? usual, columns: columns ?? usual };
  if (mustBeSquare && !isSquare(shape))
    throw written.refusal("must be square, as only a general matrix need not be");
  const isComplex = isTrue(keys.complex);
  if (isComplex && (kind.family || kind.class?.isRealOnly))
    throw written.refusal("is of a class that has only real matrices");
  return { ...kind, shape, depth: 2, isComplex, bounds: {} };
}

function numbersOf(written: Written, sizes: readonly string[]): Declaration {
  const { list, length, complex, ...ends } = written.fields(...NUMBER_KEYS, "complex");
  if (length && !list) throw written.refusal('has a length, and so needs "list"');
  const ordering = list?.oneOf("increasing", "decreasing", "unordered");
  const isComplex = isTrue(complex);
  if (isComplex && (Object.keys(ends).length > 0 || (ordering ?? "unordered") !== "unordered"))
    throw written.refusal("is complex, and so has no order and no bounds");
  const shape = list ? { rows: dimensionOf(length, sizes) ?? named("n"), columns: ONE } : NUMBER;
  return { shape, depth: list ? 1 : 0, isComplex, ordering, ...boundsOf(written, ends) };
}

function inputsOf(written: Written, sizes: readonly string[], families: readonly string[]): Input[] {
  if (written.entries().length === 0) throw written.refusal("is empty");
  return written.entries().map(({ key, value }) => {
    const { matrix, rows, columns } = value.fields(...MATRIX_KEYS, ...NUMBER_KEYS, "complex");
    if ((rows ?? columns) && !matrix) throw value.refusal('has rows or columns, and so needs "matrix"');
    const name = nameIn(key, key.text(), [...RESERVED, ...sizes]);
    return {
      name,
      written: value,
      ...(matrix ? matrixOf(value, sizes, families) : numbersOf(value, sizes)),
    };
  });
}

/** A case has only its inputs, so they must show every size. Returns those that they do. */
function shownSizes(sizes: readonly SizeRange[], inputs: readonly Input[]): string[] {
  const shown = inputs.flatMap(({ shape }) => [shape.rows, shape.columns].map(dimensionText));
  const hidden = sizes.find(({ name }) => !shown.includes(name));
  if (hidden) throw hidden.written.refusal("is the length of no input");
  if (shown.includes("n")) return ["n", ...sizes.map(({ name }) => name)];
  if (sizes.length > 0) throw sizes[0].written.refusal("is a size beside n, but n is the length of no input");
  return [];
}

function toleranceOf(written: Written): number {
  const tolerance = evaluateInDoubles(formulaOf(written, []), {});
  if (tolerance >= 1 && Number.isFinite(tolerance)) return tolerance;
  throw written.refusal(`is a multiple of N·ε·cond, and must be at least 1, but is ${tolerance}`);
}

/** Shows in an error of a formula which of these fields it stands in. They are in the order of the file. */
function inFields<T>(fields: readonly Written[], work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    if (!(thrown instanceof FormulaError)) throw thrown;
    const { line, column } = thrown.at;
    const field = fields.findLast(({ at }) => at.line < line || (at.line === line && at.column <= column));
    throw new FormulaError(thrown.code, thrown.at, `${(field ?? fields[0]).path}: ${thrown.reason}`);
  }
}

/** A formula in numbers and in these names. */
function formulaOf(written: Written, names: readonly string[]): Formula {
  const [text, locate] = [written.text(), written.locator()];
  return inFields([written], () => parseFormula(text, names, locate));
}

function expressionOf(written: Written): Formula {
  const [text, locate] = [written.text(), written.locator()];
  return inFields([written], () => parseMatrixFormula(text, MATRIX_FUNCTIONS, locate));
}

/** `families` are the names of the built-in ones. */
export function parseProblemFile(file: string, text: string, families: readonly string[]): ProblemFile {
  const root = Written.parse(file, text, "a problem file");
  const keys = root.fields("summary", "source", "sizes", "inputs", "define", "answer", "tolerance");
  if (!keys.inputs || !keys.answer) throw root.refusal('needs both "inputs" and "answer"');
  const sizes = sizesOf(keys.sizes);
  const sizeNames = ["n", ...sizes.map(({ name }) => name)];
  const inputs = inputsOf(keys.inputs, sizeNames, families);
  const taken = [...RESERVED, ...sizeNames, ...inputs.map(({ name }) => name)];
  const definitions = (keys.define?.entries() ?? []).map(
    ({ key, value }) => [nameIn(key, key.text(), taken), expressionOf(value)] as const,
  );
  const answer = expressionOf(keys.answer);
  const vocabulary = {
    inputs: new Map(inputs.map(({ name, shape }) => [name, shape])),
    sizes: shownSizes(sizes, inputs),
    definitions: new Map(definitions),
  };
  const fields = [keys.answer, ...(keys.define?.entries() ?? []).map(({ value }) => value)].sort(
    ({ at: a }, { at: b }) => a.line - b.line || a.column - b.column,
  );
  const steps = inFields(fields, () => compile(answer, vocabulary));
  return {
    summary: keys.summary?.text() ?? keys.answer.text().trim(),
    source: keys.source?.text(),
    sizes,
    inputs,
    steps,
    tolerance: keys.tolerance && toleranceOf(keys.tolerance),
  };
}
