/** What the families of recursive triangles share: the problems, methods and shapes of a recurrence matrix H. */
import fc from "fast-check";
import * as algebra from "../../../oracle/algebra/index.js";
import type { Matrix } from "../../../oracle/matrix.js";
import type { Rational } from "../../../oracle/numbers/real.js";
import { recursiveTriangleMatrix } from "../../../oracle/totally-positive/families/recursive-triangle.js";
import { recursiveTriangle } from "../../../src/totally-positive/families/recursive-triangle.js";
import {
  isRecurrenceTotallyPositive,
  type Recurrence,
  recurrenceMatrix,
} from "../../../src/totally-positive/recursive/recurrence.js";
import { listOfLength, scaled, sometimesZero, stepUlps } from "../../generators/numbers.js";
import type { Shapes } from "../../generators/shapes.js";
import { EXACT, linearClaim } from "../declarations/claim.js";
import { about, type Methods, type Problems, via } from "../declarations/family.js";
import { matrixProblems } from "../matrix/problems.js";
import { bdMethods } from "./bd-methods.js";
import { powerOfTwo } from "./parameter-shapes.js";

/** The problems about the triangle of H, and two about H itself. */
export const recurrenceProblems: Problems<Matrix<Rational>> = {
  ...about(matrixProblems, recursiveTriangleMatrix),
  "recurrence-bd": { summary: "the BD of the recurrence matrix H", truth: (h) => algebra.bd(h) },
  "recurrence-is-totally-positive": {
    summary: "whether every minor of the recurrence matrix H is ≥ 0",
    truth: (h) => algebra.totalNonnegativity(h).holds,
  },
};

export const recurrenceMethods: Methods<Recurrence> = {
  ...via(bdMethods, recursiveTriangle),
  "recurrence-bd": {
    exact: { compute: (h) => recurrenceMatrix(h).toRows(), claim: linearClaim(0, 3, "proved") },
  },
  "recurrence-is-totally-positive": { exact: { compute: isRecurrenceTotallyPositive, claim: EXACT } },
};

type Lists = Record<keyof Recurrence, number[]>;

/** A column of the elimination of H: its pivot r, the multiplier β/r, and the multiplier g under that. */
type Column = [r: number, beta: number, g: number];

/**
 * The H with this elimination, whose first `full` columns are bidiagonal. Each s and t passes through `round`,
 * which must err upwards for s and downwards for t, so that no β is less than the one drawn.
 */
function fromElimination(columns: Column[], full: number, round: (x: number, way: number) => number): Lists {
  const h: Lists = { r: columns.map(([r]) => r), s: [], t: [] };
  let g = 0;
  for (const [j, [r, beta, drawn]] of columns.slice(0, -1).entries()) {
    const s = j <= full ? beta || r : round(beta + r * (j > full + 1 ? 1 + g : g), 1);
    g = j < full || (j > full && beta === 0) ? 0 : j === full ? drawn || 1 : drawn;
    h.s.push(s);
    h.t.push(j <= full ? round(g * s, -1) : Math.max(s, round(s + g * beta, -1)));
  }
  h.t.pop();
  return h;
}

const exact = (x: number): number => x;
const outwards = (x: number, way: number): number => (x === 0 ? 0 : stepUlps(x, 4 * way));

function eliminations(column: fc.Arbitrary<Column>, round: typeof outwards): Shapes<Lists>[string] {
  return ({ n }) =>
    fc
      .tuple(listOfLength(n, column), fc.oneof({ weight: 3, arbitrary: fc.constant(0) }, fc.nat(n)))
      .map(([columns, full]) => fromElimination(columns, full, round));
}

const moderate = scaled(-2, 2);
const random = eliminations(fc.tuple(moderate, moderate, moderate), outwards);
const thirds = fc.integer({ min: 1, max: 3 }).map((k) => 3 * k);

/** Totally nonnegative recurrences. */
export const recurrenceShapes: Shapes<Lists> = {
  /** Rich in zero multipliers. */
  integers: eliminations(fc.tuple(fc.integer({ min: 1, max: 4 }), fc.nat(3), fc.nat(2)), exact),
  /** A β is exactly 0, by way of a g that no binary arithmetic holds. */
  thirds: eliminations(
    fc.tuple(
      thirds,
      sometimesZero(thirds),
      fc.nat(5).map((k) => k / 3),
    ),
    Math.round,
  ),
  random,
  graded: eliminations(fc.tuple(scaled(-12, 12), scaled(-12, 12), scaled(-12, 12)), outwards),
  /** Each β is a small difference of large terms. */
  cancelling: eliminations(fc.tuple(moderate, scaled(-52, -8), sometimesZero(moderate)), outwards),
  wide: (scope) =>
    fc
      .tuple(random(scope), listOfLength(scope.n, powerOfTwo(scope.binades / (2 * scope.n))))
      .map(([h, scales]) => {
        const byColumn = (list: number[]): number[] => list.map((x, j) => x * scales[j]);
        return { r: byColumn(h.r), s: byColumn(h.s), t: byColumn(h.t) };
      }),
};

/** Nonnegative recurrences on either side of total nonnegativity. */
export const undecidedRecurrenceShapes: Shapes<Lists> = {
  "any-integers": ({ n }) =>
    fc.record({
      r: listOfLength(n, fc.integer({ min: 1, max: 2 })),
      s: listOfLength(n - 1, fc.nat(6)),
      t: listOfLength(Math.max(n - 2, 0), fc.nat(6)),
    }),
  "one-ulp-off": (scope) =>
    fc.tuple(recurrenceShapes.thirds(scope), fc.nat(scope.n), fc.constantFrom(-1, 1)).map(([h, at, way]) => ({
      ...h,
      s: h.s.map((x, j) => (j === at ? stepUlps(x, way) : x)),
    })),
};
