import type { Rows } from "../../../../core/answer.js";
import type { Precision } from "../../../../core/case.js";
import { pseudoinverse, rank, singularValues } from "../../../../oracle/complex/index.js";
import { type GeneralMatrix, matrixOf } from "../../../../oracle/complex/matrix.js";
import type { Value } from "../../../../oracle/complex/value.js";
import { upToVerifiedLimit } from "../../../../oracle/limits.js";
import { once } from "../../../../oracle/numbers/lazy.js";
import type { Rational } from "../../../../oracle/numbers/real.js";
import { type Exact, isComplexGrid } from "../../answers/exact.js";
import { entriesNear, type Grid } from "../../answers/grids.js";
import type { Truth } from "../../answers/truth.js";
import { epsilonOf } from "../../declarations/claim.js";
import { frobenius, moduli, modulus, near, quotient, squareRoot } from "./sizes.js";

/** The limits, in units of N·ε with N = max(m, n) + 2. The worst ratio of LAPACK's routines is about 7. */
export const STABLE_LIMIT = 128;
export const ENTRYWISE_LIMIT = 16;
/** For equations, pencils and polynomials, where the worst ratio of SciPy's routines is about 2. */
export const TIGHT_LIMIT = 16;

/** A first-order bound that allows this relative error tells nothing of the routine. */
export const LAX_ERROR = 1 / 64;

export const NOISE = "the answer keeps a zero singular value that was computed as noise";

/** A quantity that a backward stable routine keeps to a few N·ε. */
export interface Ratio {
  readonly name: string;
  readonly value: number;
  /** In N·ε, where it is not `STABLE_LIMIT`. */
  readonly limit?: number;
  /** The relative error behind it, where the ratio has divided that by a condition number. */
  readonly error?: number;
  /** Set where kept noise of an ordinary size could explain the ratio: a size that only noise would change, in any scale. */
  readonly drift?: number;
}

/** An answer beside its matrix. The upper rungs are dear, and are measured only on demand. */
export interface Measures {
  readonly ratios: readonly Ratio[];
  /** The answer is that of a neighbour of higher rank: a zero singular value was computed as noise, and kept. */
  readonly keepsNoise?: boolean;
  /** Where several conventions pass and the answer is right by just one: that one. */
  readonly convention?: string;
  /** Why small ratios show nothing here. The case is then void, unless a ratio is over its limit. */
  readonly unmeasured?: string;
  /** The largest error over its own condition number. */
  readonly componentwise: () => number;
  /** The largest relative error of an entry or a value. */
  readonly relative: () => number;
}

/** How the answers to a problem are graded. */
export interface Ladder {
  /** Throws a `Mismatch` for a result that is not of the form of an answer. */
  readonly measure: (result: unknown, specimen: Specimen) => Measures;
  /** The forms that are read, where there are several. */
  readonly forms?: string;
  /** The answer itself, where a library returns more with it. */
  readonly answerIn?: (result: unknown) => unknown;
  /** Whether an error within the limit can be too large for the format, so that no finite answer is owed. */
  readonly mayOverflow?: (specimen: Specimen) => boolean;
  /** Residuals decide `stable`, so the oracle's answer is asked for only by the upper rungs. */
  readonly needsNoTruth?: true;
  /** The largest order that gets a grade which nobody requires, where that is less than usual. */
  readonly unaskedOrder?: number;
  /** For a ladder that needs no entry of the truth: what must be in range, for a drawn case to be fair. */
  readonly normOfAnswer?: (specimen: Specimen) => Rational;
  /** A routine may refuse or truncate a matrix that is singular to working precision. */
  readonly mayGiveUp?: true;
  /** The condition number of the answer, where it is not σ₁/σᵣ of the whole matrix. */
  readonly condition?: (specimen: Specimen) => number;
}

export interface Sources {
  readonly entries: Rows<Value>;
  readonly rhs?: readonly Exact[];
  readonly fields?: object;
  readonly truth: () => Truth;
  /** A = Aᴴ, by its class. */
  readonly isSymmetric?: boolean;
  /** The class is complex, though these entries may not be. */
  readonly isComplex?: boolean;
  readonly isDefinite?: boolean;
  readonly precision?: Precision;
}

/** Enough for a figure that is shown to three digits. */
const ROUGH_BITS = 16;

/** The m×n matrix of a case, and what the oracle says of it, each thing once. */
export class Specimen {
  readonly matrix: GeneralMatrix;
  readonly a: Grid<Exact>;
  readonly b: readonly Exact[];
  /** The problem's own, or the inputs of a problem file, as exact numbers. */
  readonly fields: object;
  readonly m: number;
  readonly n: number;
  readonly k: number;
  readonly norm: Rational;
  readonly precision: Precision | undefined;
  readonly epsilon: number;
  /** N·ε. */
  readonly unit: number;
  readonly isSymmetric: boolean;
  readonly isDefinite: boolean;
  readonly isComplex: boolean;
  readonly truth: () => Truth;

  constructor(sources: Sources) {
    const {
      entries,
      rhs = [],
      fields = {},
      truth,
      isSymmetric = false,
      isDefinite = false,
      precision,
    } = sources;
    this.matrix = matrixOf(entries);
    this.a = entriesNear(entries);
    this.b = rhs;
    this.fields = fields;
    [this.m, this.n] = [entries.length, entries[0].length];
    this.k = Math.min(this.m, this.n);
    this.norm = frobenius(this.a);
    this.precision = precision;
    this.epsilon = epsilonOf(precision);
    this.unit = (Math.max(this.m, this.n) + 2) * this.epsilon;
    [this.isSymmetric, this.isDefinite] = [isSymmetric, isDefinite];
    this.isComplex = sources.isComplex === true || isComplexGrid(this.a);
    this.truth = once(truth);
  }

  readonly rank = once((): number => upToVerifiedLimit(this.matrix, () => rank(this.matrix)));

  readonly pseudoinverse = once((): Grid<Exact> => pseudoinverse(this.matrix).map((row) => row.map(near)));

  /** σ₁/σᵣ, which for the zero matrix is 1. */
  readonly condition = once((): number => {
    if (this.rank() <= 1) return 1;
    const [first, last] = this.singularValues([0, this.rank() - 1]);
    return quotient(first, last);
  });

  /** E, which bounds the change of each entry: |A|, or √(aᵢᵢ·aⱼⱼ) for a definite matrix. */
  readonly entryBounds = once((): Grid => {
    if (!this.isDefinite) return moduli(this.a);
    const roots = this.a.map((row, i) => squareRoot(modulus(row[i])));
    return roots.map((x) => roots.map((y) => x.times(y)));
  });

  singularValues(indices: readonly number[]): Rational[] {
    return singularValues(this.matrix, { indices }).map((value) => value.enclose(ROUGH_BITS).lower);
  }

  /** Of a rank under k, and not zero. */
  isDeficient(): boolean {
    return this.rank() > 0 && this.rank() < this.k;
  }

  /** Whether the limit of `stable` allows the answer an error of 1/8. */
  isNearlySingular(condition = this.condition()): boolean {
    return STABLE_LIMIT * this.unit * condition >= 1 / 8;
  }
}
