import fc from "fast-check";
import { mapValues } from "../../../core/record.js";
import { nodeShapes } from "../../generators/nodes.js";
import { scaled, stepUlps } from "../../generators/numbers.js";
import { anyShape, type Scope, type Shapes } from "../../generators/shapes.js";

type Placed<Basis> = Shapes<Basis & { nodes: number[] }>;
type Nodes = (threshold: number, scope: Scope) => fc.Arbitrary<number[]>;

const from = (least: number): Shapes<number[]> => nodeShapes({ from: least, degree: (n) => 2 * n });

/** Moves the first node to the threshold plus a drawn distance. The others stay beyond both. */
function starting(first: (threshold: number) => fc.Arbitrary<number>): Nodes {
  return (threshold, scope) =>
    first(threshold).chain((t) =>
      from(Math.max(t, threshold))
        .random(scope)
        .map((nodes) => nodes.with(0, t)),
    );
}

const ulpsAway = (min: number, max: number): Nodes =>
  starting((threshold) =>
    fc.integer({ min, max }).map((ulps) => (threshold ? stepUlps(threshold, ulps) : ulps)),
  );

const inside: Readonly<Record<string, Nodes>> = {
  ...Object.fromEntries(
    Object.keys(from(0)).map((name): [string, Nodes] => [name, (least, scope) => from(least)[name](scope)]),
  ),
  "near-the-threshold": starting((threshold) =>
    scaled(-52, -1).map((gap) => threshold + Math.abs(threshold) * gap),
  ),
  "ulps-from-the-threshold": ulpsAway(0, 3),
};

const eitherSide: Readonly<Record<string, Nodes>> = {
  random: inside.random,
  "ulps-from-the-threshold": ulpsAway(-2, 1),
  "among-the-zeros": starting((threshold) => scaled(-8, 2).map((gap) => threshold - gap)),
  "any-order": (threshold, scope) =>
    inside
      .random(threshold, scope)
      .chain((nodes) => fc.array(fc.constantFrom(...nodes), { minLength: scope.n, maxLength: scope.n })),
};

/**
 * Nodes for orthogonal polynomials: `inside` the half-line where they are totally positive, up to its very end,
 * and on `eitherSide` of that. `side` is −1 if the half-line runs to the left.
 */
export function thresholdShapes<Basis extends object>(
  bases: Shapes<Basis>,
  threshold: (basis: Basis, n: number) => number,
  side = 1,
): Record<"inside" | "eitherSide", Placed<Basis>> {
  const place = (draw: Nodes) => (scope: Scope) =>
    anyShape(bases, scope).chain((basis) =>
      draw(scope.n > 1 ? side * threshold(basis, scope.n) : 0, scope).map((nodes) => ({
        ...basis,
        nodes: nodes.map((t) => side * t + 0),
      })),
    );
  return { inside: mapValues(inside, place), eitherSide: mapValues(eitherSide, place) };
}
