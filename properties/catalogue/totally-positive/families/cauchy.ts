import * as v from "valibot";
import { LastbitError } from "../../../../core/error.js";
import { mapValues } from "../../../../core/record.js";
import { requireLength } from "../../../../core/size.js";
import { scaledMatrix } from "../../../../oracle/rank-revealing/definitions.js";
import { cauchyMatrix } from "../../../../oracle/totally-positive/families/cauchy.js";
import { cauchyLike, cauchySingularValues } from "../../../../src/rank-revealing/sources/cauchy.js";
import { cauchy, cauchyInverse } from "../../../../src/totally-positive/families/cauchy.js";
import { scale } from "../../../../src/totally-positive/updates.js";
import { nodeShapes } from "../../../generators/nodes.js";
import { scaled } from "../../../generators/numbers.js";
import { combineShapes, type Shapes } from "../../../generators/shapes.js";
import { HRA } from "../../declarations/claim.js";
import { about, defineFamily, type Method, type Methods, via } from "../../declarations/family.js";
import { reals } from "../../declarations/schema.js";
import type { Indexed } from "../../matrix/fields.js";
import { matrixProblems } from "../../matrix/problems.js";
import { byDemand, sideOf } from "../../rank-revealing/demands.js";
import { byNodes, increases, RANK_REVEALING, rrdMethods } from "../../rank-revealing/methods.js";
import { cauchyShapes, type CauchyNodes as Nodes } from "../../rank-revealing/node-shapes.js";
import { APPLIED, withEigenvectors } from "../bd-methods.js";

const degree = (): number => 2;
const positive = combineShapes({ x: nodeShapes({ from: 0, degree }), y: nodeShapes({ above: 0, degree }) });

const shapes: Shapes<Nodes> = {
  ...positive,
  // x_0 is negative, and x_0 + y_0 comes as close to 0 as doubles allow.
  "near-the-pole": (scope) =>
    positive
      .random(scope)
      .chain(({ x, y }) => scaled(-52, -2).map((gap) => ({ x: [-y[0] * (1 - gap), ...x.slice(1)], y }))),
};

const isScaled = ({ left, right }: Nodes): boolean => (left ?? right) !== undefined;

/** Scales can put the decomposition out of range, so it is left to them only where nothing else answers. */
function suitsBd(nodes: Nodes, problem: string): boolean {
  const { x, y, left = [], right = [] } = nodes;
  const isPositive = x.length === y.length && increases(x) && increases(y) && x[0] + y[0] > 0;
  if (!isScaled(nodes)) return isPositive;
  const needsSymmetry = matrixProblems[problem].concerns === "eigenvalues";
  return isPositive && needsSymmetry && [...left, ...right].every((factor) => factor > 0);
}

const byBd = via(withEigenvectors, (nodes: Nodes) => {
  const { x, y, left: rows, right: columns } = nodes;
  return isScaled(nodes) ? scale(cauchy(x, y), { rows, columns }) : cauchy(x, y);
});

const closedForm: Method<Nodes> = {
  compute: (nodes) => {
    if (isScaled(nodes))
      throw new LastbitError("unsupported", "the closed form takes neither left nor right");
    return cauchyInverse(nodes.x, nodes.y);
  },
  claim: APPLIED,
};

const whenPositive: Methods<Nodes> = { ...byBd, inverse: { "closed-form": closedForm } };

const byRrd = via(rrdMethods(), ({ x, y, left, right }: Nodes) => cauchyLike(x, y, { left, right }));

const anyNodes: Methods<Nodes> = {
  ...byRrd,
  "singular-values": {
    [RANK_REVEALING]: {
      compute: ({ x, y, left, right }, { indices }: Indexed) =>
        isScaled({ x, y, left, right })
          ? cauchyLike(x, y, { left, right }).singularValues(indices)
          : cauchySingularValues(x, y, indices),
      claim: HRA,
    },
  },
};

const chosen: Methods<Nodes> = mapValues(anyNodes, (general, problem) =>
  problem in whenPositive
    ? byNodes((nodes) => suitsBd(nodes, problem), whenPositive[problem], general)
    : general,
);

export default defineFamily(
  { x: reals, y: reals, left: v.optional(sideOf(reals, "left")), right: v.optional(sideOf(reals, "right")) },
  {
    summary:
      "left_i·right_j/(x_i + y_j), with scales of 1 by default; totally positive for increasing x and y with x_0 + y_0 > 0; spectra and systems for any nodes",
    example: { x: [0, 1, 3], y: [0.5, 2, 4] },
    size: ({ x, y, left = x, right = y }) => {
      requireLength("params.left", left, x.length);
      requireLength("params.right", right, y.length);
      return { rows: x.length, columns: y.length };
    },
    shapes,
    shapesFor: byDemand(cauchyShapes(positive), `/${RANK_REVEALING}`),
    problems: [
      about(matrixProblems, ({ x, y, left, right }) => scaledMatrix(cauchyMatrix(x, y), left, right)),
    ],
    methods: [{ inverse: whenPositive.inverse, "singular-values": chosen["singular-values"] }, byBd],
    laterMethods: [chosen],
  },
);
