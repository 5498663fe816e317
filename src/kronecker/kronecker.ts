import { LastbitError } from "../../core/error.js";
import type { Size } from "../../core/size.js";
import { requireSquare } from "../../core/size.js";
import { type Numbers, plain } from "../../core/typed-arrays.js";
import { invalid, MAX_ORDER, requireOrder, requireVector } from "../arguments.js";
import { productOf, type Scaled, toEntry, toNumbers, Wide } from "../arithmetic/wide.js";
import { chosenValues, type IndexChoice } from "../indices.js";
import * as operations from "../operations.js";
import { tabulate, tabulateRows } from "../tabulate.js";
import { Bd } from "../totally-positive/bd.js";

/** Vectors and spectra go to this order. Only `expand` and `inverse` form a matrix. */
const MAX_PRODUCT_ORDER = 1_000_000;

/** A Bd, or any structure that knows its shape. An operation on the product needs the same of every factor. */
export type KroneckerFactor = Bd | (Size & Partial<operations.Operations>);

/** Whether a factor really has an operation is found out, and reported, when it is called. */
type Factor = Bd | (Size & operations.Operations);

/** Every product of one value from each list, with the last list running fastest. */
function allProducts(lists: readonly (readonly number[])[]): Wide[] {
  return lists.reduce<Wide[]>(
    (products, list) => products.flatMap((p) => list.map((x) => p.times(x))),
    [Wide.ONE],
  );
}

function isOutOfRange(thrown: unknown): boolean {
  return thrown instanceof LastbitError && thrown.code === "out-of-range";
}

/** A factor's determinant may be out of range when that of the product is not. */
function wideDeterminant(a: Factor): Wide {
  try {
    return Wide.of(operations.determinant(a));
  } catch (thrown) {
    if (!(isOutOfRange(thrown) && (a instanceof Bd || "scaledDeterminant" in a))) throw thrown;
  }
  const { mantissa, exponent } = operations.scaledDeterminant(a);
  return Wide.of(2).pow(exponent).times(mantissa);
}

/** A linear map on a line as it is or, if that leaves the range, on the line scaled to around 1, 2⁻⁵¹² or 2⁵¹². */
function mappedWithinRange(map: (line: number[]) => number[], line: readonly Wide[]): Wide[] {
  const inUnitsOf = (unit: Wide): Wide[] => {
    const scaled = line.map((x) => x.over(unit));
    return map(toNumbers(scaled, "line")).map((y) => unit.times(y));
  };
  try {
    return inUnitsOf(Wide.ONE);
  } catch (thrown) {
    if (!isOutOfRange(thrown)) throw thrown;
  }
  const exponents = line.flatMap((x) => (x.sign === 0 ? [] : x.toScaled().exponent)).sort((e, f) => e - f);
  const middle = (exponents[0] + exponents[exponents.length - 1]) >> 1;
  for (const offset of [0, 512, -512]) {
    try {
      return inUnitsOf(Wide.of(2).pow(middle + offset));
    } catch (thrown) {
      if (!isOutOfRange(thrown)) throw thrown;
    }
  }
  throw new LastbitError("out-of-range", "the step with one factor needs more than the range of doubles");
}

/**
 * A ⊗ A′ ⊗ …, held as its factors. It is seldom totally positive even if they are, so it has no decomposition of
 * its own. The relative error of an answer is the sum of those of the factors' answers. Immutable.
 */
export class Kronecker {
  readonly rows: number;
  readonly columns: number;
  readonly #factors: readonly Factor[];

  /** Takes checked factors. Use `kronecker` to make one. */
  constructor(factors: readonly KroneckerFactor[]) {
    this.#factors = [...factors] as Factor[];
    this.rows = factors.reduce((count, { rows }) => count * rows, 1);
    this.columns = factors.reduce((count, { columns }) => count * columns, 1);
    requireOrder("the order of the product", Math.max(this.rows, this.columns), MAX_PRODUCT_ORDER);
  }

  get factors(): KroneckerFactor[] {
    return [...this.#factors];
  }

  expand(): number[][] {
    return this.#formed("matrix", operations.expand);
  }

  inverse(): number[][] {
    return this.#formed("inverse", operations.inverse);
  }

  /** To high relative accuracy if the factors are totally positive and x has one sign. */
  multiply(x: Numbers): number[] {
    x = plain(x);
    requireVector("x", x, this.columns);
    return this.#alongEachAxis("product", x, operations.multiply);
  }

  /**
   * To high relative accuracy if the factors are totally positive and the signs of rhs alternate along every axis,
   * as (−1)^(i+k) does in rhs[i·n′ + k]. For even n′ that is not plain alternation.
   */
  solve(rhs: Numbers): number[] {
    rhs = plain(rhs);
    requireSquare("solve", this);
    requireVector("rhs", rhs, this.rows);
    return this.#alongEachAxis("solution", rhs, operations.solve);
  }

  /** det(A)^n′·det(A′)^n. The powers multiply the errors, and soon leave the range: see `scaledDeterminant`. */
  determinant(): number {
    return this.#determinant().toNumber("the determinant");
  }

  scaledDeterminant(): Scaled {
    return this.#determinant().toScaled();
  }

  eigenvalues(indices?: IndexChoice): number[] {
    const values = toNumbers(allProducts(this.#factors.map(operations.eigenvalues)), "eigenvalues");
    return chosenValues(
      values.sort((a, b) => a - b),
      "eigenvalues",
      indices,
    );
  }

  /** A tall factor with a flat one leaves fewer products than the product has singular values. The rest are zero. */
  singularValues(indices?: IndexChoice): number[] {
    const values = toNumbers(allProducts(this.#factors.map(operations.singularValues)), "singularValues");
    const all = tabulate(Math.min(this.rows, this.columns), (i) => values[i] ?? 0).sort((a, b) => b - a);
    return chosenValues(all, "singularValues", indices);
  }

  conditionInfinity(): number {
    const conditions = this.#factors.map(operations.conditionInfinity);
    return productOf(conditions.length, (k) => conditions[k]).toNumber("the condition number");
  }

  #determinant(): Wide {
    const powers = this.#factors.map((a) => wideDeterminant(a).pow(this.rows / a.rows));
    return productOf(powers.length, (k) => powers[k]);
  }

  /** The Kronecker product of what `operation` makes of each factor. */
  #formed(name: string, operation: (a: Factor) => number[][]): number[][] {
    requireOrder("the order of the product", Math.max(this.rows, this.columns), MAX_ORDER);
    const matrices = this.#factors.map(operation).reverse();
    return tabulateRows(this.rows, this.columns, (i, j) => {
      let [entry, row, column] = [Wide.ONE, i, j];
      for (const a of matrices) {
        entry = entry.times(a[row % a.length][column % a[0].length]);
        [row, column] = [Math.floor(row / a.length), Math.floor(column / a[0].length)];
      }
      return toEntry(entry, name, i, j);
    });
  }

  /** Each pass acts along the last axis and moves it to the front, so all passes together restore the order. */
  #alongEachAxis(
    name: string,
    vector: readonly number[],
    act: (a: Factor, line: number[]) => number[],
  ): number[] {
    let values = vector.map(Wide.of);
    for (const a of this.#factors.toReversed()) {
      const lines = tabulate(values.length / a.columns, (l) =>
        mappedWithinRange((line) => act(a, line), values.slice(l * a.columns, (l + 1) * a.columns)),
      );
      values = tabulate(a.rows, (k) => lines.map((line) => line[k])).flat();
    }
    return toNumbers(values, name);
  }
}

/** The Kronecker product of two or more matrices: (A ⊗ A′)[i·m′ + k][j·n′ + l] = A[i][j]·A′[k][l]. */
export function kronecker(...factors: readonly KroneckerFactor[]): Kronecker {
  if (factors.length < 2) throw invalid("the number of factors", "at least 2", factors.length);
  for (const [k, a] of factors.entries()) {
    if (![a?.rows, a?.columns].every((count) => Number.isInteger(count) && count > 0)) {
      throw invalid(`factors[${k}]`, "a Bd or a structure with rows and columns", a);
    }
  }
  return new Kronecker(factors);
}
