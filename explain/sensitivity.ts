/** What the oracle alone can say of a failure, whatever language the program is in. */
import type { Case } from "../core/case.js";
import { LastbitError } from "../core/error.js";
import { Rational } from "../oracle/numbers/real.js";
import { toDouble } from "../oracle/numbers/rounding.js";
import {
  type Entry,
  entriesOf,
  inEpsilons,
  Mismatch,
  type Path,
} from "../properties/catalogue/answers/measure.js";
import { largest, realsIn, type Truth } from "../properties/catalogue/answers/truth.js";
import { EPSILON, epsilonOf } from "../properties/catalogue/declarations/claim.js";
import { pathText } from "../properties/catalogue/declarations/names.js";
import { Scalar } from "../properties/catalogue/declarations/scalar.js";
import { questionOf } from "../properties/judge/ask.js";
import type { Question } from "../properties/judge/question.js";
import { Choices } from "../properties/verify/choices.js";

export interface FailingOutput {
  readonly output: string;
  /** In ε. */
  readonly error: number;
  /** Σ |∂ log output / ∂ log input| over the real inputs, or the same against the norm. */
  readonly condition?: number;
}

export interface Sensitivity {
  /** Worst first. */
  readonly outputs: readonly FailingOutput[];
  /** Inputs were moved in groups, or some could not be moved, so each condition number may be larger. */
  readonly isLowerBound: boolean;
}

/** Inputs move by a relative 2⁻⁹⁶, far less than the gap between two doubles, and answers are compared to 2⁻¹²⁸. */
const STEP_BITS = 96;
const ANSWER_BITS = 128;
const ANSWER_DIGITS = 40;

/** Each probe costs an answer of the oracle. */
const MOST_PROBES = 40;

interface Input {
  readonly at: Path;
  readonly value: Rational;
}

function partAt(tree: unknown, at: Path): unknown {
  return at.reduce((part, key) => Reflect.get(Object(part), key), tree);
}

function scalarsIn(tree: unknown, at: Path): Input[] {
  if (tree instanceof Scalar) return [{ at, value: Rational.of(tree.given) }];
  if (typeof tree !== "object" || tree === null) return [];
  return Object.entries(tree).flatMap(([key, child]) => scalarsIn(child, [...at, key]));
}

/** The nonzero reals that the case spells out. Where the program was given a matrix, that stands for the parameters. */
function inputsOf(question: Question): Input[] {
  const { record } = question;
  return Object.entries(question.inputs())
    .flatMap(([name, tree]) => {
      if (name === record.given?.[0] || !Object.hasOwn(record.params ?? {}, name))
        return scalarsIn(tree, [name]);
      return record.given ? [] : scalarsIn(tree, ["params", name]);
    })
    .filter(({ at, value }) => !value.isZero && partAt(record, at) !== undefined);
}

function moved(record: Case, inputs: readonly Input[], dice: Choices): Case {
  const copy = structuredClone(record);
  for (const { at, value } of inputs) {
    const step = value.scaled(-STEP_BITS).times(dice.nextInt(0, 1) ? 1 : -1);
    Reflect.set(partAt(copy, at.slice(0, -1)) as object, at[at.length - 1], `${value.plus(step)}`);
  }
  return copy;
}

/** How far an entry, real or complex, is from the same entry of another answer. */
function distance(truth: Truth, other: Truth | undefined): Rational {
  const [from, to] = [truth, other ?? []].map((x) =>
    realsIn(x).map((part) => part.enclose(ANSWER_BITS).lower),
  );
  return largest(from.map((x, k) => x.minus(to[k] ?? x).abs()));
}

/** A NaN or a null would hide all the other entries from the measure. */
function measurable(result: unknown): unknown {
  if (Array.isArray(result)) return result.map(measurable);
  const isLost = result === null || (typeof result !== "object" && /^(?:NaN|-?Infinity)$/.test(`${result}`));
  return isLost ? Number.MAX_VALUE : result;
}

function entriesOrNone(question: Question, result: unknown, truth: Truth): Entry[] {
  try {
    return entriesOf(question.problem.align?.(result, truth, question.record) ?? result, truth);
  } catch (thrown) {
    if (thrown instanceof Mismatch) return [];
    throw thrown;
  }
}

/** The entries whose error is above `allowed`, in ε, with their structured condition numbers. */
export async function sensitivityOf(
  question: Question,
  result: unknown,
  allowed: number,
  limited: <T>(work: () => T) => T,
): Promise<Sensitivity> {
  const { record } = question;
  const entries = limited(() => entriesOrNone(question, measurable(result), question.truth(ANSWER_DIGITS)));
  const norm = record.measure === "normwise" ? largest(entries.map(({ size }) => size)) : undefined;
  const unit = EPSILON / epsilonOf(record.precision);
  const failing = entries
    .map((entry) => ({ ...entry, size: norm ?? entry.size, moves: Rational.ZERO }))
    .map((entry) => ({
      ...entry,
      error: Math.min(inEpsilons(entry.gap, entry.size) * unit, Number.MAX_VALUE),
    }))
    .filter(({ error }) => error > allowed)
    .sort((a, b) => b.error - a.error);

  const inputs = failing.length > 0 ? inputsOf(question) : [];
  const probes = Math.min(inputs.length, MOST_PROBES);
  const dice = new Choices(1);
  let answered = 0;
  for (let probe = 0; probe < probes; probe++) {
    const group = inputs.filter((_, k) => k % probes === probe);
    try {
      const near = await questionOf(moved(record, group, dice));
      limited(() => {
        const truth = near.truth(ANSWER_DIGITS);
        for (const entry of failing)
          entry.moves = entry.moves.plus(distance(entry.truth, partAt(truth, entry.at) as Truth));
      });
      answered++;
    } catch (thrown) {
      // The move left the domain, or the oracle's limits.
      if (!(thrown instanceof LastbitError)) throw thrown;
    }
  }
  const outputs = failing.map(({ at, error, moves, size }) => {
    const infinite = moves.isZero ? 0 : Number.MAX_VALUE;
    const ratio = size.isZero ? infinite : toDouble(moves.scaled(STEP_BITS).over(size));
    const condition = Math.min(Number(ratio.toPrecision(3)), Number.MAX_VALUE);
    return { output: pathText(["result", ...at]), error, ...(answered > 0 && { condition }) };
  });
  return { outputs, isLowerBound: answered < inputs.length };
}
