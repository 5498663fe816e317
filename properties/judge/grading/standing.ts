/** Where one answer stands on its problem's ladder. */

import type { Rows } from "../../../core/answer.js";
import type { Grade } from "../../../core/case.js";
import { LastbitError, unlessRefused } from "../../../core/error.js";
import { requireDefinite } from "../../../oracle/complex/factors.js";
import { isHermitian } from "../../../oracle/complex/index.js";
import type { Value } from "../../../oracle/complex/value.js";
import type { Rational } from "../../../oracle/numbers/real.js";
import { Mismatch, OtherConvention, WrongShape } from "../../catalogue/answers/measure.js";
import { JUDGING_DIGITS, type Truth } from "../../catalogue/answers/truth.js";
import { epsilonText } from "../../catalogue/declarations/claim.js";
import { exactly } from "../../catalogue/declarations/scalar.js";
import { CLASS_TRAITS } from "../../catalogue/matrix/classes/names.js";
import {
  ENTRYWISE_LIMIT,
  type Ladder,
  type Measures,
  NOISE,
  Specimen,
  STABLE_LIMIT,
} from "../../catalogue/matrix/ladders/ladder.js";
import type { Question } from "../question.js";
import { classOf } from "./rule.js";
import { isAtLeast, type Rung } from "./rungs.js";

/** A limit that allows this relative error asks for no correct digit. */
export const NO_DIGIT = 1 / 8;

/** An error and its limit, in the ε of the case's precision. The largest double stands for infinity. */
export interface Figure {
  readonly rung: Rung;
  readonly name: string;
  readonly error: number;
  readonly limit: number;
}

export interface Standing {
  /** The lowest rung that the answer was shown to lose. It keeps those under it. */
  readonly lost?: Rung;
  /** `stable` asks nothing here, as of a matrix that is nearly singular, and no higher rung was shown either. */
  readonly isVoid?: boolean;
  readonly keepsNoise?: boolean;
  /** It keeps none once the matrix has its power of two taken out. */
  readonly isNoiseByScale?: boolean;
  /** The `drift` of the only ratio that is over its limit. */
  readonly drift?: number;
  readonly convention?: string;
  /** The answer is in no form that is read, or is right by another convention. */
  readonly unread?: "shape" | "convention";
  /** Those of `stable`, and then of each rung above it, as far as they were measured. */
  readonly figures: readonly Figure[];
  /** Why there was nothing to measure. */
  readonly flaw?: string;
  /** The largest ratio, or relative error behind one, as a plain number. */
  readonly size?: number;
  /** `stable` is lost by a gross error on a plain case; and other roundings leave that error as it is. */
  readonly isSuspect?: boolean;
  readonly isSteady?: boolean;
}

const specimens = new WeakMap<Question, Specimen>();

function entriesOf(question: Question): Rows<Value> {
  const { asRow, problemFile } = question.family;
  if (problemFile) return problemFile.largestInput(exactly(question.params) as never);
  if (!asRow) return question.entries();
  return [Reflect.get(exactly(question.params), asRow.parameter)];
}

/** Refuses a matrix that is not of its class. `known` spares the oracle a second answer. */
export function specimenOf(question: Question, known?: Truth): Specimen {
  const kept = specimens.get(question);
  if (kept) return kept;
  const matrixClass = classOf(question) ?? "general";
  const fields = exactly(question.fields) as { rhs?: Rational[] };
  const { symmetry, isComplex } = CLASS_TRAITS[matrixClass];
  const specimen = new Specimen({
    entries: entriesOf(question),
    rhs: fields.rhs,
    fields: question.family.problemFile ? exactly(question.params) : fields,
    truth: () => known ?? question.truth(JUDGING_DIGITS),
    isSymmetric: symmetry !== "none",
    isComplex,
    isDefinite: symmetry === "definite",
    precision: question.record.precision,
  });
  const refusal = (flaw: string): LastbitError =>
    new LastbitError("outside-domain", `the class is ${matrixClass}, but the matrix is ${flaw}`);
  if (specimen.isSymmetric && specimen.isComplex !== isComplex)
    throw refusal("complex; its classes are complex, hermitian and hermitian-definite");
  if (specimen.isSymmetric && !isHermitian(specimen.matrix))
    throw refusal(isComplex ? "not Hermitian" : "not symmetric");
  if (specimen.isDefinite || question.problem.needs === "positive-definite") requireDefinite(specimen.matrix);
  specimens.set(question, specimen);
  return specimen;
}

export const isOver = ({ error, limit }: Figure): boolean => !(error <= limit);

function figureOf(
  rung: Rung,
  name: string,
  value: number,
  multiple: number,
  { epsilon, unit }: Specimen,
): Figure {
  return {
    rung,
    name,
    error: Math.min(value / epsilon, Number.MAX_VALUE),
    limit: (multiple * unit) / epsilon,
  };
}

function mayGiveUp(ladder: Ladder, specimen: Specimen): boolean | undefined {
  return ladder.mayGiveUp && specimen.isNearlySingular(ladder.condition?.(specimen));
}

/** The standing of an answer that is missing, or is not of the form of one. */
export function withoutAnswer(ladder: Ladder, specimen: Specimen, flaw: string): Standing {
  const isVoid = mayGiveUp(ladder, specimen) || ladder.mayOverflow?.(specimen);
  return { lost: isVoid ? "componentwise" : "stable", isVoid, figures: [], flaw, size: Number.MAX_VALUE };
}

const UPPER_FIGURES = {
  componentwise: "error over its own condition number",
  hra: "relative error",
} as const;

function upperStanding(
  measures: Measures,
  specimen: Specimen,
  ceiling: Grade,
): Pick<Standing, "lost" | "figures"> {
  const figures: Figure[] = [];
  for (const [rung, measure] of [
    ["componentwise", measures.componentwise],
    ["hra", measures.relative],
  ] as const) {
    // An upper rung may need a zero that no enclosure proves. It is then neither kept nor lost.
    const value = isAtLeast(ceiling, rung) ? unlessRefused(measure, ["undecided"]) : undefined;
    if (value === undefined) break;
    figures.push(figureOf(rung, UPPER_FIGURES[rung], value, ENTRYWISE_LIMIT, specimen));
    if (figures.some(isOver)) return { lost: rung, figures };
  }
  return { figures };
}

/** No rung above `ceiling` is measured: an ordinary routine loses those early, and their truth is the dear part. */
export function standingOf(result: unknown, ladder: Ladder, specimen: Specimen, ceiling: Grade): Standing {
  let measures: Measures;
  try {
    measures = ladder.measure(result, specimen);
  } catch (thrown) {
    if (!(thrown instanceof Mismatch)) throw thrown;
    const standing = withoutAnswer(ladder, specimen, thrown.message);
    if (!(thrown instanceof WrongShape)) return standing;
    return { ...standing, unread: thrown instanceof OtherConvention ? "convention" : "shape" };
  }
  const { ratios, keepsNoise, unmeasured, convention } = measures;
  const figures = ratios.map(({ name, value, limit = STABLE_LIMIT }) =>
    figureOf("stable", name, value, limit, specimen),
  );
  const isVoid = mayGiveUp(ladder, specimen);
  if (figures.some(isOver)) {
    const size = Math.max(...ratios.flatMap(({ value, error = 0 }) => [value, error]));
    const broken = ratios.filter((_, i) => isOver(figures[i]));
    return {
      lost: isVoid ? "componentwise" : "stable",
      isVoid,
      keepsNoise,
      drift: broken.length === 1 ? broken[0].drift : undefined,
      figures,
      size: Math.min(size, Number.MAX_VALUE),
    };
  }
  if (unmeasured) return { lost: "componentwise", isVoid: true, keepsNoise, figures, flaw: unmeasured };
  if (keepsNoise) return { lost: "componentwise", isVoid, keepsNoise, figures };
  const upper = upperStanding(measures, specimen, ceiling);
  // An error's own condition number can be as large as κ, so `componentwise` shows something only with a digit right.
  const keepsMore =
    upper.figures.some((figure) => !isOver(figure)) && ratios.every(({ error = 0 }) => error < NO_DIGIT);
  return {
    lost: upper.lost,
    isVoid: isVoid && !keepsMore,
    convention,
    figures: [...figures, ...upper.figures],
  };
}

/** The standing once the ratio that is over its limit is known to be kept noise. */
export function asKeptNoise({ figures }: Standing): Standing {
  return { lost: "componentwise", keepsNoise: true, figures: figures.filter((figure) => !isOver(figure)) };
}

/** Of the figures up to a rung, the one that takes the largest share of its limit. */
export function decidingFigure({ figures, lost }: Standing, rung: Grade, specimen: Specimen): Figure {
  const own = figures.filter((figure) => isAtLeast(rung, figure.rung));
  const isUnexplained = lost !== undefined && isAtLeast(rung, lost) && !own.some(isOver);
  const blank = figureOf(
    "stable",
    "error",
    isUnexplained ? Number.POSITIVE_INFINITY : 0,
    STABLE_LIMIT,
    specimen,
  );
  return [...own, blank].toSorted((a, b) => b.error / b.limit - a.error / a.limit)[0];
}

export function figureText({ name, error, limit }: Figure, { flaw, keepsNoise }: Standing): string {
  if (flaw !== undefined) return flaw;
  if (keepsNoise && error >= Number.MAX_VALUE) return NOISE;
  return `the ${name} is ${epsilonText(error)}, where ${epsilonText(limit)} is allowed`;
}

/** Why the answer lost its rung, where the ladder can tell. */
export function lossText(standing: Standing): string | undefined {
  const figure = standing.figures.find(isOver);
  return figure ? figureText(figure, standing) : (standing.flaw ?? (standing.keepsNoise ? NOISE : undefined));
}
