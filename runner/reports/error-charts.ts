import { LastbitError } from "../../core/error.js";
import { entriesOf, inEpsilons, Mismatch } from "../../properties/catalogue/answers/measure.js";
import { JUDGING_DIGITS } from "../../properties/catalogue/answers/truth.js";
import { EPSILON, epsilonOf } from "../../properties/catalogue/declarations/claim.js";
import { questionOf } from "../../properties/judge/ask.js";
import { CONVENTIONAL, type Question } from "../../properties/judge/question.js";
import type { Closest, Tally } from "../../properties/verify/tally.js";
import type { Axis, Chart, Point, Series } from "./plot.js";
import type { Figures } from "./sheet.js";

export const ERROR_AXIS: Axis = { label: "error in units of ε (shown from 0.01 to 1e20)", scale: "log" };

/** An exact answer and one with no digit right must both fit on a log axis. */
export function plotted(epsilons: number): number {
  return Math.min(Math.max(epsilons, 0.01), 1e20);
}

export function byOrder(label: string, { worstByOrder }: Pick<Tally, "worstByOrder">): Series {
  return {
    label,
    style: "line",
    points: Object.entries(worstByOrder).map(([order, worst]) => [Number(order), plotted(worst)]),
  };
}

/** Past this the conventional method has long lost every digit, and the axis would hide where it did. */
const MOST_DECADES = 100;

export function growthCharts(tally: Tally): Chart[] {
  const { samples } = tally;
  const each = {
    label: `each of the first ${samples.length} cases`,
    points: samples.map(({ order, error }): Point => [order, plotted(error)]),
  };
  const againstOrder = {
    title: "Error against order",
    x: { label: "order" },
    y: ERROR_AXIS,
    series: [byOrder("largest error", tally), ...(samples.length > 0 ? [each] : [])],
  };
  const points = samples.flatMap(({ log10Condition, error }): Point[] =>
    log10Condition === undefined ? [] : [[10 ** Math.min(log10Condition, MOST_DECADES), plotted(error)]],
  );
  if (points.length === 0) return [againstOrder];
  const x: Axis = { label: `condition number (shown up to 1e${MOST_DECADES})`, scale: "log" };
  return [
    againstOrder,
    { title: "Error against condition number", x, y: ERROR_AXIS, series: [{ label: each.label, points }] },
  ];
}

/** The relative error of each entry of a list or a matrix, as rows; undefined for any other answer. */
function errorsOf(question: Question, answer: () => unknown): number[][] | undefined {
  try {
    const truth = question.truth(JUDGING_DIGITS);
    const result = answer();
    const rows: number[][] = [];
    for (const { at, gap, size } of entriesOf(
      question.problem.align?.(result, truth, question.record) ?? result,
      truth,
    )) {
      if (at.length < 1 || at.length > 2 || !at.every(Number.isInteger)) return undefined;
      const [i, j = 0] = at as number[];
      rows[i] ??= [];
      rows[i][j] = (inEpsilons(gap, size) * EPSILON) / epsilonOf(question.record.precision);
    }
    return rows.length > 0 ? rows : undefined;
  } catch (thrown) {
    if (thrown instanceof Mismatch || thrown instanceof LastbitError) return undefined;
    throw thrown;
  }
}

/** One case entry by entry, beside the conventional method. */
export async function entryFigures({ record, result }: Closest, which: string): Promise<Figures> {
  const question = await questionOf(record);
  const sides: [string, number[][] | undefined][] = [["this algorithm", errorsOf(question, () => result)]];
  if (
    record.method !== CONVENTIONAL &&
    question.problem.conventional &&
    "matrix" in question.family.problems &&
    !record.precision
  ) {
    const rival = await questionOf({ ...record, method: CONVENTIONAL });
    sides.push(["conventional method", errorsOf(rival, () => rival.compute())]);
  }
  const known = sides.filter((side): side is [string, number[][]] => side[1] !== undefined);
  if (known.length === 0) return { charts: [], maps: [] };
  if (known[0][1][0].length > 1) {
    return {
      charts: [],
      maps: known.map(([label, errors]) => ({
        title: `Error of each entry in ε, in ${which}: ${label}`,
        errors,
      })),
    };
  }
  const series = known.map(([label, errors]) => ({
    label,
    points: errors.map(([error], i): Point => [i, plotted(error)]),
  }));
  const { spectrum } = question.problem;
  return {
    charts: [
      {
        title: `Error of each ${spectrum?.value ?? "entry"} in ${which}`,
        x: { label: spectrum ? `${spectrum.value}, ${spectrum.first} first` : "entry" },
        y: ERROR_AXIS,
        series,
      },
    ],
    maps: [],
  };
}
