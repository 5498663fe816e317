import { LastbitError } from "../../core/error.js";
import { range } from "../../core/lists.js";
import { evaluateInDoubles } from "../formula/doubles.js";
import { nodesIn } from "../formula/names.js";
import type { Formula } from "../formula/tree.js";
import { type FamilyFormulas, type Integers, integerEnds } from "./formulas.js";
import { drawsFrom, integerChoices } from "./samples.js";

const MAX_LANDMARKS = 32;
/** So many values of an integer parameter are tried in a row, and then these further ones above its least. */
const CONSECUTIVE = 17;
const LEAPS = [24, 33, 64, 101, 1000];
const MIXTURES = 24;
/** The orders at which further integers are tried. */
export const ORDERS_FOR_INTEGERS = [1, 2, 3, 4, 9];
/** The largest order that a number in a file is taken to point at. */
const MAX_LANDMARK_ORDER = 150;

function isConstant(node: Formula): boolean {
  return !["name", "element", "use"].includes(node.kind) && node.operands.every(isConstant);
}

/** The sizes of the constants in a family's formulas, which is where a formula tends to change its behaviour. */
export function landmarksOf({ matrix, bd }: FamilyFormulas): number[] {
  const formulas = [...Object.values(bd ?? {}), ...Object.values(matrix)].flat();
  const constants = formulas
    .flatMap((formula) => (typeof formula === "string" ? [] : nodesIn(formula)))
    .filter(isConstant);
  const landmarks = new Set<number>();
  for (const node of constants) {
    try {
      if (landmarks.size < MAX_LANDMARKS) landmarks.add(Math.abs(evaluateInDoubles(node, {})));
    } catch (error) {
      if (!(error instanceof LastbitError)) throw error;
    }
  }
  return [...landmarks].sort((a, b) => a - b);
}

/** The orders at which an index or n reaches a landmark, and passes it. */
export function landmarkOrders(landmarks: readonly number[]): number[] {
  const orders = landmarks.filter(Number.isInteger).flatMap((c) => [c, c + 1, c + 2]);
  return [...new Set(orders)].filter((n) => n >= 1 && n <= MAX_LANDMARK_ORDER);
}

/** Choices of the integer parameters beyond `integerChoices`: each far on its own, and then all at once. */
export function furtherIntegers(family: FamilyFormulas, landmarks: readonly number[]): Integers[] {
  const near = integerChoices(family, 1).map(({ n: _order, ...integers }) => integers);
  const pools = family.params
    .filter(({ kind }) => kind === "integer")
    .map(({ name, bounds }) => {
      const { low, high } = integerEnds(bounds);
      const values = [
        ...[...range(0, CONSECUTIVE), ...LEAPS].map((step) => low + step),
        ...[0, ...landmarks].flatMap((c) => [-1, 0, 1].flatMap((step) => [c + step, step - c])),
        high,
      ].filter((value) => Number.isSafeInteger(value) && value >= low && value <= high);
      return { name, values: [...new Set(values)].sort((a, b) => a - b) };
    });
  const draw = drawsFrom(1);
  const choices = [
    ...pools.flatMap(({ name, values }) => values.map((value) => ({ ...near[0], [name]: value }))),
    ...range(0, MIXTURES).map(() =>
      Object.fromEntries(pools.map(({ name, values }) => [name, values[draw(values.length)]])),
    ),
  ];
  const distinct = new Map([...near, ...choices].map((choice) => [JSON.stringify(choice), choice]));
  return [...distinct.values()].slice(near.length);
}
