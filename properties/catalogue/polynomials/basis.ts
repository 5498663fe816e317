/** What the families of polynomial bases share. Two of their problems concern the basis alone, and take no nodes. */
import * as v from "valibot";
import { LastbitError } from "../../../core/error.js";
import { requireLength } from "../../../core/size.js";
import type { Matrix } from "../../../oracle/matrix.js";
import type { Rational } from "../../../oracle/numbers/real.js";
import { positivitySide, positivityThreshold } from "../../../oracle/polynomials/threshold.js";
import { collocationMatrix } from "../../../oracle/totally-positive/families/collocation.js";
import { outsideDomain, requireOrder } from "../../../src/arguments.js";
import * as engine from "../../../src/index.js";
import { tabulate } from "../../../src/tabulate.js";
import { mapShapes, type Shapes } from "../../generators/shapes.js";
import { EXACT, linearClaim } from "../declarations/claim.js";
import { about, type Methods, type Problems } from "../declarations/family.js";
import { integer, reals } from "../declarations/schema.js";
import { matrixProblems } from "../matrix/problems.js";

interface Placed<Value> {
  readonly nodes?: Value[];
  readonly n?: number;
}

export const optionalNodes = { nodes: v.optional(reals) };

/** For a basis that has no list of parameters to imply its order. */
export const nodesOrOrder = { ...optionalNodes, n: v.optional(integer(1)) };

export function nodesOf<Value>({ nodes }: Placed<Value>): Value[] {
  if (nodes === undefined) throw new LastbitError("invalid-input", "params.nodes is missing");
  return nodes;
}

/** The order that the other parameters imply, or else n, or else the number of nodes. */
export function basisOrder(params: Placed<unknown>, implied = params.n): number {
  if (implied === undefined) return nodesOf(params).length;
  if (params.nodes) requireLength("params.nodes", params.nodes, implied);
  return implied;
}

/** Everything that the oracle answers from the coefficients of a basis. */
export function basisProblems<Params extends Placed<Rational>>(
  coefficients: (params: Params) => Matrix<Rational>,
  isOrthogonal?: (params: Params) => boolean,
): Problems<Params> {
  return {
    ...about(matrixProblems, (params: Params) => collocationMatrix(nodesOf(params), coefficients(params))),
    "positivity-side": {
      summary:
        'on which half-line the basis is strictly totally positive: "right", "left" or "none"; needs no nodes',
      truth: (params) => positivitySide(coefficients(params)),
    },
    "positivity-threshold": {
      summary: "where that half-line ends; needs no nodes",
      leastOrder: 2,
      truth: (params) => positivityThreshold(coefficients(params), isOrthogonal?.(params)),
    },
  };
}

/** `leading` gives the leading coefficients, or numbers with their signs. */
export function sideMethod<Params>(leading: (params: Params) => readonly number[]): Methods<Params> {
  return {
    "positivity-side": {
      signs: { compute: (params) => engine.positivitySide(leading(params)), claim: EXACT },
    },
  };
}

/** The leading coefficients of a triangular basis, from its coefficients or from their BD. */
export function diagonalOfTriangle(name: string, rows: readonly number[][]): number[] {
  return rows.map((row, i) => {
    const j = row.findIndex((x, k) => k > i && x !== 0);
    if (j >= 0) throw outsideDomain(`${name}[${i}][${j}]`, "0 in a triangular basis", row[j]);
    return row[i];
  });
}

/** For a basis whose leading coefficients have the signs 1, sign, sign², …. */
export function geometricSigns(params: Placed<unknown>, sign = 1): number[] {
  const n = basisOrder(params);
  requireOrder("n", n);
  return tabulate(n, (j) => sign ** j);
}

export function orthogonalMethods<Params>(
  threshold: (params: Params) => number,
  isTotallyPositive: (params: Params) => boolean,
): Methods<Params> {
  return {
    "positivity-threshold": { bisection: { compute: threshold, claim: linearClaim(0, 1, "proved") } },
    "is-totally-positive": { pivots: { compute: isTotallyPositive, claim: EXACT } },
  };
}

/** The shapes of the two problems of the basis alone. */
export function basisShapes<Given extends object>(
  shapes: Shapes<Given>,
): Record<string, Shapes<Given & { n: number }>> {
  const withOrder = mapShapes(shapes, (drawn, { n }) => ({ ...drawn, n }));
  return { "positivity-side": withOrder, "positivity-threshold": withOrder };
}
