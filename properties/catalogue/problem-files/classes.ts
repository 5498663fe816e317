/** The classes of a problem file's matrices: what belongs to each, how it is drawn, and how it is moved within it. */
import fc from "fast-check";
import { LastbitError } from "../../../core/error.js";
import { flatten, transposed } from "../../../core/lists.js";
import { mapValues } from "../../../core/record.js";
import { requireDefinite } from "../../../oracle/complex/factors.js";
import { matrixOf } from "../../../oracle/complex/matrix.js";
import { partsOf } from "../../../oracle/complex/value.js";
import { termOf } from "../../../oracle/expressions/arithmetic.js";
import { eigenvalues, isSemidefinite } from "../../../oracle/expressions/functions.js";
import { sign, sum } from "../../../oracle/numbers/arithmetic.js";
import { Rational } from "../../../oracle/numbers/real.js";
import { gridOf, scaled, sometimesZero } from "../../generators/numbers.js";
import { isZero, subtract } from "../answers/exact.js";
import { adjoint, type Grid, times } from "../answers/grids.js";
import type { HardCases } from "../declarations/family.js";
import type { ExactGrid } from "../functions/forward.js";
import { hermitianPart, scaledBy } from "../functions/ladders.js";
import { filled, picked, semidefinite, sheared, shifted, skew, small, upper } from "../functions/shapes.js";
import { mapGrid, type Shape, upTo } from "../matrix/classes/blueprint.js";
import type { Symmetry } from "../matrix/classes/names.js";
import { conditioned, triangleOf } from "../matrix/classes/spectra.js";

export interface InputClass {
  readonly symmetry: Symmetry;
  /** Where they are not those of `dense`. */
  readonly shapes?: HardCases["shapes"];
  readonly isRealOnly?: true;
  /** Throws for a square matrix that is not of the class. */
  readonly require?: (a: ExactGrid) => void;
  /** From any direction, one of about its size that stays in the class. */
  readonly direction?: (e: ExactGrid) => ExactGrid;
}

function requiring(words: string, holds: (a: ExactGrid) => boolean): (a: ExactGrid) => void {
  return (a) => {
    if (!holds(a)) throw new LastbitError("outside-domain", `the matrix must be ${words}`);
  };
}

/** E·Eᴴ/√n, to within a factor of two. */
const semidefiniteDirection = (e: ExactGrid): ExactGrid =>
  scaledBy(times(e, adjoint(e)), Rational.ONE.scaled(-Math.floor(Rational.of(e.length).binade / 2)));

function triangular(side: "upper" | "lower"): InputClass {
  const isOutside = (i: number, j: number): boolean => (side === "upper" ? i > j : i < j);
  const cut = (a: number[][]): number[][] => mapGrid(a, (x, i, j) => (isOutside(i, j) ? 0 : x));
  const factor = (a: number[][]): number[][] =>
    side === "upper" ? triangleOf(a) : transposed(triangleOf(a));
  return {
    symmetry: "none",
    // A complex class mixes the lines of the shapes of its own names, which would fill the triangle.
    shapes: (_, usual) => ({
      ...mapValues(
        picked(usual, "sparse", "banded"),
        (shape) => (blueprint: never) => shape(blueprint).map(cut),
      ),
      whole: (blueprint: never) => usual.integers(blueprint).map(cut),
      factor: (blueprint: never) => usual.conditioned(blueprint).map(factor),
      "ill-conditioned-factor": (blueprint: never) => usual["ill-conditioned"](blueprint).map(factor),
      "graded-factor": (blueprint: never) => usual.graded(blueprint).map(factor),
    }),
    require: requiring(`${side} triangular`, (a) =>
      a.every((row, i) => row.every((x, j) => !isOutside(i, j) || isZero(x))),
    ),
    direction: (e) => e.map((row, i) => row.map((x, j) => (isOutside(i, j) ? Rational.ZERO : x))),
  };
}

const stableShapes: Readonly<Record<string, Shape>> = {
  whole: (blueprint) => sheared(blueprint, upper(blueprint, fc.integer({ min: -4, max: -1 }), upTo(1))),
  dissipative: (blueprint) =>
    fc
      .tuple(conditioned(blueprint, "definite"), filled(blueprint).map(skew))
      .map(([loss, turn]) => mapGrid(turn, (x, i, j) => x - loss[i][j])),
  "lightly-damped": (blueprint) =>
    fc.tuple(filled(blueprint).map(skew), small(blueprint, 4, 10, 20)).map(([a, loss]) => shifted(a, -loss)),
  stiff: (blueprint) =>
    upper(
      blueprint,
      scaled(-10, 6).map((rate) => -rate),
      upTo(2),
    ),
};

/** Rates that are cut to multiples of 2⁻²⁴, so that each row sums to exactly 1 in either format. */
function chain(rates: (i: number, j: number, k: number) => number): Shape {
  return ({ k }) =>
    gridOf(k, k, sometimesZero(scaled(-4, -1))).map((weights) => {
      const moves = mapGrid(weights, (x, i, j) =>
        i === j ? 0 : Math.floor((x * rates(i, j, k) * 2 ** 24) / k) / 2 ** 24,
      );
      return moves.map((row, i) =>
        row.with(
          i,
          row.reduce((rest, x) => rest - x, 1),
        ),
      );
    });
}

const stochasticShapes: Readonly<Record<string, Shape>> = {
  mixing: chain(() => 1),
  sticky: chain(() => 2 ** -12),
  "nearly-uncoupled": chain((i, j, k) => (2 * i < k === 2 * j < k ? 1 : 2 ** -14)),
  "birth-and-death": chain((i, j) => Number(Math.abs(i - j) === 1)),
  absorbing: chain((i) => Number(i > 0)),
};

/** Decimals that sum to 1 need not do so once they are rounded. */
const ROW_SUM_SLACK = 2 ** -23;

const definite: InputClass = {
  symmetry: "definite",
  require: (a) => requireDefinite(matrixOf(a)),
  direction: semidefiniteDirection,
};

export const INPUT_CLASSES: Readonly<Record<string, InputClass>> = {
  general: { symmetry: "none" },
  symmetric: {
    symmetry: "indefinite",
    require: requiring("equal to its conjugate transpose", (a) => termOf(a).isHermitian),
    direction: hermitianPart,
  },
  definite,
  "positive-definite": definite,
  semidefinite: {
    symmetry: "definite",
    shapes: (_, usual) => ({ ...usual, semidefinite }),
    require: requiring("positive semidefinite", (a) => isSemidefinite(termOf(a))),
    direction: semidefiniteDirection,
  },
  stable: {
    symmetry: "none",
    shapes: () => stableShapes,
    require: requiring("stable, with every eigenvalue in the open left half-plane", (a) =>
      flatten(eigenvalues(termOf(a)).rows).every((z) => sign(partsOf(z).re) < 0),
    ),
  },
  stochastic: {
    symmetry: "none",
    shapes: () => stochasticShapes,
    isRealOnly: true,
    require: requiring("stochastic, with no negative entry and rows that sum to 1", (a) =>
      (a as Grid).every(
        (row) => row.every((x) => x.sign >= 0) && sum(row).minus(1).abs().compare(ROW_SUM_SLACK) <= 0,
      ),
    ),
    direction: (e) => e.map((row) => row.map((x, j) => subtract(x, row[(j + 1) % row.length]))),
  },
  triangular: triangular("upper"),
  "lower-triangular": triangular("lower"),
};
