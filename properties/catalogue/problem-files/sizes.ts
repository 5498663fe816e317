/** The sizes of a problem file: read from a case's inputs, or drawn. */
import fc from "fast-check";
import type { Rows } from "../../../core/answer.js";
import { LastbitError } from "../../../core/error.js";
import { range } from "../../../core/lists.js";
import { DEFAULT_LIMITS } from "../../../oracle/limits.js";
import { type Dimension, dimensionText, lengthAt, type Sizes } from "../../../symbolic/expression/shapes.js";
import { evaluateInDoubles } from "../../../symbolic/formula/doubles.js";
import type { Input, ProblemFile, SizeRange } from "./read.js";

/** An input as a matrix. A list is a column. */
export function asRows<T>({ depth }: Input, given: unknown): Rows<T> {
  return (depth === 2 ? given : [given].flat().map((x) => [x])) as Rows<T>;
}

function endsAt({ from, to }: SizeRange, sizes: Sizes): { least: number; most: number } {
  return {
    least: Math.max(1, from ? Math.ceil(evaluateInDoubles(from, sizes)) : 1),
    most: to ? Math.floor(evaluateInDoubles(to, sizes)) : Number.POSITIVE_INFINITY,
  };
}

/** Refuses inputs whose lengths do not agree. */
export function sizesIn({ inputs }: ProblemFile, params: Readonly<Record<string, unknown>>): Sizes {
  const sizes: Record<string, number> = {};
  const sources: Record<string, string> = {};
  const note = (dimension: Dimension, length: number, what: string): void => {
    const name = dimensionText(dimension);
    if (dimension.factors.length > 0) {
      sizes[name] ??= length;
      sources[name] ??= what;
    }
    const wanted = sizes[name] ?? dimension.multiple;
    if (length === wanted) return;
    const cause = sources[name] ? `${name}, and ${sources[name]} is ${wanted}` : wanted;
    throw new LastbitError("invalid-input", `${what} is ${length}, but must be ${cause}`);
  };
  for (const input of inputs) {
    const { name, shape, depth } = input;
    const rows = asRows(input, params[name]);
    note(shape.rows, rows.length, `the ${depth === 2 ? "number of rows" : "length"} of params.${name}`);
    note(shape.columns, rows[0].length, `the number of columns of params.${name}`);
  }
  return sizes;
}

export function requireSizesInRange(file: ProblemFile, sizes: Sizes): void {
  for (const size of file.sizes) {
    const [{ least, most }, length] = [endsAt(size, sizes), sizes[size.name]];
    if (length >= least && length <= most) continue;
    const rule =
      length < least ? `at least ${size.from?.text} = ${least}` : `at most ${size.to?.text} = ${most}`;
    throw new LastbitError("outside-domain", `the size ${size.name} must be ${rule}, but is ${length}`);
  }
}

/** A size is drawn from its least value to n + 1 more, if its range allows. */
function drawnEnds(size: SizeRange, known: Sizes): { min: number; max: number } {
  const { least, most } = endsAt(size, known);
  return { min: least, max: Math.max(least, Math.min(most, least + known.n + 1)) };
}

export function drawnSizes({ sizes }: ProblemFile, n: number): fc.Arbitrary<Sizes> {
  const further = (known: Sizes, size: SizeRange): fc.Arbitrary<Sizes> =>
    fc.integer(drawnEnds(size, known)).map((length) => ({ ...known, [size.name]: length }));
  return sizes.reduce(
    (drawn, size) => drawn.chain((known) => further(known, size)),
    fc.constant<Sizes>({ n }),
  );
}

/** Of any input or subexpression, at the largest sizes that are drawn with this n. */
export function longestSideAt({ sizes, inputs, steps }: ProblemFile, n: number): number {
  const largest: Record<string, number> = { n };
  for (const size of sizes) largest[size.name] = drawnEnds(size, largest).max;
  const sides = [...inputs, ...steps].flatMap(({ shape }) => [shape.rows, shape.columns]);
  return Math.max(...sides.map((side) => lengthAt(side, largest)));
}

/** The least n at which every size has a value. */
export function leastOrderOf({ sizes }: ProblemFile): number {
  const obstacleAt = (n: number): SizeRange | undefined => {
    const known: Record<string, number> = { n };
    return sizes.find((size) => {
      const { least, most } = endsAt(size, known);
      known[size.name] = least;
      return !(least <= Math.min(most, DEFAULT_LIMITS.order));
    });
  };
  const least = range(1, DEFAULT_LIMITS.order + 1).find((n) => !obstacleAt(n));
  if (least !== undefined) return least;
  throw obstacleAt(1)?.written.refusal(`has no value from 1 to ${DEFAULT_LIMITS.order} at any n`);
}
