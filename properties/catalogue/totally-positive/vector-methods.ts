import fc from "fast-check";
import type { Rows } from "../../../core/answer.js";
import { errorRecord } from "../../../core/error.js";
import { inverse } from "../../../oracle/algebra/index.js";
import { Matrix } from "../../../oracle/matrix.js";
import { Rational, type Real } from "../../../oracle/numbers/real.js";
import { toDouble } from "../../../oracle/numbers/rounding.js";
import { eigenvectors } from "../../../src/operations.js";
import type { Bd } from "../../../src/totally-positive/bd.js";
import { singularVectors } from "../../../src/totally-positive/singular-vectors.js";
import { JUDGING_BITS, largest, magnitude } from "../answers/truth.js";
import { type Allowance, type ErrorClaim, type Evidence, HRA } from "../declarations/claim.js";
import type { Method } from "../declarations/family.js";
import type { Indexed } from "../matrix/fields.js";

/** For each chosen value λ, the least |λ − μ|/(|λ| + |μ|) over its neighbours μ, and at most 1. */
function relativeGaps(spectrum: string, evidence: Evidence): number[] {
  const values = (evidence.ask(spectrum) as Real[]).map((x) =>
    magnitude(x).times(x.enclose(JUDGING_BITS).lower.sign),
  );
  const { indices = [...values.keys()] }: Indexed = evidence.fields;
  const gap = (x: Rational, y: Rational | undefined): number =>
    y === undefined ? 1 : x.equals(y) ? 0 : toDouble(x.minus(y).abs().over(x.abs().plus(y.abs())));
  return indices.map((k) => Math.min(1, gap(values[k], values[k - 1]), gap(values[k], values[k + 1])));
}

/**
 * ‖|V||V⁻¹||x|‖∞/‖x‖∞ for each chosen column x of V. A relative change in the rows of A mixes the other
 * eigenvectors into x by this much. It is at most n for a symmetric matrix.
 */
function skewnesses(evidence: Evidence): number[] | undefined {
  try {
    const vectors = evidence.ask("eigenvectors") as Real[][];
    const n = vectors.length;
    const v = new Matrix(n, n, (i, j) => vectors[j][i].enclose(JUDGING_BITS).lower);
    const times = (rows: Rows<Real>, x: Rational[]): Rational[] =>
      rows.map((row) =>
        row.reduce<Rational>((sum, entry, j) => sum.plus(magnitude(entry).times(x[j])), Rational.ZERO),
      );
    const [rows, inverseRows] = [v.toRows(), inverse(v)];
    const { indices = [...vectors.keys()] }: Indexed = evidence.fields;
    const chosen = indices.map((k) => vectors[k].map(magnitude));
    return chosen.map((x) => toDouble(largest(times(rows, times(inverseRows, x))).over(largest(x))));
  } catch (thrown) {
    // Another eigenvalue is multiple, or V is singular as far as its digits go.
    if (["outside-domain", "singular"].includes(errorRecord(thrown).code)) return undefined;
    throw thrown;
  }
}

function magnified(
  { epsilons }: Allowance,
  gaps: readonly number[],
  skew = (_k: number): number => 1,
): Allowance {
  const byVector = gaps.map((gap, k) => (epsilons * skew(k)) / gap);
  return { measure: "normwise", epsilons: Math.max(0, ...byVector), byVector };
}

/** For orthogonal vectors, whose values are the answer to `spectrum` and keep `claim`. */
export function separatedClaim(spectrum: string, claim: ErrorClaim): ErrorClaim {
  return {
    statement: `${claim.statement}/relgap normwise`,
    basis: "observed",
    allowance: (evidence) => magnified(claim.allowance(evidence), relativeGaps(spectrum, evidence)),
  };
}

const eigenvectorClaim: ErrorClaim = {
  statement: `${HRA.statement}·‖|V||V⁻¹||x|‖/relgap normwise`,
  basis: "observed",
  allowance: (evidence) => {
    const skews = skewnesses(evidence);
    const gaps = relativeGaps("eigenvalues", evidence);
    return magnified(HRA.allowance(evidence), gaps, (k) => skews?.[k] ?? Number.POSITIVE_INFINITY);
  },
};

/** One vector at a time, so that each is held to its own gap. */
export const oneVector: Method<Bd>["inputs"] = ({ rows, columns }) =>
  fc.nat(Math.min(rows, columns) - 1).map((index) => ({ indices: [index] }));

export const eigenvectorMethod: Method<Bd> = {
  compute: (a, { indices }: Indexed) => eigenvectors(a, indices),
  inputs: oneVector,
  claim: eigenvectorClaim,
};

export const singularVectorMethod: Method<Bd> = {
  compute: (a, { indices }: Indexed) => ({ ...singularVectors(a, indices) }),
  inputs: oneVector,
  claim: separatedClaim("singular-values", HRA),
};
