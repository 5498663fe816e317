import type { Case } from "../../core/case.js";
import { inDoubles, Scalar } from "../../properties/catalogue/declarations/scalar.js";
import { questionOf } from "../../properties/judge/ask.js";

/** A case's fields by name, with reals still apart from integers. */
export type Bindings = Readonly<Record<string, unknown>>;

const INDEX_FIELDS = ["rows", "columns", "indices"];

export async function bindingsOf(record: Case): Promise<Bindings> {
  const question = await questionOf(record);
  const { family, problem } = record;
  return { family, problem, n: question.size.rows, ...question.inputs() };
}

/** The dimensions of a real or of a regular array of reals; undefined for anything else. */
function dimensionsOf(value: unknown): number[] | undefined {
  if (value instanceof Scalar) return [];
  if (!Array.isArray(value)) return undefined;
  if (value.length === 0) return [0];
  const [first, ...others] = value.map(dimensionsOf);
  return first && others.every((size) => `${size}` === `${first}`) ? [value.length, ...first] : undefined;
}

/** Reals go as the bits of doubles, because Octave's JSON reader does not round correctly. */
function inHex(value: unknown, type: string): unknown {
  const size = dimensionsOf(value);
  if (size !== undefined) {
    const entries = [inDoubles(value)].flat(size.length) as number[];
    const bytes = Buffer.alloc(8 * entries.length);
    for (const [i, entry] of entries.entries()) bytes.writeDoubleBE(entry, 8 * i);
    return { hex: bytes.toString("hex"), size, type };
  }
  if (Array.isArray(value)) return value.map((item) => inHex(item, type));
  if (typeof value !== "object" || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([name, item]) => [name, inHex(item, type)]));
}

/** The bindings as the Python and Octave adapters read them. */
export function nativeFields(bindings: Bindings, record: Case, firstIndex: 0 | 1): object {
  const fields = Object.entries(bindings).map(([name, value]) => [
    name,
    INDEX_FIELDS.includes(name) && Array.isArray(value) && value.every(Number.isInteger)
      ? value.map((index) => index + firstIndex)
      : inHex(value, record.precision ?? "double"),
  ]);
  return Object.fromEntries(fields);
}
