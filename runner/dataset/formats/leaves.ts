import { isComplex } from "../../../properties/catalogue/answers/spectrum.js";

export type Value = number | string | boolean | null;

/** One value of a row. `params.nodes[2]` has the name "params_nodes" and the indices [2]. */
export interface Leaf {
  readonly name: string;
  readonly indices: readonly number[];
  readonly value: Value;
}

/** The suffix of the imaginary parts. The real parts keep the name, so that they line up with real values. */
export const IMAGINARY = "_imag";

/** An infinite eigenvalue as a double in the field of this name. It leaves no rest. */
export const infinityIn = (name: string): number => (name.endsWith("Low") ? 0 : Number.POSITIVE_INFINITY);

export function leavesOf(
  tree: unknown,
  name = "",
  indices: readonly number[] = [],
  leaves: Leaf[] = [],
): Leaf[] {
  if (Array.isArray(tree)) {
    for (const [i, part] of tree.entries()) leavesOf(part, name, [...indices, i], leaves);
  } else if (isComplex(tree)) {
    leavesOf(tree.re, name, indices, leaves);
    leavesOf(tree.im, name + IMAGINARY, indices, leaves);
  } else if (typeof tree === "object" && tree !== null) {
    for (const [key, part] of Object.entries(tree))
      leavesOf(part, name === "" ? key : `${name}_${key}`, indices, leaves);
  } else {
    leaves.push({ name, indices, value: tree as Value });
  }
  return leaves;
}
