/** What the judged cases reached, where a user might take more for granted. */
import { mapValues } from "../../core/record.js";
import type { Family } from "../catalogue/declarations/family.js";
import type { Question } from "../judge/question.js";
import { numbersIn } from "./bounds.js";
import type { Suite } from "./suite.js";

type Extent = readonly [least: number, most: number];

export interface Coverage {
  readonly allSquare: boolean;
  /** The least and the largest value of each parameter that has a range. */
  readonly extents: Readonly<Record<string, Extent>>;
}

function extentOf(values: readonly number[]): Extent {
  return [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
}

export function coverageOf({ size, record }: Question, { ranges = {} }: Suite): Coverage {
  const extents = Object.keys(ranges).flatMap((name) => {
    const values = numbersIn(Object(record.params)[name]).filter(Number.isFinite);
    return values.length > 0 ? [[name, extentOf(values)]] : [];
  });
  return { allSquare: size.rows === size.columns, extents: Object.fromEntries(extents) };
}

export function addCoverages(first?: Coverage, second?: Coverage): Coverage | undefined {
  if (first === undefined || second === undefined) return first ?? second;
  const extents = mapValues({ ...first.extents, ...second.extents }, (extent, name) =>
    extentOf([...extent, ...(first.extents[name] ?? [])]),
  );
  return { allSquare: first.allSquare && second.allSquare, extents };
}

/** That all were square is worth saying of a program whose family and problem have other forms. */
export function coverageReport(
  coverage: Coverage | undefined,
  { problem, isRival }: Suite,
  { problems, hasClasses, asRow, withColumns }: Family,
): { allSquare?: true; covered?: Coverage["extents"] } {
  if (coverage === undefined) return {};
  const couldBeOther =
    isRival && !asRow && (hasClasses || withColumns) && problems[problem].needs === undefined;
  return {
    ...(couldBeOther && coverage.allSquare && { allSquare: true }),
    ...(Object.keys(coverage.extents).length > 0 && { covered: coverage.extents }),
  };
}
