import type { Case } from "../../core/case.js";
import { mapValues } from "../../core/record.js";
import { kindOf } from "../../properties/catalogue/declarations/kind.js";
import { inDoubles, Scalar } from "../../properties/catalogue/declarations/scalar.js";
import { questionOf } from "../../properties/judge/ask.js";
import type { Question } from "../../properties/judge/question.js";

/** A case's fields by name, with reals still apart from integers. */
export type Bindings = Readonly<Record<string, unknown>>;

function bindingsIn(question: Question): Bindings {
  const { family, problem } = question.record;
  return { family, problem, n: question.size.rows, ...question.inputs() };
}

export async function bindingsOf(record: Case): Promise<Bindings> {
  return bindingsIn(await questionOf(record));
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
export async function nativeFields(record: Case, firstIndex: 0 | 1): Promise<Bindings> {
  const question = await questionOf(record);
  const fields = { ...question.family.params, ...question.problem.fields };
  const { outputs } = question.problem;
  return mapValues<unknown, unknown>(
    { ...bindingsIn(question), ...(outputs && { lastbit_outputs: outputs }) },
    (value, name) =>
      Object.hasOwn(fields, name) && kindOf(fields[name]).role === "index" && Array.isArray(value)
        ? value.map((index) => index + firstIndex)
        : inHex(value, record.precision ?? "double"),
  );
}
