import fc from "fast-check";
import * as exact from "../../../oracle/interpolation/newton.js";
import type { Rational } from "../../../oracle/numbers/real.js";
import * as engine from "../../../src/index.js";
import { signedRows } from "../../../src/totally-positive/decomposable.js";
import { fillNewton } from "../../../src/totally-positive/families/vandermonde.js";
import { alternatingSigns } from "../../../src/totally-positive/signed.js";
import { nodeShapes } from "../../generators/nodes.js";
import { listOfLength, scaled, signed } from "../../generators/numbers.js";
import { anyShape, combineShapes, forProblems, type Shapes } from "../../generators/shapes.js";
import { alternatingVector, signedVector } from "../../generators/vectors.js";
import { EXACT, linearClaim } from "../declarations/claim.js";
import {
  about,
  defineFamily,
  type Method,
  type Methods,
  type Problems,
  via,
} from "../declarations/family.js";
import { reals } from "../declarations/schema.js";
import { rightHandSide } from "../matrix/fields.js";
import { matrixProblems } from "../matrix/problems.js";
import { newFromOldMethods } from "../totally-positive/bd-methods.js";
import { signedMethods } from "../totally-positive/signed-methods.js";
import { NEWTON_PAPER } from "../totally-positive/sources.js";
import * as bounds from "./bounds.js";

interface Nodes<Value = number> {
  nodes: Value[];
}
type Data<Value = number> = Record<"rhs" | "points", Value[]>;

const increasing = nodeShapes({});
const rearranged =
  (rearrange: (nodes: number[]) => fc.Arbitrary<number[]>): Shapes<Nodes>[string] =>
  (scope) =>
    anyShape(increasing, scope)
      .chain(rearrange)
      .map((nodes) => ({ nodes }));

const shapes = combineShapes({ nodes: increasing });
const decreasing = { decreasing: rearranged((nodes) => fc.constant(nodes.toReversed())) };
const anyOrder = {
  ...decreasing,
  shuffled: rearranged((nodes) => fc.shuffledSubarray(nodes, { minLength: nodes.length })),
};
const confluent = rearranged((nodes) =>
  listOfLength(nodes.length, fc.constantFrom(...nodes)).map((picked) => picked.toSorted((a, b) => a - b)),
);

const problems: Problems<Nodes<Rational>> = {
  "divided-differences": {
    summary: "row k holds [t_i … t_{i+k}]f for the values rhs; along equal nodes these are f, f′, f″, …",
    ...rightHandSide,
    truth: ({ nodes }, { rhs }: Data<Rational>) => exact.dividedDifferences(nodes, rhs),
  },
  "barycentric-weights": {
    summary: "1/∏_{k≠j} (t_j − t_k)",
    truth: ({ nodes }) => exact.barycentricWeights(nodes),
  },
  interpolate: {
    summary: "the polynomial through the values rhs, at each of the points",
    ...rightHandSide,
    fields: { rhs: reals, points: reals },
    inputs: ({ rows }, { nodes }: Nodes) => {
      const [least, most] = [Math.min(...nodes), Math.max(...nodes)];
      const beyond = signed(scaled(-52, 2)).map(
        (step) => (step < 0 ? least : most) + step * (most - least || 1),
      );
      const between = scaled(-8, -1).map((part) => least + part * (most - least));
      const point = fc
        .oneof(beyond, between, fc.constantFrom(...nodes))
        .map((x) => (Number.isFinite(x) ? x : 0));
      return fc.record({
        rhs: alternatingVector(rows),
        points: fc.array(point, { minLength: 1, maxLength: 3 }),
      });
    },
    truth: ({ nodes }, { rhs, points }: Data<Rational>) => exact.interpolate(nodes, rhs, points),
  },
  "structured-condition": {
    summary: "bd: how many times a relative change of the nodes can grow in the BD",
    truth: ({ nodes }) => ({ bd: exact.newtonCondition(nodes) }),
  },
};

const alternating: Method<Nodes>["inputs"] = ({ rows }) => alternatingVector(rows).map((rhs) => ({ rhs }));
const ROUNDED_ONCE = bounds.differencesClaim(linearClaim(0, 1, "proved"));
const GAP_PRODUCT = linearClaim(1, 0, "proved");

const ownMethods: Methods<Nodes> = {
  "divided-differences": {
    "double-double": {
      compute: ({ nodes }, { rhs }: Data) => engine.dividedDifferences(nodes, rhs),
      inputs: alternating,
      claim: ROUNDED_ONCE,
    },
  },
  solve: {
    "divided-differences": {
      compute: ({ nodes }, { rhs }: Data) => engine.solve(engine.newton(nodes), rhs),
      inputs: alternating,
      claim: ROUNDED_ONCE,
    },
    "running-bound": {
      compute: ({ nodes }, { rhs }: Data) =>
        engine.newtonCoefficientsWithBounds(engine.newton(nodes).nodes, rhs).coefficients,
      inputs: ({ rows }) => fc.oneof(alternatingVector(rows), signedVector(rows)).map((rhs) => ({ rhs })),
      claim: bounds.runningBoundClaim,
    },
  },
  "barycentric-weights": {
    "closed-form": { compute: ({ nodes }) => engine.barycentricWeights(nodes), claim: GAP_PRODUCT },
  },
  interpolate: {
    barycentric: {
      compute: ({ nodes }, { rhs, points }: Data) => engine.interpolate(nodes, rhs, points),
      claim: bounds.interpolationClaim,
    },
  },
};

const closedForms: Methods<engine.Newton> = {
  bd: {
    bd: { compute: (a) => a.toRows(), claim: linearClaim(0, 1, "proved") },
    doubles: {
      compute: (a) => signedRows(a.rows, (set) => fillNewton(a.nodes, set)),
      claim: bounds.roundingClaim,
    },
  },
  matrix: { "closed-form": { compute: (a) => a.expand(), claim: GAP_PRODUCT } },
  inverse: { "closed-form": { compute: (a) => a.inverse(), claim: GAP_PRODUCT } },
  "is-totally-positive": { "closed-form": { compute: (a) => a.isTotallyPositive(), claim: EXACT } },
  "structured-condition": {
    "closed-form": { compute: (a) => a.structuredCondition(), claim: bounds.perturbationClaim },
  },
};

// Divided differences replace the solver of the decomposition, which is less accurate.
const { solve: _generic, ...borrowed } = signedMethods((n, { nodes }: Nodes) =>
  nodes[1] < nodes[0] ? { columns: alternatingSigns(n) } : {},
);
export default defineFamily(
  { nodes: reals },
  {
    summary: "∏_{k<j} (t_i − t_k), the Newton basis at its distinct nodes; totally positive if they increase",
    source: NEWTON_PAPER,
    example: { nodes: [-1, 0.5, 2] },
    size: ({ nodes }) => nodes.length,
    shapes,
    shapesFor: { "is-totally-positive": { random: shapes.random, ...anyOrder } },
    extremeShapesFor: {
      ...forProblems(Object.keys(borrowed), decreasing),
      ...forProblems(
        [
          "determinant",
          "scaled-determinant",
          "eigenvalues",
          ...Object.keys({ ...ownMethods, ...closedForms }),
        ],
        anyOrder,
      ),
      "divided-differences": { ...anyOrder, confluent },
    },
    problems: [about(matrixProblems, ({ nodes }) => exact.newtonMatrix(nodes)), problems],
    methods: [
      ownMethods,
      via({ ...borrowed, ...closedForms }, ({ nodes }) => engine.newton(nodes)),
      via(newFromOldMethods, ({ nodes }) => engine.newton(nodes).toBd()),
    ],
  },
);
