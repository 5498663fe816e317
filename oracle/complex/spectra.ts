/** The problems of `spectra/`, for real or complex entries. */

import { LastbitError } from "../../core/error.js";
import { range } from "../../core/lists.js";
import { requireSquare } from "../../core/size.js";
import { product } from "../algebra/product.js";
import { components } from "../graph.js";
import { requireOrder, upToVerifiedLimit } from "../limits.js";
import { Matrix } from "../matrix.js";
import { sign } from "../numbers/arithmetic.js";
import { Rational, type Real } from "../numbers/real.js";
import { bitsForDigits, DEFAULT_DIGITS } from "../numbers/rounding.js";
import { ordered } from "../spectra/eigenvalues.js";
import * as real from "../spectra/index.js";
import { chosenIndices, isRational, isSymmetric, isZero, tightened } from "../spectra/structure.js";
import { rationalValues } from "../spectra/ties.js";
import { requireSimple } from "../spectra/vectors/vectors.js";
import { asLastResort } from "../verified/reach.js";
import { SPECTRUM_CAUSE } from "../verified/spectra.js";
import { gaussianPolynomial } from "./characteristic.js";
import { atDoubledOrder, embedded, throughEmbedding } from "./embedding.js";
import { Lifted } from "./lifted.js";
import { adjoint, asComplex, ComplexMatrix, type GeneralMatrix, matrixOf } from "./matrix.js";
import { rootValues } from "./roots.js";
import { conjugate, isReal, partsOf, type Value } from "./value.js";

/** Up to this order the roots of the exact polynomial are as fast as the verified route. */
const SMALL_ORDER = 24;

type Options = real.SpectrumOptions;

export function isHermitian(a: GeneralMatrix): boolean {
  const parts = a instanceof Matrix ? a : embedded(a);
  return upToVerifiedLimit(parts, () => isSymmetric(tightened(parts)));
}

/** Where φ has each of `count` values twice, the places of the chosen ones. */
function doubled({ indices, digits }: Options, count: number): Options {
  return { indices: chosenIndices(indices, count).map((index) => 2 * index), digits };
}

export function singularValues(a: GeneralMatrix, options: Options = {}): Real[] {
  if (a instanceof Matrix) return real.singularValues(a, options);
  const places = doubled(options, Math.min(a.rows, a.columns));
  return atDoubledOrder(a, "band", () => real.singularValues(embedded(a), places));
}

export function spectralCondition(a: GeneralMatrix): Real {
  if (a instanceof Matrix) return real.spectralCondition(a);
  return atDoubledOrder(a, "band", () => real.spectralCondition(embedded(a)));
}

export function distinctSingularValues(a: GeneralMatrix): real.Repeated<Real>[] {
  if (a instanceof Matrix) return real.distinctSingularValues(a);
  const twice = atDoubledOrder(a, "band", () => real.distinctSingularValues(embedded(a)));
  return twice.map(({ value, multiplicity }) => ({ value, multiplicity: multiplicity / 2 }));
}

/** The diagonal blocks of the finest block triangular form. */
function irreducibleBlocks(a: ComplexMatrix): GeneralMatrix[] {
  const rows = a.toRows();
  const isLinked = (i: number, j: number): boolean => !(isReal(rows[i][j]) && isZero(partsOf(rows[i][j]).re));
  return components(a.rows, isLinked).map((block) => matrixOf(a.submatrix(block, block).toRows()));
}

function eigenvaluesOfBlock(a: GeneralMatrix, digits: number): Value[] {
  if (a.rows === 1) return [a.at(0, 0)];
  if (a instanceof Matrix || isHermitian(a)) return eigenvalues(a, { digits });
  const phi = embedded(a);
  const parts = upToVerifiedLimit(phi, () => tightened(phi));
  if (!isRational(parts)) return new Lifted(a).eigenvalues();
  const bits = bitsForDigits(digits);
  const lifted = a.rows > SMALL_ORDER ? upToVerifiedLimit(phi, () => new Lifted(a)) : undefined;
  const verified = lifted?.verifiedEigenvalues(bits);
  if (verified) return verified;
  asLastResort(phi, SPECTRUM_CAUSE, () => requireOrder(phi.rows));
  return rootValues(gaussianPolynomial(a), bits, (values) => rationalValues(parts, values));
}

/** In the order of a real matrix's. */
export function eigenvalues(a: GeneralMatrix, options: Options = {}): Value[] {
  if (a instanceof Matrix) return real.eigenvalues(a, options);
  requireSquare("a spectrum", a);
  if (atDoubledOrder(a, "band", () => isHermitian(a)))
    return atDoubledOrder(a, "band", () => real.eigenvalues(embedded(a), doubled(options, a.rows)));
  const { digits = DEFAULT_DIGITS } = options;
  const indices = chosenIndices(options.indices, a.rows);
  const blocks = upToVerifiedLimit(a, () => irreducibleBlocks(a));
  const values = atDoubledOrder(a, "verified", () =>
    blocks.flatMap((block) => eigenvaluesOfBlock(block, digits)),
  );
  const all = ordered(values, digits);
  return indices.map((index) => all[index]);
}

export function distinctEigenvalues(a: GeneralMatrix): real.Repeated<Value>[] {
  if (a instanceof Matrix) return real.distinctEigenvalues(a);
  const values = eigenvalues(a);
  const classes = atDoubledOrder(a, "full", () => new Lifted(a).equalAmong(values));
  return classes.map((indices) => ({ value: values[indices[0]], multiplicity: indices.length }));
}

/** A unit vector for each chosen eigenvalue, which must be simple, with its first nonzero component real and positive. */
export function eigenvectors(a: GeneralMatrix, options: Options = {}): Value[][] {
  if (a instanceof Matrix) return real.eigenvectors(a, options);
  requireSquare("an eigenvector", a);
  const indices = chosenIndices(options.indices, a.rows);
  const values = eigenvalues(a, { digits: options.digits });
  return atDoubledOrder(a, "full", () => {
    const lifted = new Lifted(a);
    requireSimple("eigenvalue", lifted.equalAmong(values), indices);
    return lifted.vectors(indices.map((index) => values[index]));
  });
}

/** For a simple singular value 0, which ties the left vector to the right one in no way. */
function nullVector(a: GeneralMatrix, index: number): Value[] {
  if (a.rows !== a.columns) {
    const message = `singular value ${index} is 0 and the matrix is not square, so it has no single pair of vectors`;
    throw new LastbitError("outside-domain", message);
  }
  const gram = throughEmbedding([a], (phi) =>
    product(phi.transposed(), phi)
      .toRows()
      .map((row) => [...row]),
  );
  return new Lifted(asComplex(matrixOf(gram))).vectors([Rational.ZERO])[0];
}

/** Unit vectors for simple singular values σ, with A·right = σ·left. */
export function singularVectors(
  a: GeneralMatrix,
  options: Options = {},
): { left: Value[][]; right: Value[][] } {
  if (a instanceof Matrix) return real.singularVectors(a, options);
  const { rows, columns } = a;
  const indices = chosenIndices(options.indices, Math.min(rows, columns));
  const distinct = distinctSingularValues(a);
  const owners = distinct.flatMap(({ multiplicity }, k) => new Array<number>(multiplicity).fill(k));
  const classes = distinct.map((_, k) => range(0, owners.length).filter((index) => owners[index] === k));
  requireSimple("singular value", classes, indices);
  // (right, left) is an eigenvector of [0 Aᴴ; A 0] for σ > 0, and its halves are equally long.
  const entry = (i: number, j: number): Value => {
    if (i < columns === j < columns) return Rational.ZERO;
    return i < columns ? conjugate(a.at(j - columns, i)) : a.at(i - columns, j);
  };
  const joined = ComplexMatrix.of(rows + columns, rows + columns, entry);
  const pairs = atDoubledOrder(joined, "full", () => {
    const values = indices.map((index) => distinct[owners[index]].value);
    const positive = values.filter((value) => sign(value) > 0);
    const vectors = new Lifted(joined).vectors(positive, 2);
    return values.map(
      (value, k) =>
        vectors[positive.indexOf(value)] ?? [a, adjoint(a)].flatMap((side) => nullVector(side, indices[k])),
    );
  });
  return {
    left: pairs.map((pair) => pair.slice(columns)),
    right: pairs.map((pair) => pair.slice(0, columns)),
  };
}
