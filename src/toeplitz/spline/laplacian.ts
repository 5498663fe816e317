import { warnOfUnread } from "../../../core/warning.js";
import { choice, outsideDomain, requireOptions } from "../../arguments.js";
import { type IndexChoice, indicesOf } from "../../indices.js";
import { checkedOptions, type ExtrapolationOptions, published, type Sequence } from "../extrapolation.js";
import { bisectionLimit, requireBisectable } from "../inertia/bisection.js";
import { type Indices, requireSpectrum } from "../spectrum.js";
import { coarseEigenvalues, laplacianPencil, shiftedModes, UNSHIFTED_ANGLE } from "./shift.js";
import { SplineOperator, type Turn } from "./spline.js";
import { laplacianSymbol, type SplineSymbol, sampleOf } from "./symbols.js";

/** The table of shifts is tested from this many elements, and to this degree. */
const LEAST_SHIFT_ELEMENTS = 1000;
const MAX_SHIFT_DEGREE = 8;

/** Makes the function from a mode that is no outlier to its eigenvalue on unit elements. */
type Algorithm = (
  degree: number,
  elements: number,
  options: ExtrapolationOptions,
) => (mode: number) => number;

const sampling: Algorithm = (degree, elements) => {
  const symbol = laplacianSymbol(degree);
  return (mode) => sampleOf(symbol, mode, elements);
};

const shift: Algorithm = (degree, elements) => {
  if (degree > MAX_SHIFT_DEGREE)
    throw outsideDomain("p", `at most ${MAX_SHIFT_DEGREE} for the method "shift"`, degree);
  if (elements < LEAST_SHIFT_ELEMENTS) {
    throw outsideDomain("n − p + 2", `at least ${LEAST_SHIFT_ELEMENTS} for the method "shift"`, elements);
  }
  return shiftedModes(degree, elements);
};

const extrapolation: Algorithm = (degree, elements, options) => {
  const { coarseOrder, levels } = checkedOptions({ coarseOrder: 98 + degree, levels: 4, ...options });
  const parts = coarseOrder - degree + 2;
  if (parts <= levels) throw outsideDomain("coarseOrder", `at least ${levels + degree - 1}`, coarseOrder);
  const symbol = laplacianSymbol(degree);
  const sequence: Sequence = {
    from: 0,
    to: 1,
    sample: (mode, count) => sampleOf(symbol, mode, count),
    eigenvalue: (mode, count) => coarseEigenvalues(degree)(count)(mode),
  };
  return published(sequence, { parts, levels, first: 1, last: parts - (degree % 2) }, elements);
};

/** The ways to the modes that follow the symbol. NaN asks for a count. */
const METHODS = {
  count: (degree, elements, options) => {
    const sample = sampling(degree, elements, options);
    return (mode) => (mode * Math.PI < UNSHIFTED_ANGLE * elements ? sample(mode) : Number.NaN);
  },
  shift,
  "published-extrapolation": extrapolation,
  sampling,
} satisfies Record<string, Algorithm>;

export interface SplineLaplacianOptions extends ExtrapolationOptions {
  /** By default "count" for as many eigenvalues as it can give in seconds, and "shift" for more. */
  readonly method?: keyof typeof METHODS;
}

/** M⁻¹K, whose eigenvalues approximate (jπ)², those of −u″ with u(0) = u(1) = 0. */
export class SplineLaplacian extends SplineOperator {
  protected readonly power = 2;

  /** How many of the largest eigenvalues lie above the range of the symbol. Every method finds them by counts. */
  get outliers(): number {
    return this.order - this.elements + (this.degree % 2);
  }

  /** Every method is exact for p ≤ 2. The default has high relative accuracy, and takes O(n) time for all. */
  override eigenvalues(wanted?: IndexChoice, options: SplineLaplacianOptions = {}): number[] {
    const indices = indicesOf(wanted);
    requireOptions("options", options, ["method", "coarseOrder", "levels"]);
    const { method, ...rest } = options;
    const algorithm = method === undefined ? undefined : choice<Algorithm>("method", method, METHODS);
    if (algorithm !== extrapolation)
      warnOfUnread(rest, [], method ? `the method "${method}"` : "the default method");
    if (algorithm === undefined || this.degree <= 2) return super.eigenvalues(indices);
    requireSpectrum(this.order, indices);
    return this.onUnitInterval(this.#by(algorithm, indices, rest), indices);
  }

  protected unitSymbol(): SplineSymbol {
    return laplacianSymbol(this.degree);
  }

  protected turn(): Turn {
    return { share: 1, isRising: true };
  }

  protected unitEigenvalues(indices: Indices): number[] {
    const isMany =
      50 * (indices?.length ?? this.order) > bisectionLimit(laplacianPencil(this.degree, this.elements));
    const canShift = this.elements >= LEAST_SHIFT_ELEMENTS && this.degree <= MAX_SHIFT_DEGREE;
    return this.#by(isMany && canShift ? METHODS.shift : METHODS.count, indices, {});
  }

  #by(algorithm: Algorithm, indices: Indices, options: ExtrapolationOptions): number[] {
    const pencil = laplacianPencil(this.degree, this.elements);
    if (!indices && algorithm === METHODS.count) requireBisectable(pencil, this.order);
    const [ofMode, modes] = [algorithm(this.degree, this.elements, options), this.order - this.outliers];
    return this.orCounted(pencil, indices, (index) => (index < modes ? ofMode(index + 1) : Number.NaN));
  }
}

/** The Galerkin Laplacian of order n ≤ 10¹⁴ for B-splines of degree p ≤ 12, on n − p + 2 equal elements of [0, 1]. */
export function igaLaplacian(n: number, p: number): SplineLaplacian {
  return new SplineLaplacian(n, p);
}
