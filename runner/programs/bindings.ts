import type { Complex } from "../../core/answer.js";
import type { Case } from "../../core/case.js";
import { mapValues } from "../../core/record.js";
import { kindOf } from "../../properties/catalogue/declarations/kind.js";
import { inDoubles, Scalar } from "../../properties/catalogue/declarations/scalar.js";
import { hasParts } from "../../properties/catalogue/declarations/schema.js";
import { questionOf } from "../../properties/judge/ask.js";
import type { Question } from "../../properties/judge/question.js";
import { firstIndexIn, type Language } from "./call.js";

/** A case's fields by name, with reals still apart from integers. */
export type Bindings = Readonly<Record<string, unknown>>;

/** The inputs that are written with parts. A program gets each of their numbers as complex. */
function complexInputs({ record, family, problem }: Question): string[] {
  const written: Bindings = { ...record, ...record.params };
  const fields = Object.entries({ ...family.params, ...problem.fields });
  const names = fields.filter(([, field]) => kindOf(field).mayBeComplex).map(([name]) => name);
  return [...names, ...(record.given ?? [])].filter((name) => hasParts(written[name]));
}

function mapLeaves(value: unknown, change: (leaf: Scalar | Complex<Scalar>) => unknown): unknown {
  return Array.isArray(value) ? value.map((item) => mapLeaves(item, change)) : change(value as Scalar);
}

const withParts = (z: Scalar | Complex<Scalar>): Complex<Scalar> =>
  z instanceof Scalar ? { re: z, im: new Scalar(0) } : z;

function bindingsIn(question: Question): Bindings {
  const { family, problem } = question.record;
  const inputs = question.inputs();
  for (const name of complexInputs(question)) inputs[name] = mapLeaves(inputs[name], withParts);
  const sizes = question.family.problemFile?.sizes(question.params as never);
  return { family, problem, n: question.size.rows, ...sizes, ...inputs };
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

/** The real parts as any reals go, and the imaginary parts' bits beside them. */
function complexInHex(value: unknown, type: string): object {
  const [re, im] = (["re", "im"] as const).map((part) =>
    Object(
      inHex(
        mapLeaves(value, (z) => withParts(z)[part]),
        type,
      ),
    ),
  );
  return { ...re, imaginary: im.hex };
}

type Edge = readonly [number, number, Scalar];

/** A matrix with the columns i, j and w. */
function edgeRows(edges: readonly Edge[], firstIndex: 0 | 1): Scalar[][] {
  return edges.map(([i, j, weight]) => [new Scalar(i + firstIndex), new Scalar(j + firstIndex), weight]);
}

/** Python reserves the word `lambda`, and its programs write `lambda_` for it. */
function withPythonNames(bindings: Bindings): Bindings {
  return "lambda" in bindings ? { ...bindings, lambda_: bindings.lambda_ ?? bindings.lambda } : bindings;
}

/** The bindings as the adapters of Python, Octave and Julia read them. */
export async function nativeFields(record: Case, language: Language): Promise<Bindings> {
  const question = await questionOf(record);
  const firstIndex = firstIndexIn(language);
  const fields = { ...question.family.params, ...question.problem.fields };
  const complex = complexInputs(question);
  const { outputs } = question.problem;
  const native = mapValues<unknown, unknown>(
    { ...bindingsIn(question), ...(outputs && { lastbit_outputs: outputs }) },
    (value, name) => {
      const role =
        Object.hasOwn(fields, name) && Array.isArray(value) ? kindOf(fields[name]).role : undefined;
      if (role === "index") return (value as number[]).map((index) => index + firstIndex);
      return (complex.includes(name) ? complexInHex : inHex)(
        role === "edges" ? edgeRows(value as Edge[], firstIndex) : value,
        record.precision ?? "double",
      );
    },
  );
  return language === "python" ? withPythonNames(native) : native;
}
