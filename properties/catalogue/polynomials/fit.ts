/** Polynomial fitting on data as it comes: unsorted, repeated, and of either sign. */
import fc from "fast-check";
import { polynomialFit } from "../../../src/fitting/polynomial-fit.js";
import { vandermonde } from "../../../src/totally-positive/families/vandermonde.js";
import { listOfLength, positiveShapes, scaled, signed, withRandomSigns } from "../../generators/numbers.js";
import { chainShapes, type Shapes } from "../../generators/shapes.js";
import { type Claim, type ErrorClaim, type Evidence, linearClaim } from "../declarations/claim.js";
import { type Method, type Methods, via } from "../declarations/family.js";
import { bdMethods } from "../totally-positive/bd-methods.js";

type Fit = { nodes: number[]; degree?: number };

const PROBLEM = "least-squares";

const nodeShapes: Shapes<number[]> = {
  ...withRandomSigns(positiveShapes((n) => n)),
  // Such as years: far from zero, beside their spread.
  offset: ({ n }) =>
    fc
      .tuple(signed(scaled(3, 11)), listOfLength(n, signed(scaled(-3, 2))))
      .map(([center, steps]) => steps.map((step) => center + step)),
  symmetric: ({ n }) =>
    listOfLength(n, scaled(-2, 2)).map((sizes) => sizes.map((size, i) => (i % 2 ? 0 - sizes[i - 1] : size))),
};

export const fitShapes = {
  [`${PROBLEM}/moments`]: chainShapes(nodeShapes, (nodes) =>
    fc.nat(new Set(nodes).size - 1).map((degree): Fit => ({ nodes, degree })),
  ),
};

const ROUNDED = linearClaim(0, 1, "proved");

const moments: Method<Fit> = {
  compute: ({ nodes, degree = nodes.length - 1 }, { rhs }: { rhs: number[] }) =>
    polynomialFit(nodes, rhs, degree),
  claim: ROUNDED,
};

function hasBd({ nodes }: Fit): boolean {
  return nodes.every((x, i) => (i === 0 ? x >= 0 : x > nodes[i - 1]));
}

const { bd } = via(bdMethods, ({ nodes, degree }: Fit) => vandermonde(nodes, degree))[PROBLEM];

const eitherClaim: Claim = {
  statement: "that of the method chosen",
  basis: "observed",
  caveat: '"bd" for nonnegative nodes that increase, and otherwise "moments"',
  allowance: (evidence: Evidence) =>
    (hasBd(evidence.params) ? (bd.claim as ErrorClaim) : ROUNDED).allowance(evidence),
};

/** For `laterMethods`. */
export const fitMethods: Methods<Fit> = {
  [PROBLEM]: {
    recognised: {
      ...bd,
      claim: eitherClaim,
      compute: (fit, fields, onChoice) => {
        onChoice?.(hasBd(fit) ? "bd" : "moments");
        return (hasBd(fit) ? bd : moments).compute(fit, fields);
      },
    },
    moments,
  },
};
