import type { Signs } from "../../../src/totally-positive/signed.js";
import { alternatingVector, nonnegativeVector } from "../../generators/vectors.js";
import type { Methods } from "../declarations/family.js";
import { unlessCancelling } from "../matrix/cancellation.js";
import { APPLIED, type BdLike, operationMethods } from "./bd-methods.js";

function withSigns(signs: readonly number[] | undefined, values: number[]): number[] {
  return values.map((value, i) => ((signs?.[i] ?? 1) < 0 ? 0 - value : value));
}

/**
 * What a family gets from A = S·T·S′ with T totally nonnegative: `via(signedMethods(signsOf), convert)`.
 * `signsOf` gives S and S′ for the order and the drawn parameters, so that vectors are drawn where nothing
 * cancels. A family whose signs allow no eigenvalues leaves that problem out, or gives it shapes of its own.
 */
export function signedMethods(signsOf: (n: number, params: never) => Signs): Methods<BdLike> {
  const { multiply, solve } = operationMethods;
  return {
    ...operationMethods,
    multiply: {
      bd: {
        ...multiply.bd,
        inputs: ({ columns: n }, params) =>
          nonnegativeVector(n).map((sizes) => ({ vector: withSigns(signsOf(n, params).columns, sizes) })),
        claim: unlessCancelling(APPLIED, {
          matrix: "matrix",
          vector: "vector",
          when: "vector has the signs of the columns",
        }),
      },
    },
    solve: {
      bd: {
        ...solve.bd,
        inputs: ({ rows: n }, params) =>
          alternatingVector(n).map((rhs) => ({ rhs: withSigns(signsOf(n, params).rows, rhs) })),
        claim: unlessCancelling(APPLIED, {
          matrix: "inverse",
          vector: "rhs",
          when: "rhs times the signs of the rows alternates",
        }),
      },
    },
  };
}
