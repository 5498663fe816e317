/** The Schur polynomials, as a problem of the Vandermonde family: they are its generalized minors over its determinant. */
import fc from "fast-check";
import * as v from "valibot";
import type { Rational } from "../../../oracle/numbers/real.js";
import { schurPolynomial as exactSchurPolynomial } from "../../../oracle/polynomials/symmetric.js";
import { schurPolynomial } from "../../../src/polynomials/schur.js";
import { listOfLength, positiveShapes, scaled, sometimesZero } from "../../generators/numbers.js";
import { anyShape, combineShapes, type Shapes } from "../../generators/shapes.js";
import type { ErrorClaim, Evidence } from "../declarations/claim.js";
import type { Methods, Problems } from "../declarations/family.js";
import { integer, listOf } from "../declarations/schema.js";

interface Partition {
  partition: number[];
}

const LARGEST_PART = 9;

const partition = v.pipe(
  listOf(integer(0), "integers that do not increase", 0),
  v.check((parts) => parts.every((part, i) => i === 0 || part <= parts[i - 1]), "must not increase"),
);

export const schurProblem: Problems<{ nodes: Rational[] }> = {
  "schur-polynomial": {
    summary: "s_λ(nodes) for the partition λ; the nodes may repeat and come in any order",
    reach: "any",
    fields: { partition },
    inputs: ({ n }) =>
      fc
        .array(fc.nat(LARGEST_PART), { maxLength: n + 1, size: "max" })
        .map((parts) => ({ partition: parts.toSorted((a, b) => b - a) })),
    truth: ({ nodes }, fields: Partition) => exactSchurPolynomial(fields.partition, nodes),
  },
};

/** A relative change of each variable moves s_λ by up to |λ| times as much. */
const claim: ErrorClaim = {
  statement: "2(n+|λ|)ε",
  basis: "observed",
  caveat: "for nodes of one sign",
  allowance: ({ n, fields }: Evidence<never, Partition>) => ({
    measure: "relative",
    epsilons: 2 * fields.partition.reduce((sum, part) => sum + part, n),
  }),
};

export const schurMethod: Methods<{ nodes: number[] }> = {
  "schur-polynomial": {
    "row-deletion": {
      compute: ({ nodes }, fields: Partition) => schurPolynomial(fields.partition, nodes),
      claim,
    },
  },
};

const positive = positiveShapes((n) => n * LARGEST_PART);

export const schurShapes: Shapes<{ nodes: number[] }> = combineShapes({
  nodes: {
    ...positive,
    zeros: ({ n }) => listOfLength(n, sometimesZero(scaled(-2, 2))),
    negative: (scope) => anyShape(positive, scope).map((nodes) => nodes.map((x) => -x)),
  },
});
