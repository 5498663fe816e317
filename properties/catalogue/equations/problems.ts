import { requireSize, type Size } from "../../../core/size.js";
import { logDeterminant } from "../../../oracle/complex/factors.js";
import { matrixOf } from "../../../oracle/complex/matrix.js";
import type { Value } from "../../../oracle/complex/value.js";
import { eigenspaces } from "../../../oracle/eigenspaces/eigenspaces.js";
import { discreteLyapunov, lyapunov, sylvester } from "../../../oracle/equations/linear.js";
import { generalizedEigenvalues } from "../../../oracle/equations/pencil.js";
import type { Matrix } from "../../../oracle/matrix.js";
import type { Problems } from "../declarations/family.js";
import { realRows } from "../declarations/schema.js";
import { eigenspacesLadder } from "./eigenspaces-ladder.js";
import { lyapunovInputs, pencilInputs, sylvesterInputs } from "./inputs.js";
import {
  discreteLyapunovLadder,
  logDeterminantLadder,
  lyapunovLadder,
  sylvesterLadder,
} from "./linear-ladders.js";
import { alignPencil, pencilLadder } from "./pencil-ladder.js";
import * as shapes from "./shapes.js";

type Given<Entry = Value> = Record<"b" | "c", Entry[][]>;

const sizeOf = (rows: unknown[][]): Size => ({ rows: rows.length, columns: rows[0].length });

const square = { complex: true, reach: "full", needs: "square", partial: true } as const;

const ofLyapunov = {
  ...square,
  fields: { c: realRows },
  inputs: lyapunovInputs,
  otherConvention: "negated" as const,
  validate: ({ c }: Given<unknown>, size: Size): void => requireSize("c", sizeOf(c), size),
};

/** Pencils, eigenspaces and linear matrix equations. */
export const equationProblems: Problems<Matrix> = {
  "log-determinant": {
    summary: "log|det A|, without the sign",
    knownAs: ["slogdet", "logdet", "logabsdet"],
    ...square,
    reach: "band",
    needs: "nonsingular",
    hardCases: shapes.logDeterminantCases,
    ladder: logDeterminantLadder,
    truth: (a) => logDeterminant(a),
  },
  eigenspaces: {
    summary: "each distinct eigenvalue, its algebraic multiplicity, and the null space of A − λI",
    knownAs: ["eigenvects", "eigenspace"],
    ...square,
    concerns: "eigenvalues",
    hardCases: shapes.eigenspaceCases,
    ladder: eigenspacesLadder,
    truth: (a) => eigenspaces(a).map((space) => ({ ...space })),
  },
  "generalized-eigenvalues": {
    summary: 'the roots of det(A − λ·b), ascending, with "infinity" last',
    knownAs: ["eig", "eigvals", "ggev", "qz", "pencil"],
    ...square,
    fields: { b: realRows },
    validate: ({ b }: Given<unknown>, size) => requireSize("b", sizeOf(b), size),
    inputs: pencilInputs,
    hardCases: shapes.pencilCases,
    align: alignPencil,
    ladder: pencilLadder,
    truth: (a, { b }: Given, { digits }) => generalizedEigenvalues(a, matrixOf(b), digits),
  },
  sylvester: {
    summary: "X with A·X + X·b = c",
    knownAs: ["solve_sylvester", "sylv", "trsyl"],
    ...square,
    fields: { b: realRows, c: realRows },
    validate: ({ b, c }: Given<unknown>, { rows }) => {
      requireSize("b", sizeOf(b), { rows: b.length, columns: b.length });
      requireSize("c", sizeOf(c), { rows, columns: b.length });
    },
    inputs: sylvesterInputs,
    hardCases: shapes.sylvesterCases,
    otherConvention: "negated",
    ladder: sylvesterLadder,
    truth: (a, { b, c }: Given) => sylvester(a, matrixOf(b), matrixOf(c)),
  },
  lyapunov: {
    summary: "X with A·X + X·Aᴴ + c = 0, where SciPy has −c",
    knownAs: ["lyap", "solve_continuous_lyapunov", "solve_lyapunov", "continuous-lyapunov"],
    ...ofLyapunov,
    hardCases: shapes.lyapunovCases,
    ladder: lyapunovLadder,
    truth: (a, { c }: Given) => lyapunov(a, matrixOf(c)),
  },
  "discrete-lyapunov": {
    summary: "X with A·X·Aᴴ − X + c = 0",
    knownAs: ["dlyap", "solve_discrete_lyapunov", "stein"],
    ...ofLyapunov,
    hardCases: shapes.discreteLyapunovCases,
    ladder: discreteLyapunovLadder,
    truth: (a, { c }: Given) => discreteLyapunov(a, matrixOf(c)),
  },
};
