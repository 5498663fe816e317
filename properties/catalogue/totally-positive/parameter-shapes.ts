/** Shapes of the parameters that several families share. `degree` is the power of one that answers grow with. */
import fc from "fast-check";
import { scalarShapes } from "../../generators/nodes.js";
import { scaled, signed } from "../../generators/numbers.js";
import {
  anyShape,
  chainShapes,
  combineShapes,
  mapShapes,
  type Shapes,
  theOrder,
} from "../../generators/shapes.js";

type Degree = (n: number) => number;

export function decreasing(shapes: Shapes<number[]>): Shapes<number[]> {
  return mapShapes(shapes, (nodes) => nodes.toReversed());
}

/** 2^k with |k| ≤ `binades`, which scales a case without rounding it. */
export function powerOfTwo(binades: number): fc.Arbitrary<number> {
  return fc.integer({ min: -Math.floor(binades), max: Math.floor(binades) }).map((k) => 2 ** k);
}

/** r ≥ 0. It is zero in "at-the-ends", together with other parameters, and in "zero" alone. */
export function nonnegativeShapes(degree: Degree): Shapes<number> {
  return { integers: () => fc.nat(20), ...scalarShapes({ from: 0, degree }), zero: () => fc.constant(0) };
}

/** 0 < q < 1. */
export function baseShapesBelowOne(degree: Degree): Shapes<number> {
  return {
    integers: () => fc.integer({ min: 16, max: 63 }).map((m) => m / 64),
    random: () => scaled(-2, -1),
    "just-below-one": () => scaled(-53, -3).map((gap) => 1 - gap),
    tiny: ({ n, binades }) => scaled(-Math.max(1, binades / Math.max(2, degree(n))), -1),
  };
}

/** q > 0. */
export function baseShapes(degree: Degree): Shapes<number> {
  return {
    ...baseShapesBelowOne(degree),
    integers: () => fc.integer({ min: 1, max: 12 }).map((m) => m / 4),
    random: () => scaled(-2, 1),
    "just-above-one": () => scaled(-52, -3).map((gap) => 1 + gap),
    huge: ({ n, binades }) => scaled(0, binades / Math.max(2, degree(n))),
  };
}

type Pair = { n: number; x: number; y: number };

const factor = scalarShapes({ above: 0, degree: (n) => 3 * n });

export const positivePairs: Shapes<Pair> = combineShapes({ n: theOrder, x: factor, y: factor });

export const pairsOfOneSign: Shapes<Pair> = chainShapes(positivePairs, ({ n, x, y }) =>
  fc.constantFrom({ n, x, y }, { n, x: -x, y: -y }),
);

export const pairsOfAnySigns: Shapes<Pair> = {
  "any-signs": (scope) =>
    fc
      .tuple(signed(anyShape(factor, scope)), signed(anyShape(factor, scope)))
      .map(([x, y]) => ({ n: scope.n, x, y })),
};
