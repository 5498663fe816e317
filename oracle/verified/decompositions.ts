/** Eigenvalues and eigenvectors in doubles, from which the refinement starts. Nothing here is proved. */
import { range } from "../../core/lists.js";
import { giveUpPrecision } from "../numbers/ball.js";
import { reportProgress } from "../progress.js";
import { type Doubles, largestOf, transposedDoubles } from "./doubles.js";
import { borrow, kernel } from "./workspace.js";

/**
 * Column k of A·V is about re[k]·V[k] − im[k]·V[partner[k]]. A real eigenvalue is its own partner, and the columns of a
 * conjugate pair are the real and imaginary parts of a vector.
 */
export interface RealForm {
  readonly vectors: Doubles;
  readonly re: Float64Array;
  readonly im: Float64Array;
  readonly partner: readonly number[];
}

/** So many vectors stay in the cache while the reflectors pass. */
const VECTORS_AT_ONCE = 16;

/** Stores A by columns, over its largest entry, and reduces it. Returns that entry. */
function reduce(
  a: Doubles,
  form: "toTridiagonal" | "toHessenberg",
  [reduced, reflectors, scratch]: Float64Array[],
): number {
  const n = a.rows;
  const scale = largestOf(a.values) || 1;
  const { values } = transposedDoubles(a);
  for (let k = 0; k < values.length; k++) reduced[k] = values[k] / scale;
  for (let k = 0; k < n - 2; k++) {
    reportProgress("reducing in doubles", k, n);
    kernel()[form](reduced.byteOffset, n, k, reflectors.byteOffset, scratch.byteOffset);
  }
  return scale;
}

/** The given matrix's vectors as columns, from the reduced one's as rows. */
function reflectedBack(vectors: Float64Array, n: number, reflectors: Float64Array): Doubles {
  for (let k = 0; k < n; k += VECTORS_AT_ONCE) {
    reportProgress("forming the vectors", k, n);
    kernel().reflectBack(
      vectors.byteOffset + 8 * k * n,
      Math.min(VECTORS_AT_ONCE, n - k),
      n,
      reflectors.byteOffset,
    );
  }
  return transposedDoubles({ rows: n, columns: n, values: vectors });
}

/** In ascending order, with orthonormal vectors. */
export function symmetricForm(a: Doubles): Pick<RealForm, "vectors" | "re"> {
  const n = a.rows;
  const lists = borrow(n * n, n * n, n, n);
  const [matrix, reflectors, diagonal, beside] = lists;
  const scale = reduce(a, "toTridiagonal", lists);
  for (let k = 0; k < n; k++)
    [diagonal[k], beside[k]] = [matrix[k * (n + 1)], k + 1 < n ? matrix[k * (n + 1) + 1] : 0];
  const negligible = (Number.EPSILON / 4) * (largestOf(diagonal) + largestOf(beside));
  const vectors = matrix.fill(0);
  for (let k = 0; k < n; k++) vectors[k * (n + 1)] = 1;
  for (let k = 0; k < n; k++) {
    reportProgress("finding eigenvalues in doubles", k, n);
    const isSettled = kernel().settleEigenvalue(
      diagonal.byteOffset,
      beside.byteOffset,
      vectors.byteOffset,
      n,
      k,
      negligible,
    );
    if (!isSettled) giveUpPrecision();
  }
  const order = range(0, n).sort((j, k) => diagonal[j] - diagonal[k]);
  const unsorted = vectors.slice();
  for (const [place, k] of order.entries()) vectors.set(unsorted.subarray(k * n, (k + 1) * n), place * n);
  return {
    re: Float64Array.from(order, (k) => scale * diagonal[k]),
    vectors: reflectedBack(vectors, n, reflectors),
  };
}

const MAX_STEPS = 60;
/** After this many steps in vain, one is taken with shifts that break the symmetry. */
const STEPS_PER_KICK = 10;

/** Of a Hessenberg matrix by columns, which is overwritten. A conjugate pair has its upper member first. */
function hessenbergEigenvalues(h: Float64Array, n: number, negligible: number): Pick<RealForm, "re" | "im"> {
  const [re, im] = [new Float64Array(n), new Float64Array(n)];
  const at = (i: number, j: number): number => h[j * n + i];
  for (let [last, steps] = [n - 1, 0]; last >= 0; steps++) {
    reportProgress("finding eigenvalues in doubles", n - 1 - last, n);
    let first = last;
    while (first > 0 && Math.abs(at(first, first - 1)) > negligible) first--;
    if (first === last) {
      re[last] = at(last, last);
      [last, steps] = [last - 1, 0];
      continue;
    }
    const [p, q, coupling] = [
      at(last - 1, last - 1),
      at(last, last),
      at(last, last - 1) * at(last - 1, last),
    ];
    if (first === last - 1) {
      const discriminant = ((p - q) * (p - q)) / 4 + coupling;
      [re[first], re[last]] = [(p + q) / 2, (p + q) / 2];
      const parts = discriminant < 0 ? im : re;
      parts[first] += Math.sqrt(Math.abs(discriminant));
      parts[last] -= Math.sqrt(Math.abs(discriminant));
      [last, steps] = [last - 2, 0];
    } else if (steps % STEPS_PER_KICK !== STEPS_PER_KICK - 1) {
      kernel().francisStep(h.byteOffset, n, first, last, p, q, coupling);
    } else {
      if (steps > MAX_STEPS) giveUpPrecision();
      const size = Math.abs(at(last, last - 1)) + Math.abs(at(last - 1, last - 2));
      kernel().francisStep(
        h.byteOffset,
        n,
        first,
        last,
        q + 0.75 * size,
        q + 0.75 * size,
        -0.4375 * size * size,
      );
    }
  }
  return { re, im };
}

/** Lehmer's generator. Equal eigenvalues get independent vectors only from unrelated starts. */
function noise(): () => number {
  let state = 1;
  return () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647 - 0.5;
  };
}

/** The vectors come from one step of inverse iteration each, and have length 1. */
export function realForm(a: Doubles): RealForm {
  const n = a.rows;
  const lists = borrow(n * n, n * n, 7 * n, n * n, 2 * n);
  const [h, reflectors, scratch, vectors, x] = lists;
  const scale = reduce(a, "toHessenberg", lists);
  const negligible = (Number.EPSILON / 2) * largestOf(h);
  vectors.set(h);
  const { re, im } = hessenbergEigenvalues(vectors, n, negligible);
  const random = noise();
  for (let k = 0; k < n; k++) {
    if (im[k] < 0) continue;
    reportProgress("finding eigenvectors in doubles", k, n);
    const length = im[k] === 0 ? n : 2 * n;
    for (let i = 0; i < 2 * n; i++) x[i] = i < length ? random() : 0;
    kernel().hessenbergVector(h.byteOffset, n, re[k], im[k], x.byteOffset, negligible, scratch.byteOffset);
    const norm = Math.sqrt(x.reduce((sum, part) => sum + part * part, 0));
    for (let i = 0; i < length; i++) vectors[k * n + i] = x[i] / norm;
  }
  return {
    vectors: reflectedBack(vectors, n, reflectors),
    re: re.map((part) => scale * part),
    im: im.map((part) => scale * part),
    partner: range(0, n).map((k) => k + Math.sign(im[k])),
  };
}
