/** Singular vectors: those of the reduced bidiagonal matrix, taken back through the rotations of its reduction. */
import { LastbitError } from "../../core/error.js";
import { vanishes } from "../arithmetic/infinitesimal.js";
import { wideSingularValues } from "../bidiagonal/singular-values.js";
import { twistedEigenvector } from "../bidiagonal/twisted.js";
import { choiceAmong, chosenIndices, type IndexChoice, indicesOf } from "../indices.js";
import { tabulate } from "../tabulate.js";
import { asBd, type Bd, type BdInput, pivotCount, transposedView } from "./bd.js";
import { rotateRows, type Sweep, sweepOf } from "./rotations.js";
import { bidiagonalize } from "./spectrum.js";
import { interleaved, leadingSign, normalized, requireSeparated, withSign } from "./vectors.js";
import { withWorkspaces } from "./workspace/fallback.js";
import { load } from "./workspace/workspace.js";

/** One unit vector in each list for each singular value σ, with A·right = σ·left. */
export interface SingularVectors {
  readonly left: number[][];
  readonly right: number[][];
}

type WithSingularVectors = BdInput | { singularVectors(indices?: IndexChoice): SingularVectors };

/**
 * The singular vectors at these indices of `singularValues(a)`, or all of them, as rows. O(mn²). The error of a pair is
 * normwise of order nε over the relative gap of its value, however small that value is. The first nonzero component of a
 * right vector is positive, as computed. A multiple value is "outside-domain".
 */
export function singularVectors(a: WithSingularVectors, indices?: IndexChoice): SingularVectors;
export function singularVectors(a: WithSingularVectors): SingularVectors;
export function singularVectors(a: WithSingularVectors, indices?: IndexChoice): SingularVectors;
export function singularVectors(a: WithSingularVectors, ...rest: unknown[]): SingularVectors {
  const indices = choiceAmong("singularVectors", rest);
  const own = Object(a).singularVectors;
  return typeof own === "function"
    ? own.call(a, indices)
    : bdSingularVectors(asBd("a", a as BdInput), indices);
}

function bdSingularVectors(a: Bd, indices?: IndexChoice): SingularVectors {
  const n = pivotCount(a);
  const wanted = chosenIndices(indicesOf(indices), n);
  const isTall = a.rows >= a.columns;
  const areZero: boolean[] = [];
  const halves = withWorkspaces((allocate) => {
    const work = load(isTall ? a : transposedView(a), allocate);
    const sides = [work.rows, n].map((height) => ({
      rows: tabulate(height, () => new Float64Array(wanted.length)),
      sweeps: [] as Sweep[],
    }));
    bidiagonalize(work, (...both) => {
      for (const [s, { rows, sweeps }] of sides.entries()) sweeps.push(sweepOf(both[s], rows.length));
    });
    // The pairs (right_i, left_i) are an eigenvector of the Golub–Kahan matrix for σ.
    const diagonal = tabulate(n, (i) => work.at(i, i));
    const superdiagonal = tabulate(n - 1, (i) => diagonal[i].times(work.at(i, i + 1)));
    const path = interleaved(diagonal, (i) => superdiagonal[i]);
    const values = wideSingularValues(diagonal, superdiagonal);
    for (const [j, index] of wanted.entries()) {
      requireSeparated("singular value", values, index);
      areZero[j] = vanishes(values[index]);
      if (areZero[j] && a.rows !== a.columns)
        throw new LastbitError(
          "outside-domain",
          `singular value ${index} is 0, so it has no single pair of vectors`,
        );
      const z = twistedEigenvector(path, path, values[index]);
      for (const [s, { rows }] of sides.entries()) {
        for (const [i, entry] of normalized(tabulate(n, (k) => z[2 * k + 1 - s])).entries())
          rows[i][j] = entry;
      }
    }
    return sides.map(({ rows, sweeps }) => {
      for (let c = n - 1; c >= 0; c--) rotateRows(rows, sweeps[c], c + 1, 0);
      return wanted.map((_, j) => rows.map((row) => row[j]));
    });
  });
  const [left, right] = isTall ? halves : halves.toReversed();
  return {
    // The value 0 does not tie the sign of a left vector to that of the right one.
    left: left.map((x, j) => withSign(x, leadingSign(areZero[j] ? x : right[j]))),
    right: right.map((x) => withSign(x, leadingSign(x))),
  };
}
