/** The `dense` matrices that have a rank-revealing decomposition within reach of doubles. */
import fc from "fast-check";
import { transposed } from "../../../core/lists.js";
import { mapValues } from "../../../core/record.js";
import { sum } from "../../../oracle/numbers/arithmetic.js";
import { acyclicRoute, dominantRoute, eliminationRoute } from "../../../src/entries/decompositions.js";
import type { Route } from "../../../src/entries/routes.js";
import type { Rrd } from "../../../src/rank-revealing/rrd.js";
import { unscaled } from "../../../src/rank-revealing/sources/graded.js";
import { doubleAbove } from "../../generators/numbers.js";
import { chainShapes, mapShapes, type Shapes } from "../../generators/shapes.js";
import { via } from "../declarations/family.js";
import { defineStructure, type Entries, type Structure } from "../matrix/structures.js";
import { acyclicShapes } from "./acyclic-shapes.js";
import { byDemand, mapDemands, type ShapesByDemand } from "./demands.js";
import { type Dominant, dominantShapes } from "./dominant-shapes.js";
import { asEntries, gradedShapes } from "./graded-shapes.js";
import { rrdAlgorithms } from "./methods.js";
import { gradedVariants, variantShapes } from "./variants.js";

/** Each diagonal entry is the least in size that leaves its row the drawn margin. Half are transposed. */
function dominantEntries(shapes: Shapes<Dominant>): Shapes<number[][]> {
  return chainShapes(shapes, ({ offDiagonal, margins, signs }) => {
    const diagonal = offDiagonal.map(
      (row, i) => signs[i] * doubleAbove(sum([...row.map(Math.abs), margins[i]])) + 0,
    );
    const entries = offDiagonal.map((row, i) => row.with(i, diagonal[i]));
    return fc.boolean().map((isByColumns) => (isByColumns ? transposed(entries) : entries));
  });
}

function structure(route: Route<Rrd>, shapes: ShapesByDemand<number[][]>): Structure {
  return defineStructure({
    ...route,
    algorithms: rrdAlgorithms(),
    shapes: shapes.square,
    shapesFor: byDemand(shapes),
  });
}

export const denseVariants = {
  methods: via(gradedVariants, ({ entries }: Entries) => unscaled(entries)),
  shapesFor: mapValues(variantShapes, (shapes) => mapShapes(asEntries(shapes), (entries) => ({ entries }))),
};

/** The last takes any matrix, so other structures go before these. */
export const decompositions: readonly Structure[] = [
  structure(acyclicRoute, acyclicShapes),
  structure(dominantRoute, mapDemands(dominantShapes, dominantEntries)),
  structure(eliminationRoute, mapDemands(gradedShapes, asEntries)),
];
