import type { Rows } from "../../../core/answer.js";
import { mapValues } from "../../../core/record.js";
import { Rational, type Real } from "../../../oracle/numbers/real.js";
import type { Operations } from "../../../src/operations.js";
import {
  conditionInfinity,
  determinant,
  eigenvalues,
  expand,
  inverse,
  leastSquares,
  minor,
  multiply,
  scaledDeterminant,
  singularValues,
  solve,
} from "../../../src/operations.js";
import type { Bd } from "../../../src/totally-positive/bd.js";
import { bd } from "../../../src/totally-positive/builder.js";
import { inverseBd } from "../../../src/totally-positive/inverse-bd.js";
import { converse, jInverse, product } from "../../../src/totally-positive/products.js";
import { qr } from "../../../src/totally-positive/qr.js";
import { submatrix } from "../../../src/totally-positive/submatrix.js";
import { chase, prepend, scale, schurComplement, transpose } from "../../../src/totally-positive/updates.js";
import { alternatingVector, nonnegativeVector } from "../../generators/vectors.js";
import { largest, magnitude } from "../answers/truth.js";
import { type ErrorClaim, HRA, linearClaim } from "../declarations/claim.js";
import type { Method, Methods } from "../declarations/family.js";
import { alternates, amplified, hasOneSign, unlessCancelling } from "../matrix/cancellation.js";
import { type Indexed, pickIndices, type Selection } from "../matrix/fields.js";
import { eigenvectorMethod, singularVectorMethod } from "./vector-methods.js";

type Rhs = { rhs: number[] };

/** For what only multiplies the factors out. It leaves room for the O(n)·ε of a family's own BD. */
export const APPLIED = linearClaim(8, 16, "observed");

export function solveClaim(claim: ErrorClaim): ErrorClaim {
  return unlessCancelling(claim, {
    matrix: "inverse",
    vector: "rhs",
    when: "the signs of rhs alternate",
    cannotCancel: alternates,
  });
}

export function multiplyClaim(claim: ErrorClaim): ErrorClaim {
  return unlessCancelling(claim, {
    matrix: "matrix",
    vector: "vector",
    when: "vector has one sign",
    cannotCancel: hasOneSign,
  });
}

/** The rotations leave an error of order ε·‖rhs‖ in every entry of Qᵀ·rhs, and R⁻¹ then magnifies it. */
export const leastSquaresClaim = (claim: ErrorClaim): ErrorClaim => ({
  statement: `${claim.statement}·‖A⁺‖‖rhs‖/‖x‖ normwise`,
  basis: "observed",
  caveat: "not HRA",
  allowance: (evidence) => {
    const { rhs }: Rhs = evidence.fields;
    const rowSums = (evidence.ask("pseudoinverse") as Rows<Real>).map((row) =>
      row.reduce<Rational>((sum, x) => sum.plus(magnitude(x)), Rational.ZERO),
    );
    return amplified(claim, evidence, largest(rowSums).times(largest(rhs.map((x) => Rational.of(x).abs()))));
  },
});

function newBd<Fields>(make: (a: Bd, fields: Fields) => Bd): Method<Bd> {
  return { compute: (a, fields: Fields) => make(a, fields).toRows(), claim: HRA };
}

/** A structure that has every operation of a Bd, and a decomposition that may have signs. */
export type BdLike = Operations & Pick<Bd, "toRows">;

const operations: Record<string, Method<Bd | BdLike>> = {
  bd: { compute: (a) => a.toRows(), claim: APPLIED },
  matrix: { compute: (a) => expand(a), claim: APPLIED },
  multiply: {
    compute: (a, { vector }: { vector: number[] }) => multiply(a, vector),
    inputs: ({ columns }) => nonnegativeVector(columns).map((vector) => ({ vector })),
    claim: multiplyClaim(APPLIED),
  },
  determinant: { compute: (a) => determinant(a), claim: HRA },
  "scaled-determinant": { compute: (a) => ({ ...scaledDeterminant(a) }), claim: HRA },
  inverse: { compute: (a) => inverse(a), claim: APPLIED },
  solve: {
    compute: (a, { rhs }: Rhs) => solve(a, rhs),
    inputs: ({ rows }) => alternatingVector(rows).map((rhs) => ({ rhs })),
    claim: solveClaim(APPLIED),
  },
  minor: { compute: (a, { rows, columns }: Selection) => minor(a, rows, columns), claim: HRA },
  eigenvalues: { compute: (a, fields: Indexed) => pickIndices(eigenvalues(a), fields), claim: HRA },
  "singular-values": {
    compute: (a, fields: Indexed) => pickIndices(singularValues(a), fields),
    claim: HRA,
  },
  "least-squares": {
    compute: (a, { rhs }: Rhs) => leastSquares(a, rhs),
    claim: leastSquaresClaim(HRA),
    needs: "tall",
  },
  "condition-infinity": { compute: (a) => conditionInfinity(a), claim: APPLIED },
};

const newFromOld: Record<string, Method<Bd>> = {
  "singular-vectors": singularVectorMethod,
  "qr-q": {
    compute: (a) => qr(a).q,
    claim: linearClaim(16, 32, "observed", "normwise"),
    representations: ["qr-r-bd"],
    needs: "tall",
  },
  "qr-r-bd": { ...newBd((a) => qr(a).r), needs: "tall" },
  "transpose-bd": newBd(transpose),
  "scaled-bd": newBd((a, { left, right }: Record<string, number[]>) =>
    scale(a, { rows: left, columns: right }),
  ),
  "chase-bd": newBd((a, { k, x, y }: Record<string, number>) => chase(a, k, x, y)),
  "prepend-bd": newBd((a, { k, x }: Record<string, number>) => prepend(a, k, x)),
  "product-bd": newBd((a, { other }: { other: number[][] }) => product(a, bd(other))),
  "j-inverse-bd": newBd(jInverse),
  "inverse-bd": { compute: (a) => inverseBd(a).toRows(), claim: HRA },
  "converse-bd": newBd(converse),
  "schur-complement-bd": newBd((a, { size }: { size: number }) => schurComplement(a, size)),
  "submatrix-bd": newBd((a, { rows, columns }: Selection) => submatrix(a, rows, columns)),
};

function fromBd<Subject>(algorithms: Record<string, Method<Subject>>): Methods<Subject> {
  return mapValues(algorithms, (method) => ({
    bd: { ...method, representations: ["bd", ...(method.representations ?? [])] },
  }));
}

/** The problems that a structure answers through the shared operations. */
export const operationMethods: Methods<Bd | BdLike> = fromBd(operations);

/** The problems that need a decomposition without signs. */
export const newFromOldMethods: Methods<Bd> = fromBd(newFromOld);

/** What a family gets from its bidiagonal decomposition alone. */
export const bdMethods: Methods<Bd> = { ...operationMethods, ...newFromOldMethods };

/** For a family whose eigenvalues are simple as a rule, as a triangular one's are not. */
export const eigenvectorMethods: Methods<Bd> = fromBd({ eigenvectors: eigenvectorMethod });

export const withEigenvectors: Methods<Bd> = { ...bdMethods, ...eigenvectorMethods };
