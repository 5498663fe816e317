import fc from "fast-check";
import * as v from "valibot";
import type { Rows } from "../../../core/answer.js";
import { LastbitError } from "../../../core/error.js";
import { Rational } from "../../../oracle/numbers/real.js";
import { laplacianMatrix } from "../../../oracle/rank-revealing/definitions.js";
import { asymmetryOf } from "../../../src/rank-revealing/sources/entries.js";
import {
  laplacian,
  laplacianFromWeights,
  requireEdges,
} from "../../../src/rank-revealing/sources/laplacian.js";
import { scaled } from "../../generators/numbers.js";
import { chainShapes, mapShapes, type Shapes } from "../../generators/shapes.js";
import { about, defineFamily, via } from "../declarations/family.js";
import { ofKind } from "../declarations/kind.js";
import { givenAt, type Scalar } from "../declarations/scalar.js";
import { integer, listOf, real, realRows } from "../declarations/schema.js";
import { symmetricZShapes } from "../m-matrices/shapes.js";
import { hollowOrder } from "../m-matrices/tables.js";
import { matrixProblems } from "../matrix/problems.js";
import { byDemand } from "./demands.js";
import { dominantShapes } from "./dominant-shapes.js";
import { rrdMethods, YE } from "./methods.js";

type Edge<Weight> = [from: number, to: number, weight: Weight];

interface Graph<Weight> {
  readonly n?: number;
  readonly edges?: Edge<Weight>[];
  readonly weights?: Weight[][];
}

const edge = v.pipe(
  v.custom<[number, number, number | string | undefined]>(
    (input) => Array.isArray(input) && [2, 3].includes(input.length),
    ({ input }) =>
      Array.isArray(input)
        ? `must be [i, j] or [i, j, w], but has ${input.length} entries; a matrix of weights goes in "weights"`
        : "must be a list [i, j] or [i, j, w]",
  ),
  v.tuple([integer(0), integer(0), v.optional(real, 1)]),
);

const edgeList = ofKind(listOf(edge, "edges", 0), {
  depth: 2,
  role: "edges",
  words: "list of rows [i, j, w], or [i, j] for w = 1",
});

function edgesOf<Weight>(weights: Rows<Weight>, isEdge: (weight: Weight) => boolean): Edge<Weight>[] {
  return weights.flatMap((row, i) =>
    row.flatMap((weight, j): Edge<Weight>[] => (i < j && isEdge(weight) ? [[i, j, weight]] : [])),
  );
}

/** Without n, a list that never names vertex 0 may count from 1, which would add a vertex and an eigenvalue 0. */
function vertexCount({ n, edges = [], weights }: Graph<unknown>): number {
  if (weights) return weights.length;
  if (n !== undefined) return n;
  if (edges.some(([i, j]) => i === 0 || j === 0))
    return edges.reduce((count, [i, j]) => Math.max(count, i + 1, j + 1), 0);
  throw new LastbitError(
    "invalid-input",
    "params.n is missing, and no edge has the vertex 0: vertices count from 0",
  );
}

function checkedOrder({ n, edges, weights }: Graph<Scalar>): number {
  const refusal = (message: string): LastbitError => new LastbitError("invalid-input", message);
  if (!edges === !weights) throw refusal("one of params.edges and params.weights is needed, but not both");
  const order = vertexCount({ n, edges, weights });
  if (edges) requireEdges("params.edges", order, edges);
  if (!weights) return order;
  if (hollowOrder("weights", weights) !== (n ?? order))
    throw refusal(`params.n is ${n}, but params.weights has order ${order}`);
  const asymmetry = asymmetryOf(order, (i, j) => {
    const [below, above] = [givenAt(weights, i, j), givenAt(weights, j, i)];
    return below !== above && !Rational.of(below).equals(above);
  });
  if (asymmetry) throw refusal(`params.weights must be symmetric, but ${asymmetry}`);
  return order;
}

const asGraphs = (shapes: Shapes<number[][]>): Shapes<Graph<number>> =>
  mapShapes(shapes, (weights) => ({ n: weights.length, edges: edgesOf(weights, (weight) => weight !== 0) }));

const positive = mapShapes(symmetricZShapes, ({ p }) => p);
const signed = mapShapes(dominantShapes.symmetric, ({ offDiagonal }) => offDiagonal);

const graphs = asGraphs({
  ...positive,
  ...Object.fromEntries(Object.entries(signed).map(([name, draw]) => [`signed-${name}`, draw])),
});

/** A path joins every vertex, and one weak negative edge closes a triangle on it: barely nonsingular. */
const unbalanced = asGraphs(
  chainShapes(positive, (p) =>
    fc
      .tuple(scaled(-130, 0), scaled(-60, 0))
      .map(([weak, link]) =>
        p.map((row, i) =>
          row.map((weight, j) => (i === 0 && j === 2 ? -weak : j === i + 1 ? weight || link : weight)),
        ),
      ),
  ),
);

/** Only a graph with a cycle has an inverse. */
const problems = {
  ...matrixProblems,
  solve: { ...matrixProblems.solve, leastOrder: 3 },
  inverse: { ...matrixProblems.inverse, leastOrder: 3 },
};

export default defineFamily(
  { n: v.optional(integer(1)), edges: v.optional(edgeList), weights: v.optional(realRows) },
  {
    summary:
      "a_ij = −w and a_ii = Σ |w| for a graph on the vertices 0 … n − 1, by its edges or its symmetric matrix of weights, of any signs",
    source: YE,
    example: {
      n: 4,
      edges: [
        [0, 1, 1],
        [1, 2, 1e-30],
        [2, 3, 2],
      ],
    },
    size: checkedOrder,
    shapes: graphs,
    shapesFor: byDemand({ any: graphs, square: graphs, nonsingular: unbalanced, symmetric: graphs }),
    keepsShapes: true,
    problems: [
      about(problems, (graph) =>
        laplacianMatrix(
          vertexCount(graph),
          graph.edges ?? edgesOf(graph.weights ?? [], ({ isZero }) => !isZero),
        ),
      ),
    ],
    methods: [
      via(rrdMethods(), (graph) =>
        graph.weights
          ? laplacianFromWeights(graph.weights)
          : laplacian(vertexCount(graph), graph.edges ?? []),
      ),
    ],
  },
);
