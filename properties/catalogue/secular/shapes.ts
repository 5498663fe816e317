/** Hard secular equations, g(λ) = c + Σ z_j²/(d_j − λ), for arrowheads and updates alike. */
import fc from "fast-check";
import {
  listOfLength,
  positiveShapes,
  scaled,
  signed,
  sometimesZero,
  stepUlps,
  withRandomSigns,
} from "../../generators/numbers.js";
import { combineShapes, mapShapes, resized, type Shapes } from "../../generators/shapes.js";

interface Secular {
  readonly poles: number[];
  readonly weights: number[];
  /** Where g is to vanish but for rounding: the family fits its corner or its rho to this point. */
  readonly root?: number;
  /** The corner or rho otherwise. */
  readonly scalar: number;
}

const ordinary = signed(scaled(-2, 2));
const lists = withRandomSigns(positiveShapes(() => 3));
const scalars = mapShapes(
  resized(lists, () => 1),
  ([x]) => x,
);

function drawn(n: number, pole = ordinary, weight = ordinary): fc.Arbitrary<Secular> {
  return fc
    .tuple(listOfLength(n, pole), listOfLength(n, weight), ordinary)
    .map(([poles, weights, scalar]) => ({ poles, weights, scalar }));
}

/** The list with its first entries replaced, as far as it reaches. */
function startingWith(list: readonly number[], head: readonly number[]): number[] {
  return list.map((x, j) => head[j] ?? x);
}

const smallInteger = fc.integer({ min: -3, max: 3 });

/** With n poles. */
const secularShapes: Shapes<Secular> = {
  ...combineShapes<Omit<Secular, "root">>({ poles: lists, weights: lists, scalar: scalars }),
  "close-poles": ({ n }) =>
    fc
      .tuple(ordinary, drawn(n, fc.nat(4 * n), signed(scaled(-60, 0))))
      .map(([x, equation]) => ({ ...equation, poles: equation.poles.map((steps) => stepUlps(x, steps)) })),
  "nearly-singular": ({ n }) => drawn(n).map((equation) => ({ ...equation, root: 0 })),
  // The rest of g vanishes at a pole of tiny weight, so two roots hug it.
  "weak-pole": ({ n }) =>
    fc.tuple(drawn(n), scaled(-90, -40)).map(([equation, weak]) => ({
      ...equation,
      weights: startingWith(equation.weights, [weak]),
      root: equation.poles[0],
    })),
  // Two huge terms that cancel to any depth near the other poles.
  "huge-pair": ({ n, binades }) =>
    fc.tuple(drawn(n), scaled(binades / 16, binades / 6)).map(([equation, far]) => ({
      ...equation,
      poles: startingWith(equation.poles, [far, -far]),
      weights: startingWith(equation.weights, [far * Math.sqrt(far), far * Math.sqrt(far)]),
    })),
  "zero-weights": ({ n }) => drawn(n, sometimesZero(ordinary, n + 2), sometimesZero(ordinary)),
  "repeated-poles": ({ n }) => drawn(n, fc.integer({ min: -n, max: n }), smallInteger),
};

/** Σ z_j²/(d_j − λ) over the poles that are not λ. */
function poleSum({ poles, weights }: Secular, lambda: number): number {
  return poles.reduce(
    (sum, d, j) => (d === lambda ? sum : sum + (weights[j] * weights[j]) / (d - lambda)),
    0,
  );
}

export const arrowheadShapes = mapShapes(
  resized(secularShapes, (n) => n - 1),
  (equation) => {
    const { poles, weights, root, scalar } = equation;
    return {
      diagonal: poles,
      border: weights,
      corner: root === undefined ? scalar : root + poleSum(equation, root),
    };
  },
);

export const updateShapes = mapShapes(secularShapes, (equation) => {
  const { poles, weights, root, scalar } = equation;
  const sum = root === undefined ? 0 : poleSum(equation, root);
  return { diagonal: poles, vector: weights, rho: sum === 0 ? scalar : -1 / sum };
});
