/**
 * What an instance offers through getters, as ml-matrix's decompositions do their factors. One that refuses may not be
 * needed, so it gives `{ getterThrew }`, which is a fault only if that part is read.
 */
function offered(instance: object): [string, unknown][] {
  const prototype = Object.getPrototypeOf(instance);
  if (prototype === null || Object.getPrototypeOf(prototype) === null) return [];
  return Object.entries(Object.getOwnPropertyDescriptors(prototype)).flatMap(
    ([name, { get }]): [string, unknown][] => {
      try {
        const value = get?.call(instance);
        return isList(value) ? [[name, value]] : [];
      } catch (thrown) {
        return [[name, { getterThrew: String(thrown) }]];
      }
    },
  );
}

const isList = (value: unknown): value is Iterable<unknown> =>
  typeof value === "object" && value !== null && Symbol.iterator in value;

/** Typed arrays, other iterables and the matrices of ml-matrix and mathjs as plain lists, which is how a case holds them. */
export function plain(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (isList(value)) {
    const { to2DArray, toArray } = value as { to2DArray?: () => unknown[]; toArray?: () => unknown[] };
    return Array.from((to2DArray ?? toArray)?.call(value) ?? value, plain);
  }
  return Object.fromEntries(
    [...Object.entries(value), ...offered(value)].map(([key, child]) => [key, plain(child)]),
  );
}
