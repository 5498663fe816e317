/** The verdict on a problem file's answer: its error against the condition number of the whole expression. */
import type { Rows } from "../../../core/answer.js";
import type { Case } from "../../../core/case.js";
import { flatten, toRows } from "../../../core/lists.js";
import { fromParts, type Value } from "../../../oracle/complex/value.js";
import type { Term } from "../../../oracle/expressions/arithmetic.js";
import { Rational } from "../../../oracle/numbers/real.js";
import type { Step } from "../../../symbolic/expression/compile.js";
import type { Exact } from "../answers/exact.js";
import { minus, plus, valuesIn } from "../answers/grids.js";
import { largest, type Truth } from "../answers/truth.js";
import { type ExactGrid, forwardLadder, roughly, type Site } from "../functions/forward.js";
import { hermitianPart, humpOf, scaledBy } from "../functions/ladders.js";
import { type Ladder, TIGHT_LIMIT } from "../matrix/ladders/ladder.js";
import { frobenius } from "../matrix/ladders/sizes.js";
import { alignerOf, answerAt, answerRows, inputsIn, valuesAt } from "./answer.js";
import { callsOf, type Input, type ProblemFile } from "./read.js";

/** As for `exp` on `dense`. */
const EXPONENTIAL_LIMIT = 1024;

/** That all of these directions show under a tenth of the derivative has a chance below 10⁻⁸. */
const DIRECTIONS = 8;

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

/** A move may reorder eigenvalues of one real part, which is no change of the spectrum. */
function inOrderOf(file: ProblemFile, other: ExactGrid, x: ExactGrid): ExactGrid {
  const aligned = alignerOf(file)?.(flatten(other), flatten(x) as Truth, {} as Case);
  return aligned ? toRows(aligned as Exact[], x.length) : other;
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
      return frobenius(minus(inOrderOf(file, roughly(answerAt(file, inputs)), site.x), site.x));
    };
    yield largest(signs.map(change)).over(site.step).times(hump);
  }
}

/** Where the answer is one row or one column, so is a list; and where it has one entry, so is a number. */
function resultRows(file: ProblemFile, result: unknown, truth: Rows<Value>): unknown {
  const [rows, columns] = [truth.length, truth[0].length];
  if (rows > 1 && columns > 1) return result;
  const list = [result].flat(2);
  const aligned = alignerOf(file)?.(list, flatten(truth) as Truth, {} as Case) ?? list;
  // Read here, so that a refusal speaks of the list.
  valuesIn(aligned, rows * columns);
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
      ofTruth: (truth, { fields }) => answerRows(file, truth, fields),
      ofResult: (result, truth) => resultRows(file, result, truth),
    },
  });
}
