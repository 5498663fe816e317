/** The choice of some values or vectors of a spectrum. */
import { type Numbers, plain } from "../core/typed-arrays.js";
import { warnIgnored, warnOfUnread } from "../core/warning.js";
import { requireInteger, requireVector, warnOfExtra } from "./arguments.js";
import { toEntry, type Wide } from "./arithmetic/wide.js";
import { tabulate } from "./tabulate.js";

/** Places in the whole list, from 0 and in any order: `[0, 2]` or `{ indices: [0, 2] }`. Left out, they mean all. */
export type IndexChoice = Numbers | { readonly indices?: Numbers };

/** The choice among the arguments after the matrix. `list.map` passes an index and the list, which choose nothing. */
export function choiceAmong(operation: string, [choice, extra]: readonly unknown[]): IndexChoice | undefined {
  if (typeof choice === "number" && Array.isArray(extra)) return undefined;
  warnOfExtra(operation, extra);
  return choice as IndexChoice | undefined;
}

/** The list that was given, still unchecked. */
export function indicesOf(choice: IndexChoice | undefined): readonly number[] | undefined {
  if (Object(choice) !== choice || Symbol.iterator in Object(choice)) return plain(choice as Numbers);
  warnOfUnread(choice as object, ["indices"]);
  return plain((choice as { indices?: Numbers }).indices);
}

/** The same for a list of values, which is returned whole if what stands in place of a choice is none. */
export function valueIndicesOf(choice: IndexChoice | undefined): readonly number[] | undefined {
  if (typeof choice === "object") return indicesOf(choice ?? undefined) ?? undefined;
  if (choice !== undefined) warnIgnored(`a ${typeof choice} in place of { indices }`);
  return undefined;
}

export function chosenIndices(indices: readonly number[] | undefined, count: number): readonly number[] {
  if (indices === undefined) return tabulate(count, (k) => k);
  requireVector("indices", indices, indices?.length);
  for (const [k, index] of indices.entries()) requireInteger(`indices[${k}]`, index, 0, count - 1);
  return indices;
}

/** The chosen values as zeros and normal doubles. The others need not be in range. */
export function chosenValues(
  values: readonly (Wide | number)[],
  name: string,
  choice?: IndexChoice,
): number[] {
  return chosenIndices(valueIndicesOf(choice), values.length).map((k) => toEntry(values[k], name, k));
}
