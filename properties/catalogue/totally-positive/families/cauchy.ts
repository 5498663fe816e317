import fc from "fast-check";
import { requireLength } from "../../../../core/size.js";
import { cauchyMatrix } from "../../../../oracle/totally-positive/families/cauchy.js";
import { cauchySingularValues } from "../../../../src/rank-revealing/sources/cauchy.js";
import { cauchy, cauchyInverse } from "../../../../src/totally-positive/families/cauchy.js";
import { nodeShapes } from "../../../generators/nodes.js";
import { listOfLength, scaled, stepUlps } from "../../../generators/numbers.js";
import { chainShapes, combineShapes, type Shapes } from "../../../generators/shapes.js";
import { HRA } from "../../declarations/claim.js";
import { about, defineFamily, type Method, via } from "../../declarations/family.js";
import { reals } from "../../declarations/schema.js";
import { type Indexed, pickIndices } from "../../matrix/fields.js";
import { matrixProblems } from "../../matrix/problems.js";
import { APPLIED, withEigenvectors } from "../bd-methods.js";

type Nodes = { x: number[]; y: number[] };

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

/** Shuffled, some negated and some repeated. A sum that would be zero is moved by an ulp, next to the pole. */
const anyOrder = chainShapes<Nodes, Nodes>(positive, ({ x, y }, { n }) => {
  const scrambled = (nodes: number[]): fc.Arbitrary<number[]> =>
    fc
      .tuple(fc.shuffledSubarray(nodes, { minLength: n }), listOfLength(n, fc.nat(30)))
      .map(([shuffled, draws]) =>
        draws.map((draw, i) => (draw === 30 ? shuffled[0] : draw >= 20 ? 0 - shuffled[i] : shuffled[i])),
      );
  return fc.tuple(scrambled(x), scrambled(y)).map(([xs, ys]) => {
    const offPole = (node: number): number => (xs.includes(-node) ? offPole(stepUlps(node, 1)) : node);
    return { x: xs, y: ys.map(offPole) };
  });
});

function isTotallyPositive({ x, y }: Nodes): boolean {
  const increases = (nodes: number[]): boolean => nodes.every((node, i) => i === 0 || nodes[i - 1] < node);
  return increases(x) && increases(y) && x[0] + y[0] > 0;
}

const byBd = via(withEigenvectors, ({ x, y }: Nodes) => cauchy(x, y));

const singularValueRoutes = {
  bd: byBd["singular-values"].bd,
  "rank-revealing": {
    compute: ({ x, y }: Nodes, fields: Indexed) => pickIndices(cauchySingularValues(x, y), fields),
    claim: HRA,
  },
};

const byNodes: Method<Nodes> = {
  compute: (nodes, fields, onChoice) => {
    const name = isTotallyPositive(nodes) ? "bd" : "rank-revealing";
    onChoice?.(name);
    return singularValueRoutes[name].compute(nodes, fields);
  },
  claim: HRA,
  representations: singularValueRoutes.bd.representations,
};

export default defineFamily(
  { x: reals, y: reals },
  {
    summary:
      "1/(x_i + y_j); totally positive for increasing x and y with x_0 + y_0 > 0; singular values for any nodes",
    example: { x: [0, 1, 3], y: [0.5, 2, 4] },
    size: ({ x, y }) => {
      requireLength("params.y", y, x.length);
      return x.length;
    },
    shapes,
    shapesFor: { "singular-values/rank-revealing": anyOrder },
    problems: [about(matrixProblems, ({ x, y }) => cauchyMatrix(x, y))],
    methods: [
      { inverse: { "closed-form": { compute: ({ x, y }) => cauchyInverse(x, y), claim: APPLIED } } },
      { "singular-values": { "by-nodes": byNodes, ...singularValueRoutes } },
      byBd,
    ],
  },
);
