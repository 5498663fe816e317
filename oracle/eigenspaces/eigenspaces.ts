/**
 * If f(Z)·w = 0, then V(x) = (f(Z) − f(x))/(Z − x)·w is a vector of polynomials that is an eigenvector or zero at each
 * root of f. So one exact computation serves all those roots, and a component is a quotient of two polynomials.
 */
import type { Rows } from "../../core/answer.js";
import { range, toRows, transposed } from "../../core/lists.js";
import { requireSquare } from "../../core/size.js";
import { nullSpace } from "../complex/algebra.js";
import { characteristicPolynomial } from "../complex/characteristic.js";
import {
  asGaussian,
  asMatrix,
  asPolynomial,
  cleared,
  type Gaussian,
  isZero,
  negated,
  ONE,
  plusMultiple,
  product,
  scalarMatrix,
  scaledMatrices,
  scaledValues,
  whole,
  ZERO,
} from "../complex/gaussian.js";
import type { GeneralMatrix } from "../complex/matrix.js";
import { distinctEigenvalues } from "../complex/spectra.js";
import { fromParts, partsOf, type Value } from "../complex/value.js";
import { over } from "../numbers/arithmetic.js";
import { once } from "../numbers/lazy.js";
import type { Rational } from "../numbers/real.js";
import { timesConjugate } from "../polynomials/gaussian-roots.js";
import { type Polynomial, squareFreeParts } from "../polynomials/integer-polynomial.js";
import { AlgebraicInteger } from "./algebraic.js";
import { type Coefficients, combination } from "./polynomials.js";

export interface Eigenspace<Entry = Value> {
  readonly value: Entry;
  /** The algebraic one. The geometric one is the length of the basis. */
  readonly multiplicity: number;
  /** That of `nullSpace` for A − value·I: each vector ends in a 1, where the others have 0. */
  readonly basis: Entry[][];
}

type Vector = readonly Coefficients[];

/** A vector whose components past `last` are zero. */
interface Step {
  readonly vector: Vector;
  readonly last: number;
}

const PROBLEM = "eigenspaces";

/** V, by Horner's rule. */
function vectorOf(z: Rows<Gaussian>, f: Coefficients, w: readonly Gaussian[]): Vector {
  const start = w.map((x) => [x]);
  let term = w.map(() => [ZERO]);
  const terms = f
    .slice(1)
    .toReversed()
    .map((c) => {
      term = plusMultiple(product(z, term), c, start);
      return term.flat();
    });
  return transposed(terms.toReversed());
}

/** The reduced echelon form of independent rows, times one factor. */
function reducedEchelon(given: Rows<Gaussian>): { row: readonly Gaussian[]; pivot: number }[] {
  let rows = [...given];
  const pivots: number[] = [];
  let previous = ONE;
  for (let k = 0; pivots.length < rows.length; k++) {
    const place = pivots.length;
    const found = rows.findIndex((row, i) => i >= place && !isZero(row[k]));
    if (found < 0) continue;
    const top = rows[found];
    rows = rows
      .with(found, rows[place])
      .map((row, i) => (i === place ? top : cleared(row, top, k, previous)));
    pivots.push(k);
    previous = top[k];
  }
  return rows.map((row, i) => ({ row, pivot: pivots[i] }));
}

/**
 * For a square-free g, the V of all w span the eigenspaces of its roots. The last components of those that end at one
 * place form an ideal. An echelon form from the last coefficient finds its generator, which vanishes at a root only
 * if no eigenvector of that root ends there.
 */
function stepsOf(z: Rows<Gaussian>, g: Polynomial): Step[] {
  const n = z.length;
  const identity = scalarMatrix(n, ONE);
  const value = g.reduceRight(
    (sum, c) => plusMultiple(product(sum, z), whole(c), identity),
    scalarMatrix(n, ZERO),
  );
  const rows = nullSpace(asMatrix(value)).map((w) =>
    vectorOf(z, g.map(whole), scaledValues(w, PROBLEM).integers).flat().toReversed(),
  );
  const steps = reducedEchelon(rows).map(({ row, pivot }) => ({
    vector: toRows(row.toReversed(), n),
    last: n - 1 - Math.floor(pivot / (g.length - 1)),
  }));
  return steps.filter(({ last }, k) => steps[k + 1]?.last !== last).toReversed();
}

/** The basis at μ, from vectors in the order of their last places, where none of them vanishes. */
function basisAt(mu: AlgebraicInteger, steps: readonly Step[]): Value[][] {
  return steps.map(({ vector, last }, k) => {
    const reduced = steps.slice(0, k).reduceRight((rest, other) => {
      if (rest[other.last].every(isZero)) return rest;
      const [pivot, lead] = [other.vector[other.last], rest[other.last].map(negated)];
      return rest.map((f, j) => combination(f, pivot, other.vector[j], lead));
    }, vector);
    return reduced.map((f) => mu.quotient(f, reduced[last]));
  });
}

/** The eigenspaces of one matrix of Gaussian integers, which share their polynomials. */
class Spaces {
  private readonly z: Rows<Gaussian>;
  private readonly chi = once(() => characteristicPolynomial(asMatrix(this.z)).map(asGaussian));
  private readonly factors = once(() => {
    const parts = asPolynomial(this.chi());
    return squareFreeParts(parts.im.length === 0 ? parts.re : timesConjugate(parts)).map(
      ({ factor }) => factor,
    );
  });
  private readonly vectors: Vector[] = [];
  private readonly steps = new Map<Polynomial, Step[]>();

  constructor(z: Rows<Gaussian>) {
    this.z = z;
  }

  basis(value: Value, multiplicity: number): Value[][] {
    const { z } = this;
    const { re, im } = partsOf(value);
    if (re.exact() && im.exact())
      return nullSpace(asMatrix(plusMultiple(z, negated(asGaussian(value)), scalarMatrix(z.length, ONE))));
    const mu = new AlgebraicInteger(value, this.factors());
    if (multiplicity === 1) return basisAt(mu, [this.simpleStep(mu)]);
    const steps = this.steps.get(mu.defining) ?? stepsOf(z, mu.defining);
    this.steps.set(mu.defining, steps);
    return basisAt(
      mu,
      steps.filter(({ vector, last }) => !mu.isRootOf(vector[last])),
    );
  }

  /** With f = χ any w will do, and V is zero at a simple root for fewer than n of the w = (1, t, t², …). */
  private simpleStep(mu: AlgebraicInteger): Step {
    for (let k = 0; ; k++) {
      const w = range(0, this.z.length).map((j) => whole(BigInt(k + 2) ** BigInt(j)));
      this.vectors[k] ??= vectorOf(this.z, this.chi(), w);
      const last = this.vectors[k].findLastIndex((f) => !mu.isRootOf(f));
      if (last >= 0) return { vector: this.vectors[k], last };
    }
  }
}

function unscaled(value: Value, scale: Rational): Value {
  const { re, im } = partsOf(value);
  return fromParts(over(re, scale), over(im, scale));
}

/** One for each distinct eigenvalue, in their order. */
export function eigenspaces(a: GeneralMatrix): Eigenspace[] {
  requireSquare("an eigenspace", a);
  const { integers, scale } = scaledMatrices([a], PROBLEM);
  const spaces = new Spaces(integers[0]);
  return distinctEigenvalues(a).map(({ value, multiplicity }) => ({
    value,
    multiplicity,
    basis: spaces.basis(unscaled(value, scale), multiplicity),
  }));
}
