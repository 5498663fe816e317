import { LastbitError } from "../../core/error.js";
import { mapValues } from "../../core/record.js";

/** What the names of a formula stand for. */
export interface Bindings<T> {
  /** Indices, orders and other integers. */
  readonly integers?: Readonly<Record<string, number>>;
  readonly scalars?: Readonly<Record<string, T>>;
  readonly lists?: Readonly<Record<string, readonly T[]>>;
  /** The index of a list's first element: 0 unless given. */
  readonly indexBase?: number;
}

/** A value, or a list of values, for each name of a formula. */
export type Values<Given> = Readonly<Record<string, Given | readonly Given[]>>;

/** Sorts values by their kind. A `number` that is an integer can then serve as an index. */
export function bindingsOf<Given, T>(values: Values<Given>, convert: (value: Given) => T): Bindings<T> {
  const integers: [string, number][] = [];
  const scalars: [string, T][] = [];
  const lists: [string, T[]][] = [];
  for (const [name, value] of Object.entries(values)) {
    if (Array.isArray(value)) lists.push([name, value.map(convert)]);
    else if (Number.isSafeInteger(value)) integers.push([name, value as number]);
    else scalars.push([name, convert(value as Given)]);
  }
  return {
    integers: Object.fromEntries(integers),
    scalars: Object.fromEntries(scalars),
    lists: Object.fromEntries(lists),
  };
}

/** The same values in another arithmetic. */
export function mapBindings<From, To>(bindings: Bindings<From>, convert: (x: From) => To): Bindings<To> {
  const lists = mapValues(bindings.lists ?? {}, (list) => list.map((x) => convert(x)));
  return { ...bindings, scalars: mapValues(bindings.scalars ?? {}, (x) => convert(x)), lists };
}

export function withScalar<T>(bindings: Bindings<T>, name: string, value: T): Bindings<T> {
  const { [name]: _replaced, ...integers } = bindings.integers ?? {};
  return { ...bindings, integers, scalars: { ...bindings.scalars, [name]: value } };
}

export function bound<V>(table: Readonly<Record<string, V>> | undefined, name: string): V {
  if (table && Object.hasOwn(table, name)) return table[name];
  throw new LastbitError("invalid-input", `"${name}" has no value`);
}

export function elementOf<T>({ lists, indexBase: base = 0 }: Bindings<T>, name: string, index: number): T {
  const list = bound(lists, name);
  if (index >= base && index < base + list.length) return list[index - base];
  const range =
    list.length === 0 ? "is empty" : `runs from ${name}[${base}] to ${name}[${base + list.length - 1}]`;
  throw new LastbitError("invalid-input", `${name}[${index}] is out of range: ${name} ${range}`);
}
