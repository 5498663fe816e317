import type { Result } from "../../../core/answer.js";
import { mapValues } from "../../../core/record.js";
import { type Kronecker, kronecker } from "../../../src/kronecker/kronecker.js";
import { nonnegativeVector } from "../../generators/vectors.js";
import { type ErrorClaim, type Evidence, HRA } from "../declarations/claim.js";
import { defineFamily, type Family, type Method, via } from "../declarations/family.js";
import { unlessCancelling } from "../matrix/cancellation.js";
import { type Indexed, pickIndices } from "../matrix/fields.js";
import { B_BASES_PAPER } from "../totally-positive/sources.js";
import {
  type Families,
  factorList,
  factorResult,
  factorStructure,
  type GivenFactor,
  type Product,
  parseFactor,
} from "./factors.js";
import { kroneckerProblems } from "./problems.js";
import { kroneckerShapes } from "./shapes.js";

/** Each factor of order k brings the error that HRA allows it, as many times as it occurs in the answer. */
function summedClaim(statement: string, copies: (n: number, k: number) => number): ErrorClaim {
  const allowance: ErrorClaim["allowance"] = (evidence) => {
    const { params }: Evidence<Product> = evidence;
    const shares = params.factors.map(({ rows, columns }) => {
      const k = Math.max(rows, columns);
      return copies(evidence.n, k) * HRA.allowance({ ...evidence, n: k }).epsilons;
    });
    return { measure: "relative", epsilons: shares.reduce((a, b) => a + b) };
  };
  return { statement, basis: "observed", caveat: "for factors whose own answers are HRA", allowance };
}

const SUMMED = summedClaim("Σ 16(k+2)ε over the orders k of the factors", () => 1);
const POWERED = summedClaim("Σ (n/k)·16(k+2)ε over the orders k of the factors", (n, k) => n / k);

/** The Kronecker product of the vectors (1, −1, 1, …). */
function checkerboard(orders: readonly number[]): number[] {
  return orders.reduce(
    (signs, n) => signs.flatMap((sign) => Array.from({ length: n }, (_, k) => sign * (-1) ** k)),
    [1],
  );
}

function algorithms(families: Families): Record<string, Method<Kronecker>> {
  return {
    matrix: { compute: (a) => a.expand(), claim: SUMMED },
    inverse: { compute: (a) => a.inverse(), claim: SUMMED },
    multiply: {
      compute: (a, { vector }: { vector: number[] }) => a.multiply(vector),
      inputs: ({ columns }) => nonnegativeVector(columns).map((vector) => ({ vector })),
      claim: unlessCancelling(SUMMED, { matrix: "matrix", vector: "vector", when: "vector has one sign" }),
    },
    solve: {
      compute: (a, { rhs }: { rhs: number[] }) => a.solve(rhs),
      inputs: ({ rows }, { factors }: { factors: GivenFactor[] }) => {
        const signs = checkerboard(factors.map((factor) => parseFactor(families, factor).rows));
        return nonnegativeVector(rows).map((sizes) => ({ rhs: sizes.map((size, i) => signs[i] * size + 0) }));
      },
      claim: unlessCancelling(SUMMED, {
        matrix: "inverse",
        vector: "rhs",
        when: "the signs of rhs alternate along every axis",
      }),
    },
    determinant: { compute: (a) => a.determinant(), claim: POWERED },
    "scaled-determinant": { compute: (a) => ({ ...a.scaledDeterminant() }), claim: POWERED },
    eigenvalues: { compute: (a, fields: Indexed) => pickIndices(a.eigenvalues(), fields), claim: SUMMED },
    "singular-values": {
      compute: (a, fields: Indexed) => pickIndices(a.singularValues(), fields),
      claim: SUMMED,
    },
    "condition-infinity": { compute: (a) => a.conditionInfinity(), claim: SUMMED },
  };
}

/** The Kronecker products of these families. */
export function kroneckerFamily(families: Families): Family {
  const bds = ({ factors }: Product): Result =>
    factors.map((factor, k) => factorResult<Result>(families, factor, k, "bd"));
  return defineFamily(
    { factors: factorList(families) },
    {
      summary: "A ⊗ A′ ⊗ …, kept as its factors, which are other families; seldom totally positive itself",
      source: B_BASES_PAPER,
      example: {
        factors: [
          { family: "bernstein", params: { nodes: [0.25, 0.5] } },
          { family: "hilbert", params: { n: 2 } },
        ],
      },
      size: ({ factors }) => ({
        rows: factors.reduce((count, { rows }) => count * rows, 1),
        columns: factors.reduce((count, { columns }) => count * columns, 1),
      }),
      shapes: kroneckerShapes(families),
      problems: [kroneckerProblems(families)],
      methods: [
        via(
          mapValues(algorithms(families), (method) => ({
            factors: { ...method, representations: ["factor-bds"] },
          })),
          ({ factors }) => kronecker(...factors.map((factor, k) => factorStructure(families, factor, k))),
        ),
        { "factor-bds": { factors: { compute: bds, claim: SUMMED } } },
      ],
    },
  );
}
