/** A problem file as a family with one problem, whose parameters are the file's inputs. */
import fc from "fast-check";
import type { Rows } from "../../../core/answer.js";
import { located } from "../../../core/error.js";
import { flatten, range } from "../../../core/lists.js";
import type { Rational } from "../../../oracle/numbers/real.js";
import { toDouble } from "../../../oracle/numbers/rounding.js";
import { shapeText } from "../../../symbolic/expression/shapes.js";
import { LATEST_DRAWS } from "../../generators/draws.js";
import type { Shapes } from "../../generators/shapes.js";
import { type Catalogue, defineFamily, type Family, type Problem } from "../declarations/family.js";
import { ofKind } from "../declarations/kind.js";
import { type Fields, orComplex, real, realRows, reals } from "../declarations/schema.js";
import { requireAsDeclared } from "../family-files/parameters.js";
import type { ExactGrid } from "../functions/forward.js";
import { alignerOf, answerAt, inItsForm, inputsIn } from "./answer.js";
import { ladderOf } from "./ladder.js";
import { type Input, type ProblemFile, parseProblemFile } from "./read.js";
import { shapesOf } from "./shapes.js";
import { leastOrderOf, longestSideAt, requireSizesInRange, sizesIn } from "./sizes.js";

/** By default so many values of n are drawn, unless a side of a matrix then grows past `MAX_SIDE`. */
const ORDERS = 8;
const MAX_SIDE = 36;

function maxOrderOf(file: ProblemFile, leastOrder: number): number {
  const most = Math.max(MAX_SIDE, 2 * longestSideAt(file, leastOrder));
  return range(leastOrder, leastOrder + ORDERS).findLast((n) => longestSideAt(file, n) <= most) ?? leastOrder;
}

function fieldOf({ depth, isComplex, shape }: Input): Fields[string] {
  const field: Fields[string] = [real, reals, realRows][depth];
  const words = `${isComplex ? "complex " : ""}${["number", "list", "matrix"][depth]}`;
  const described = ofKind(field as typeof real, {
    words: depth === 0 ? words : `${words}, ${shapeText(shape)}`,
  });
  return isComplex ? orComplex(described) : described;
}

function requireInClass(input: Input, a: ExactGrid): void {
  const { name, bounds, ordering = "unordered" } = input;
  located(`params.${name}`, () => input.class?.require?.(a));
  if (Object.keys(bounds).length > 0 || ordering !== "unordered")
    requireAsDeclared(
      input,
      flatten(a).map((x) => toDouble(x as Rational)),
    );
}

function problemOf(file: ProblemFile): Problem<Record<string, unknown>> {
  return {
    summary: file.summary,
    reach: "full",
    partial: true,
    align: alignerOf(file),
    ladder: ladderOf(file),
    truth: (params, _, { digits }) => {
      const grids = inputsIn(file, params);
      requireSizesInRange(file, sizesIn(file, params));
      for (const [k, input] of file.inputs.entries()) requireInClass(input, grids[k]);
      return inItsForm(file, answerAt(file, grids, digits));
    },
  };
}

/** The first of those with the longest side. */
function largestOf<T>(inputs: readonly Rows<T>[]): Rows<T> {
  const longest = (a: Rows<T>): number => Math.max(a.length, a[0].length);
  const entries = (a: Rows<T>): number => a.length * a[0].length;
  return inputs.toSorted((a, b) => longest(b) - longest(a) || entries(b) - entries(a))[0];
}

async function namedFamilies({ inputs }: ProblemFile, catalogue: Catalogue): Promise<Map<string, Family>> {
  const families = new Map<string, Family>();
  for (const { name, family: familyName, written } of inputs) {
    if (familyName === undefined) continue;
    const { default: family } = await catalogue[familyName]();
    if (!family.problems.matrix) throw written.refusal(`is of the family ${familyName}, which has no matrix`);
    families.set(name, family);
  }
  return families;
}

function exampleOf(shapes: Shapes<object>, n: number): object {
  const plainest = shapes.integers ?? Object.values(shapes)[0];
  return fc.sample(fc.noBias(plainest({ n, binades: 8, draws: LATEST_DRAWS })), { seed: 1, numRuns: 1 })[0];
}

export async function familyOfProblemFile(path: string, text: string, catalogue: Catalogue): Promise<Family> {
  const file = parseProblemFile(path, text, Object.keys(catalogue));
  const leastOrder = leastOrderOf(file);
  const shapes = shapesOf(file, await namedFamilies(file, catalogue));
  const largestInput = (params: object): ExactGrid => largestOf(inputsIn(file, params));
  return defineFamily(Object.fromEntries(file.inputs.map((input) => [input.name, fieldOf(input)])), {
    summary: file.summary,
    source: file.source,
    example: exampleOf(shapes, Math.max(leastOrder, 2)) as never,
    size: (params) => {
      sizesIn(file, params);
      const a = largestInput(params);
      return { rows: a.length, columns: a[0].length };
    },
    leastOrder,
    shapes: shapes as never,
    domains: Object.fromEntries(file.inputs.map(({ name, bounds }) => [name, bounds])),
    problemFile: {
      largestInput,
      sizes: (params) => sizesIn(file, params),
      longestSideAt: (n) => longestSideAt(file, n),
      maxOrder: maxOrderOf(file, leastOrder),
    },
    problems: [{ answer: problemOf(file) }],
  });
}
