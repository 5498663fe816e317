/** A real eigenvector is one with either sign, and which component is the first nonzero one is beyond a normwise error. */
import { Real } from "../../../oracle/numbers/real.js";
import { toDouble } from "../../../oracle/numbers/rounding.js";
import { JUDGING_BITS, type Truth } from "./truth.js";

const isVector = (x: unknown): x is number[] =>
  Array.isArray(x) && x.every((entry) => typeof entry === "number");

function pointsAway(vector: unknown, truth: unknown): boolean {
  if (!isVector(vector) || !Array.isArray(truth) || !truth.every((x) => x instanceof Real)) return false;
  return truth.reduce((dot, x, i) => dot + toDouble(x.enclose(JUDGING_BITS).lower) * vector[i], 0) < 0;
}

/** `vectors`, each negated where the same one of `guides` points away from its truth. */
function turned(vectors: unknown, guides: unknown, truths: unknown): unknown {
  if (!Array.isArray(vectors) || !Array.isArray(guides) || !Array.isArray(truths)) return vectors;
  return vectors.map((x, k) =>
    isVector(x) && pointsAway(guides[k], truths[k]) ? x.map((entry) => 0 - entry) : x,
  );
}

export function alignEigenvectors(result: unknown, truth: Truth): unknown {
  return turned(result, result, truth);
}

/** The two vectors of a pair turn together. */
export function alignSingularVectors(result: unknown, truth: Truth): unknown {
  const [{ left, right }, guide] = [Object(result), Object(truth).right];
  if (left === undefined || right === undefined) return result;
  return { ...Object(result), left: turned(left, right, guide), right: turned(right, right, guide) };
}
