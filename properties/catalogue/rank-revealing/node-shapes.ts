/** Nodes in any order and of any sign, for the Cauchy and Vandermonde matrices that are not totally positive. */
import fc from "fast-check";
import { mapValues } from "../../../core/record.js";
import { FIRST_DRAWS } from "../../generators/draws.js";
import { nodeShapes } from "../../generators/nodes.js";
import { listOfLength, scaled, signed, stepUlps } from "../../generators/numbers.js";
import { chainShapes, type Shapes } from "../../generators/shapes.js";
import { anySize, moderate, type ShapesByDemand, spread } from "./demands.js";

export interface CauchyNodes {
  readonly x: number[];
  readonly y: number[];
  readonly left?: number[];
  readonly right?: number[];
}

/** Shuffled, some negated and, if they may, some repeated. */
function scrambled(nodes: number[], mayRepeat = true): fc.Arbitrary<number[]> {
  const n = nodes.length;
  return fc
    .tuple(fc.shuffledSubarray(nodes, { minLength: n }), listOfLength(n, fc.nat(mayRepeat ? 30 : 29)))
    .map(([shuffled, draws]) =>
      draws.map((draw, i) => (draw === 30 ? shuffled[0] : draw >= 20 ? 0 - shuffled[i] : shuffled[i])),
    );
}

/** A sum that would be zero is moved by an ulp, next to the pole. */
function offPole(node: number, taken: readonly number[]): number {
  return taken.includes(-node) ? offPole(stepUlps(node, 1), taken) : node;
}

/** Half get scales over 30 decades. */
function sometimesScaled(shapes: Shapes<CauchyNodes>, isSymmetric = false): Shapes<CauchyNodes> {
  return chainShapes(shapes, (nodes, { n, binades }) => {
    const scales = spread(n, Math.min(50, binades / 4));
    return fc
      .tuple(fc.boolean(), scales, scales)
      .map(([isScaled, left, right]) =>
        isScaled ? { ...nodes, left, right: isSymmetric ? left : right } : nodes,
      );
  });
}

/** From the shapes of the totally positive matrices. */
export function cauchyShapes(positive: Shapes<CauchyNodes>): ShapesByDemand<CauchyNodes> {
  const anyOrder = chainShapes(positive, ({ x, y }) =>
    fc
      .tuple(scrambled(x), scrambled(y))
      .map(([xs, ys]) => ({ x: xs, y: ys.map((node) => offPole(node, xs)) })),
  );
  const distinct = chainShapes(positive, ({ x, y }) =>
    fc.tuple(scrambled(x, false), scrambled(y, false)).map(([xs, ys]) => {
      const kept: number[] = [];
      for (const node of ys) kept.push(offPole(node, [...xs, ...kept.map((other) => -other)]));
      return { x: xs, y: kept };
    }),
  );
  // The nodes y are not 0 and differ in size, so no sum is 0 once a repeated node takes the sign of its first copy.
  const symmetric = chainShapes(positive, ({ y }) =>
    scrambled(y).map((nodes) => {
      const x = nodes.map((node) => nodes.find((other) => Math.abs(other) === Math.abs(node)) ?? node);
      return { x, y: x };
    }),
  );
  const rectangular = chainShapes(sometimesScaled(anyOrder), ({ x, y, left, right }, { n }) =>
    anySize(n).map(({ rows, columns }) => ({
      x: x.slice(0, rows),
      y: y.slice(0, columns),
      ...(left && { left: left.slice(0, rows), right: right?.slice(0, columns) }),
    })),
  );
  const any: Shapes<CauchyNodes> = mapValues(
    anyOrder,
    (draw, name) => (scope) => (scope.draws === FIRST_DRAWS ? draw(scope) : rectangular[name](scope)),
  );
  return {
    any,
    square: sometimesScaled(anyOrder),
    nonsingular: sometimesScaled(distinct),
    symmetric: sometimesScaled(symmetric, true),
  };
}

/** At and beside 0 and ±1, where a transform by the roots of unity would break down. */
const special = fc.oneof(
  moderate,
  fc.constantFrom(0, 1, -1),
  signed(signed(scaled(-52, -10)).map((gap) => 1 + gap)),
);

/** Square or tall. */
export const vandermondeShapes: Shapes<{ nodes: number[]; degree: number }> = chainShapes(
  {
    ...chainShapes(nodeShapes({ from: 0 }), (nodes) => scrambled(nodes)),
    "near-ones": ({ n }) => listOfLength(n, special),
  },
  (nodes, { n }) => anySize(n).map(({ columns }) => ({ nodes, degree: columns - 1 })),
);
