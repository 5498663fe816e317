/** The verdict on a problem file's answer: its error against the condition number of the whole expression. */
import type { Rows } from "../../../core/answer.js";
import type { Case } from "../../../core/case.js";
import { flatten, toRows } from "../../../core/lists.js";
import { fromParts, type Value } from "../../../oracle/complex/value.js";
import { type Term, termOf } from "../../../oracle/expressions/arithmetic.js";
import { Rational } from "../../../oracle/numbers/real.js";
import type { Step } from "../../../symbolic/expression/compile.js";
import { evaluate } from "../../../symbolic/expression/evaluate.js";
import { depthOf, lengthAt } from "../../../symbolic/expression/shapes.js";
import type { Exact } from "../answers/exact.js";
import { minus, plus, valueIn, valuesIn } from "../answers/grids.js";
import { alignAscending, alignDescending } from "../answers/spectrum.js";
import { largest, type Truth } from "../answers/truth.js";
import type { Problem } from "../declarations/family.js";
import { type ExactGrid, forwardLadder, roughly, type Site } from "../functions/forward.js";
import { hermitianPart, humpOf, scaledBy } from "../functions/ladders.js";
import { type Ladder, TIGHT_LIMIT } from "../matrix/ladders/ladder.js";
import { frobenius } from "../matrix/ladders/sizes.js";
import { callsOf, type Input, type ProblemFile } from "./read.js";
import { asRows, sizesIn } from "./sizes.js";

/** As for `exp` on `dense`. */
const EXPONENTIAL_LIMIT = 1024;

/** That all of these directions show under a tenth of the derivative has a chance below 10⁻⁸. */
const DIRECTIONS = 8;

export function inputsIn({ inputs }: ProblemFile, params: object): ExactGrid[] {
  return inputs.map((input) => asRows<Exact>(input, Reflect.get(params, input.name)));
}

function valuesAt(file: ProblemFile, grids: readonly ExactGrid[], digits?: number): Map<Step, Term> {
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

/** Short numbers in [−2, 2), by Park and Miller's generator. They are the same for every case, so that verdicts repeat. */
function noise(): () => Rational {
  let state = 20_011;
  return () => {
    state = (48_271 * state) % 2_147_483_647;
    return Rational.of((state % 4096) - 2048).scaled(-10);
  };
}

function directionFor({ isComplex }: Input, a: ExactGrid, next: () => Rational): ExactGrid {
  return a.map((row) => row.map(() => fromParts(next(), isComplex ? next() : Rational.ZERO)));
}

/** Every entry moves by about `step` times the norm of the input, and the input stays in its class. */
function moved(input: Input, a: ExactGrid, direction: ExactGrid, step: number): ExactGrid {
  return plus(a, scaledBy(input.class?.direction?.(direction) ?? direction, frobenius(a).times(step)));
}

/** What the squarings of its exponentials may cost a sound routine. */
function humpAt(file: ProblemFile, { inputs }: Site): Rational {
  const exponentials = callsOf(file, "exp");
  if (exponentials.length === 0) return Rational.ONE;
  const values = valuesAt(file, inputs);
  const near = (step: Step): ExactGrid => roughly((values.get(step) as Term).rows);
  return largest(exponentials.map((step) => humpOf(near(step.operands[0]), near(step))));
}

/**
 * With independent entries of unit size in E, the mean of ‖J·E‖² is ‖J‖² in the Frobenius norm. So each quotient
 * estimates the derivative J with no adjoint, which a general expression does not offer.
 */
function* alongRandomDirections(file: ProblemFile, site: Site): Generator<Rational> {
  const [next, hump] = [noise(), humpAt(file, site)];
  // From the cut of a root or a logarithm, only one of the two ways leads across.
  const signs = callsOf(file, "sqrt", "log").length > 0 ? [1, -1] : [1];
  for (let k = 0; k < DIRECTIONS; k++) {
    const directions = file.inputs.map((input, place) => directionFor(input, site.inputs[place], next));
    const change = (sign: number): Rational => {
      const inputs = file.inputs.map((input, place) =>
        moved(input, site.inputs[place], scaledBy(directions[place], Rational.of(sign)), site.step),
      );
      return frobenius(minus(roughly(answerAt(file, inputs)), site.x));
    };
    yield largest(signs.map(change)).over(site.step).times(hump);
  }
}

/** Where the answer is one row or one column, so is a list; and where it has one entry, so is a number. */
function asAnswerRows(file: ProblemFile, result: unknown, truth: Rows<Value>): unknown {
  const [rows, columns] = [truth.length, truth[0].length];
  if (rows > 1 && columns > 1) return result;
  const list = [result].flat(2);
  const aligned = alignerOf(file)?.(list, flatten(truth) as Truth, {} as Case) ?? list;
  // Read here, so that a refusal speaks of the list.
  if (rows * columns === 1 && list.length === 1) valueIn(list[0]);
  else valuesIn(aligned, rows * columns);
  return toRows(aligned as unknown[], rows);
}

export function ladderOf(file: ProblemFile): Ladder {
  const inClass = (a: ExactGrid, k: number): ExactGrid =>
    (file.inputs[k].class?.symmetry ?? "none") === "none" ? a : hermitianPart(a);
  return forwardLadder({
    limit: file.tolerance ?? (callsOf(file, "exp").length > 0 ? EXPONENTIAL_LIMIT : TIGHT_LIMIT),
    inputs: ({ fields }) => inputsIn(file, fields),
    answer: (inputs) => answerAt(file, inputs.map(inClass)),
    sensitivities: (site) => alongRandomDirections(file, site),
    forms: {
      ofTruth: (truth, { fields }) => {
        const { rows } = answerStep(file).shape;
        if (depthOf(answerStep(file).shape) === 2) return truth as Rows<Value>;
        return toRows([truth].flat() as Value[], lengthAt(rows, sizesIn(file, fields as never)));
      },
      ofResult: (result, truth) => asAnswerRows(file, result, truth),
    },
  });
}
