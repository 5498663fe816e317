/** What the ladders of singular values and of eigenvalues share. */

import type { Rows } from "../../../../core/answer.js";
import { errorRecord } from "../../../../core/error.js";
import { range } from "../../../../core/lists.js";
import type { Value } from "../../../../oracle/complex/value.js";
import { once } from "../../../../oracle/numbers/lazy.js";
import type { Rational } from "../../../../oracle/numbers/real.js";
import { type Exact, isComplexGrid, multiply, subtract, total } from "../../answers/exact.js";
import { column, type Grid, times } from "../../answers/grids.js";
import { largest } from "../../answers/truth.js";
import { ENTRYWISE_LIMIT, type Measures, type Ratio, type Specimen } from "./ladder.js";
import { frobenius, greatest, length, near, quotient } from "./sizes.js";

export type UpperRungs = Omit<Measures, "ratios">;

/** To a double's digits, which keeps the products of a bound short. */
const modulus = (x: Exact): Rational => length([x]);
export const distance = (x: Exact, y: Exact): Rational => modulus(subtract(x, y));
const dot = (x: readonly Exact[], y: readonly Exact[]): Exact =>
  total(x.map((entry, k) => multiply(entry, y[k])));

/** For each true value its distance from the value found for it. Real ones pair in order, others the closest first. */
function gapsBetween(found: readonly Exact[], truth: readonly Exact[]): Rational[] {
  const gaps: Rational[] = [];
  if (!isComplexGrid([found, truth])) {
    const [given, wanted] = ([found, truth] as Grid).map((list) =>
      range(0, list.length).sort((i, j) => list[i].compare(list[j])),
    );
    for (const [place, i] of wanted.entries()) gaps[i] = distance(found[given[place]], truth[i]);
    return gaps;
  }
  const pairs = truth.flatMap((x, i) => found.map((y, j) => ({ i, j, gap: distance(x, y) })));
  const used = new Set<number>();
  for (const { i, j, gap } of pairs.sort((p, q) => p.gap.compare(q.gap))) {
    if (i in gaps || used.has(j)) continue;
    gaps[i] = gap;
    used.add(j);
  }
  return gaps;
}

/** The left and right vectors of a simple value. For any other it gives none, or throws. */
export type Pair = (index: number) => Rows<Value> | undefined;

/** |u|ᵀE|v|, over |uᵀv| for an eigenvalue. A repeated value has no single pair, and gets the normwise bound, if any. */
function sensitivity(pair: Pair, index: number, specimen: Specimen, isNormal: boolean): Rational | undefined {
  const normwise = isNormal ? frobenius(specimen.entryBounds()) : undefined;
  try {
    const [u, v] = pair(index)?.map((vector) => vector.map(near)) ?? [];
    if (!u) return normwise;
    const [[bound]] = times([u.map(modulus)], times(specimen.entryBounds(), column(v.map(modulus))));
    if (isNormal) return bound;
    const overlap = modulus(dot(u, v));
    return overlap.isZero ? undefined : bound.over(overlap);
  } catch (thrown) {
    if (!["outside-domain", "undecided"].includes(errorRecord(thrown).code)) throw thrown;
    return normwise;
  }
}

/** `isNormal`: no value moves by more than the change of the matrix. */
export function upperRungs(
  found: readonly Exact[],
  trueValues: () => readonly Value[],
  pair: Pair,
  specimen: Specimen,
  isNormal: boolean,
): UpperRungs {
  const errors = (): { gap: Rational; size: Rational; index: number }[] => {
    const truth = trueValues().map(near);
    return gapsBetween(found, truth).map((gap, index) => ({ gap, size: modulus(truth[index]), index }));
  };
  const componentwise = (): number => {
    const limit = ENTRYWISE_LIMIT * specimen.unit;
    // Vectors are dear, and |u|ᵀE|v| is at least the least entry of E.
    const floor = specimen
      .entryBounds()
      .flat()
      .reduce((x, y) => (x.compare(y) < 0 ? x : y));
    let worst = 0;
    for (const { gap, size, index } of errors().sort((x, y) => x.size.compare(y.size))) {
      const atMost = quotient(gap, largest([size, floor]));
      const bound = atMost > limit ? sensitivity(pair, index, specimen, isNormal) : floor;
      if (bound) worst = Math.max(worst, quotient(gap, largest([size, bound])));
      if (worst > limit) break;
    }
    return worst;
  };
  return { componentwise, relative: () => greatest(errors().map(({ gap, size }) => quotient(gap, size))) };
}

/** Past this order, certified vectors cost many times the verdict. Singular vectors are those of a matrix twice as large. */
export const UNASKED_ORDER = 40;

/**
 * The vector at each index. Those of one call share their values and polynomials, and each is proved only when it is read.
 * A repeated value refuses that call, and then each index has its own.
 */
export function byIndex<T>(vectorsAt: (indices?: number[]) => T[]): (index: number) => T {
  const all = once(() => {
    try {
      return vectorsAt();
    } catch (thrown) {
      if (errorRecord(thrown).code !== "outside-domain") throw thrown;
      return undefined;
    }
  });
  return (index) => all()?.[index] ?? vectorsAt([index])[0];
}

/** By Weyl's theorem this is the backward error of singular values, and of a symmetric matrix's eigenvalues. */
export function valueError(found: readonly Exact[], truth: readonly Value[], { norm }: Specimen): Ratio {
  return {
    name: "error of the values",
    value: quotient(largest(gapsBetween(found, truth.map(near))), norm),
  };
}

export const scaledColumns = (v: Grid<Exact>, factors: readonly Exact[]): Grid<Exact> =>
  v.map((row) => factors.map((x, j) => multiply(row[j], x)));
