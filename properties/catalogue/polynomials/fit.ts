/** Polynomial fitting on data as it comes: unsorted, repeated, and of either sign. */
import fc from "fast-check";
import { polynomialFit } from "../../../src/fitting/polynomial-fit.js";
import { listOfLength, positiveShapes, scaled, signed, withRandomSigns } from "../../generators/numbers.js";
import { chainShapes, type Shapes } from "../../generators/shapes.js";
import { linearClaim } from "../declarations/claim.js";
import type { Method } from "../declarations/family.js";

type Fit = { nodes: number[]; degree?: number };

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
  "least-squares/moments": chainShapes(nodeShapes, (nodes) =>
    fc.nat(new Set(nodes).size - 1).map((degree): Fit => ({ nodes, degree })),
  ),
};

export const momentsMethod: Record<string, Method<Fit>> = {
  moments: {
    compute: ({ nodes, degree = nodes.length - 1 }, { rhs }: { rhs: number[] }) =>
      polynomialFit(nodes, rhs, degree),
    claim: linearClaim(0, 1, "proved"),
  },
};
