import type { Rows } from "../../../core/answer.js";
import { mapValues } from "../../../core/record.js";
import {
  kroneckerMatrix,
  kroneckerRows,
  kroneckerTimes,
  sortedProducts,
} from "../../../oracle/kronecker/kronecker.js";
import { requireValues } from "../../../oracle/limits.js";
import { Matrix } from "../../../oracle/matrix.js";
import { integerPower, product } from "../../../oracle/numbers/arithmetic.js";
import { once } from "../../../oracle/numbers/lazy.js";
import { type Rational, Real } from "../../../oracle/numbers/real.js";
import type { Truth } from "../answers/truth.js";
import type { Problem, Problems } from "../declarations/family.js";
import { type Indexed, pickIndices } from "../matrix/fields.js";
import { matrixProblems } from "../matrix/problems.js";
import { scaledForm } from "../matrix/scaled-determinant.js";
import { type Families, factorTruths, type Product } from "./factors.js";

/** Up to this order the oracle forms the product, and so relies on none of the identities under test. */
const MAX_FORMED_ORDER = 32;

/** The oracle's answers to one problem, for each factor. */
type Ask = <Answer>(problem: string) => Answer[];

const matrices = (ask: Ask, problem: string): Matrix[] => ask<Rows<Real>>(problem).map(Matrix.fromRows);

function determinant(ask: Ask, orders: readonly number[]): Real {
  const order = orders.reduce((a, b) => a * b);
  return product(ask<Real>("determinant").map((value, k) => integerPower(value, order / orders[k])));
}

type Route = (ask: Ask, fields: never, orders: readonly number[]) => Truth | undefined;

/** For square factors. A route gives undefined where it does not apply. */
const byFactors: Readonly<Record<string, Route>> = {
  matrix: (ask) => kroneckerRows(matrices(ask, "matrix")),
  inverse: (ask) => kroneckerRows(matrices(ask, "inverse")),
  multiply: (ask, { vector }: { vector: Rational[] }) => kroneckerTimes(matrices(ask, "matrix"), vector),
  solve: (ask, { rhs }: { rhs: Rational[] }) => kroneckerTimes(matrices(ask, "inverse"), rhs),
  determinant: (ask, _, orders) => determinant(ask, orders),
  "scaled-determinant": (ask, _, orders) => scaledForm(determinant(ask, orders)),
  "condition-infinity": (ask) => product(ask<Real>("condition-infinity")),
  "singular-values": (ask, fields: Indexed) =>
    pickIndices(sortedProducts(ask<Real[]>("singular-values")).reverse(), fields),
  eigenvalues: (ask, fields: Indexed) => {
    const spectra = ask<Real[]>("eigenvalues");
    const areReal = spectra.flat().every((value) => value instanceof Real);
    return areReal ? pickIndices(sortedProducts(spectra), fields) : undefined;
  },
};

/** These routes list every entry of the product, or of its inverse. */
const BY_ENTRIES = ["matrix", "inverse", "multiply", "solve"];

export function kroneckerProblems(families: Families): Problems<Product> {
  const ofProduct = (problem: Problem<Matrix>, name: string): Problem<Product> => ({
    ...problem,
    reach: name in byFactors ? "any" : problem.reach,
    truth: (params, fields, request) => {
      const ask: Ask = (asked) => factorTruths(families, params, asked, request.digits);
      const orders = params.factors.map(({ rows }) => rows);
      const order = orders.reduce((a, b) => a * b);
      requireValues(order, "the rows of the product");
      const isByFactors =
        order > MAX_FORMED_ORDER && params.factors.every(({ rows, columns }) => rows === columns);
      if (isByFactors && BY_ENTRIES.includes(name)) requireValues(order ** 2, "the entries of the product");
      const answer = isByFactors ? byFactors[name]?.(ask, fields, orders) : undefined;
      if (answer !== undefined) return answer;
      // The factors wait for the first entry, so that a product past the limit is refused before they are built.
      const formed = once(() => kroneckerMatrix(matrices(ask, "matrix")));
      const columns = params.factors.reduce((count, factor) => count * factor.columns, 1);
      return problem.truth(new Matrix(order, columns, (i, j) => formed().at(i, j)), fields, request);
    },
  });
  return {
    ...mapValues(matrixProblems, ofProduct),
    "factor-bds": {
      summary: "the BD of each factor",
      reach: "any",
      truth: (params, _, { digits }) => factorTruths<Truth>(families, params, "bd", digits),
    },
  };
}
