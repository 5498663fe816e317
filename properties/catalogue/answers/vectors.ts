/** An eigenvector is one with any sign or phase, and which component is the first nonzero one is beyond a normwise error. */
import type { Case } from "../../../core/case.js";
import { Real } from "../../../oracle/numbers/real.js";
import { toDouble } from "../../../oracle/numbers/rounding.js";
import { hasParts } from "../declarations/schema.js";
import { pointOf } from "./spectrum.js";
import { JUDGING_BITS, type Truth } from "./truth.js";

const isVector = (x: unknown): x is number[] =>
  Array.isArray(x) && x.every((entry) => typeof entry === "number");

function pointsAway(vector: unknown, truth: unknown): boolean {
  if (!isVector(vector) || !Array.isArray(truth) || !truth.every((x) => x instanceof Real)) return false;
  return truth.reduce((dot, x, i) => dot + toDouble(x.enclose(JUDGING_BITS).lower) * vector[i], 0) < 0;
}

/** `vector` times the unit that brings `guide` nearest to its truth. It is a rounding off, which any limit allows for. */
function inPhase(vector: unknown, guide: unknown, truth: unknown): unknown {
  if (!Array.isArray(vector) || !Array.isArray(guide) || !Array.isArray(truth)) return vector;
  let [c, s] = [0, 0];
  for (const [i, [x, y]] of truth.map(pointOf).entries()) {
    const [u, w] = pointOf(guide[i]);
    [c, s] = [c + x * u + y * w, s + y * u - x * w];
  }
  const size = Math.hypot(c, s);
  if (!(size > 0) || (c > 0 && Math.abs(s) < Number.EPSILON * size)) return vector;
  return vector.map(pointOf).map(([x, y]) => ({ re: (x * c - y * s) / size, im: (x * s + y * c) / size }));
}

/** `vectors`, each turned as the same one of `guides` must be to meet its truth. */
function turned(vectors: unknown, guides: unknown, truths: unknown, { params }: Case): unknown {
  if (!Array.isArray(vectors) || !Array.isArray(guides) || !Array.isArray(truths)) return vectors;
  if (hasParts(params?.entries)) return vectors.map((x, k) => inPhase(x, guides[k], truths[k]));
  return vectors.map((x, k) =>
    isVector(x) && pointsAway(guides[k], truths[k]) ? x.map((entry) => 0 - entry) : x,
  );
}

export function alignEigenvectors(result: unknown, truth: Truth, record: Case): unknown {
  return turned(result, result, truth, record);
}

/** The two vectors of a pair turn together. */
export function alignSingularVectors(result: unknown, truth: Truth, record: Case): unknown {
  const [{ left, right }, guide] = [Object(result), Object(truth).right];
  if (left === undefined || right === undefined) return result;
  return {
    ...Object(result),
    left: turned(left, right, guide, record),
    right: turned(right, right, guide, record),
  };
}
