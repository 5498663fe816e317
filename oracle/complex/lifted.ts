import type { Matrix } from "../matrix.js";
import { minus, negate, plus, sign } from "../numbers/arithmetic.js";
import { Rational } from "../numbers/real.js";
import { eigenvalues } from "../spectra/eigenvalues.js";
import { equalEigenvalues } from "../spectra/multiplicities.js";
import { tightened } from "../spectra/structure.js";
import { holds } from "../spectra/ties.js";
import { Eigenvectors } from "../spectra/vectors/eigenvector.js";
import { verifiedGeneralEigenvalues } from "../verified/general-eigenvalues.js";
import { promisingEntries } from "../verified/prospects.js";
import { isWithinReach } from "../verified/reach.js";
import { norm } from "./algebra.js";
import { embedded, everySecond } from "./embedding.js";
import { ComplexMatrix } from "./matrix.js";
import { conjugate, fromParts, partsOf, type Value } from "./value.js";

/**
 * φ merges a spectrum with its conjugate. That of i·(A + height·I) lies above the real axis, which keeps the two apart,
 * and its vectors are those of A. A real eigenvalue of A gets the real part 0, from which zero parts are cheap to prove.
 */
export class Lifted {
  /** φ(i·(A + height·I)). */
  private readonly matrix: Matrix;
  private readonly height: Rational;

  constructor(a: ComplexMatrix) {
    // The norms of the two parts bound the spectrum, and need no square root of each entry.
    const { upper } = plus(norm(a.re, "infinity"), norm(a.im, "infinity")).enclose(8);
    this.height = Rational.ONE.scaled(upper.isZero ? 0 : upper.binade + 1);
    const entry = (i: number, j: number): Value => {
      const { re, im } = partsOf(a.at(i, j));
      return i === j ? this.raised({ re, im }) : { re: negate(im), im: re };
    };
    this.matrix = tightened(embedded(ComplexMatrix.of(a.rows, a.rows, entry, a.band)));
  }

  private raised(value: Value): Value {
    const { re, im } = partsOf(value);
    return { re: negate(im), im: plus(re, this.height) };
  }

  /** The eigenvalues of A, in no order, from those of φ. */
  private lowered(both: readonly Value[]): Value[] {
    const upper = both.map(partsOf).filter(({ im }) => sign(im) > 0);
    return upper.map(({ re, im }) => fromParts(minus(im, this.height), negate(re)));
  }

  /** For irrational entries. It cannot prove a part zero. */
  eigenvalues(): Value[] {
    return this.lowered(eigenvalues(this.matrix));
  }

  /** Undefined unless the verified route takes the matrix, and tells every real part from zero. */
  verifiedEigenvalues(bits: number): Value[] | undefined {
    const entries = isWithinReach(this.matrix) ? promisingEntries(this.matrix) : undefined;
    const both = entries && verifiedGeneralEigenvalues(this.matrix, entries, bits);
    const mayBeImaginary = (value: Value): boolean => holds(partsOf(value).im.enclose(bits), this.height);
    return both && !both.some(mayBeImaginary) ? this.lowered(both) : undefined;
  }

  /** The indices of all eigenvalues of A, in classes of equal ones. */
  equalAmong(values: readonly Value[]): number[][] {
    const raised = values.map((value) => this.raised(value));
    const classes = equalEigenvalues(this.matrix, [...raised, ...raised.map(conjugate)]);
    return classes.filter(([first]) => first < values.length);
  }

  /** For simple eigenvalues of A. Where its vector has x, that of φ has the pair (x, −ix), and twice the squared length. */
  vectors(values: readonly Value[], squaredLength: 1 | 2 = 1): Value[][] {
    const vectors = new Eigenvectors(this.matrix);
    return values.map((value) =>
      everySecond(vectors.of(this.raised(value), 2 * squaredLength).map(partsOf)).map(({ re, im }) =>
        fromParts(re, im),
      ),
    );
  }
}
