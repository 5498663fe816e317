/** An eigenvector is one with any sign or phase, and which component is the first nonzero one is beyond a normwise error. */
import type { Case } from "../../../core/case.js";
import { Real } from "../../../oracle/numbers/real.js";
import { toDouble } from "../../../oracle/numbers/rounding.js";
import { hasParts } from "../declarations/schema.js";
import { pointOf } from "./spectrum.js";
import { type Ask, JUDGING_BITS, magnitude, type Truth } from "./truth.js";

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

/** Whether the pair at this place of the answer is that of the singular value 0. */
function isOfZero(k: number, { indices }: Case, ask: Ask): boolean {
  const [value] = ask("singular-values", { indices: [Array.isArray(indices) ? indices[k] : k] }) as Real[];
  return magnitude(value).isZero;
}

/** The two vectors of a pair turn together, but for those of the value 0, which does not tie their signs. */
export function alignSingularVectors(result: unknown, truth: Truth, record: Case, ask?: Ask): unknown {
  const [{ left, right }, truths] = [Object(result), Object(truth)];
  if (left === undefined || right === undefined) return result;
  const together = turned(left, right, truths.right, record);
  const freed = (x: unknown, k: number): unknown =>
    ask && pointsAway(x, truths.left?.[k]) && isOfZero(k, record, ask)
      ? (x as number[]).map((entry) => 0 - entry)
      : x;
  return {
    ...Object(result),
    left: Array.isArray(together) ? together.map(freed) : together,
    right: turned(right, right, truths.right, record),
  };
}
