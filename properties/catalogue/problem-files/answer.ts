/** The answer to one case of a problem file, and the form in which it is written. */
import type { Rows } from "../../../core/answer.js";
import { flatten, toRows } from "../../../core/lists.js";
import type { Value } from "../../../oracle/complex/value.js";
import { type Term, termOf } from "../../../oracle/expressions/arithmetic.js";
import type { Step } from "../../../symbolic/expression/compile.js";
import { evaluate } from "../../../symbolic/expression/evaluate.js";
import { depthOf, lengthAt } from "../../../symbolic/expression/shapes.js";
import type { Exact } from "../answers/exact.js";
import { alignAscending, alignDescending } from "../answers/spectrum.js";
import type { Truth } from "../answers/truth.js";
import type { Problem } from "../declarations/family.js";
import type { ExactGrid } from "../functions/forward.js";
import { callsOf, type Input, type ProblemFile } from "./read.js";
import { asRows, sizesIn } from "./sizes.js";

export function inputsIn({ inputs }: ProblemFile, params: object): ExactGrid[] {
  return inputs.map((input) => asRows<Exact>(input, Reflect.get(params, input.name)));
}

export function valuesAt(file: ProblemFile, grids: readonly ExactGrid[], digits?: number): Map<Step, Term> {
  const byName = <T>(convert: (grid: ExactGrid, input: Input) => T): Record<string, T> =>
    Object.fromEntries(file.inputs.map((input, k) => [input.name, convert(grids[k], input)]));
  const sizes = sizesIn(
    file,
    byName((grid, { depth }) => (depth === 2 ? grid : flatten(grid))),
  );
  return evaluate(file.steps, { inputs: byName((grid) => termOf(grid)), sizes, digits });
}

const answerStep = ({ steps }: ProblemFile): Step => steps[steps.length - 1];

/** As rows, whatever its shape. The inputs are not held to their classes. */
export function answerAt(file: ProblemFile, grids: readonly ExactGrid[], digits?: number): Rows<Value> {
  return (valuesAt(file, grids, digits).get(answerStep(file)) as Term).rows;
}

/** A number, a list for a row or a column, or else rows. */
export function inItsForm(file: ProblemFile, rows: Rows<Value>): Truth {
  return [rows[0][0], flatten(rows), rows][depthOf(answerStep(file).shape)] as Truth;
}

/** A spectrum may come in any order. */
export function alignerOf(file: ProblemFile): Problem<never>["align"] {
  const isAnswer = (name: string): boolean => callsOf(file, name).includes(answerStep(file));
  return isAnswer("eigenvalues") ? alignAscending : isAnswer("singularValues") ? alignDescending : undefined;
}

/** The inverse of `inItsForm`. */
export function answerRows(file: ProblemFile, truth: Truth, params: object): Rows<Value> {
  const { shape } = answerStep(file);
  if (depthOf(shape) === 2) return truth as Rows<Value>;
  return toRows([truth].flat() as Value[], lengthAt(shape.rows, sizesIn(file, { ...params })));
}
