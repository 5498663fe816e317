/** Values as source text, which each language reads back bit for bit and as its adapter would have passed them. */
import { isRecord } from "../../core/record.js";
import type { Language } from "./call.js";

/** An array, as `nativeFields` sends it: row by row. */
interface NativeArray {
  readonly hex: string;
  readonly size: readonly number[];
  readonly type: string;
  readonly imaginary?: string;
}

/** The shortest digits that name the double. Past 2⁵³ they would be read as a long integer, but for the exponent. */
export function numeral(x: number): string {
  if (Object.is(x, -0)) return "-0.0";
  return Math.abs(x) >= 2 ** 53 ? x.toExponential() : String(x);
}

/** Each column is flush right. */
export function alignedRows(rows: readonly (readonly string[])[], separator: string): string[] {
  const widths: number[] = [];
  for (const row of rows)
    for (const [j, cell] of row.entries()) widths[j] = Math.max(widths[j] ?? 0, cell.length);
  return rows.map((row) => row.map((cell, j) => cell.padStart(widths[j])).join(separator));
}

function rowsOf<T>(entries: readonly T[], count: number): T[][] {
  const step = entries.length / count;
  return Array.from({ length: count }, (_, i) => entries.slice(i * step, (i + 1) * step));
}

const onLines = (rows: readonly string[], end = ""): string =>
  rows.length < 2 ? `[${rows.join("")}]` : `[\n${rows.map((row) => `    ${row}${end}\n`).join("")}]`;

/** Nested lists, as in Python and JavaScript. */
function bracketed(cells: readonly string[], [length, ...inner]: readonly number[]): string {
  if (length === undefined) return cells[0];
  if (inner.length === 0) return `[${cells.join(", ")}]`;
  const rows = rowsOf(cells, length);
  const written =
    inner.length === 1
      ? alignedRows(rows, ", ").map((row) => `[${row}]`)
      : rows.map((row) => bracketed(row, inner));
  return onLines(written, ",");
}

const grid = (cells: readonly string[], rows: number): string =>
  onLines(alignedRows(rowsOf(cells, rows), "  "));
const backwards = (size: readonly number[]): string => size.toReversed().join(", ");

interface Syntax {
  readonly text: (text: string) => string;
  readonly array: (cells: readonly string[], size: readonly number[], isSingle: boolean) => string;
  readonly list: (items: readonly string[], areNumbers: boolean) => string;
  readonly record: (members: readonly (readonly [string, string])[]) => string;
  readonly complex: (re: string, im: string) => string;
  /** false, true and nothing. */
  readonly words: readonly [string, string, string];
  readonly infinity: string;
}

const holdsComplex = (cells: readonly string[]): boolean => cells.some((cell) => cell.startsWith("complex"));
const list = (items: readonly string[]): string => `[${items.join(", ")}]`;
const complex = (re: string, im: string): string => `complex(${re}, ${im})`;
const juliaText = (text: string): string => JSON.stringify(text).replaceAll("$", "\\$");

/** Single quotes have no escapes, in Octave as in MATLAB. */
function octaveText(text: string): string {
  const quoted = `'${text.replaceAll("'", "''")}'`;
  const spliced = quoted.replace(/\p{Cc}/gu, (control) => `' char([${[...Buffer.from(control)]}]) '`);
  return spliced === quoted ? quoted : `[${spliced}]`;
}

const SYNTAX: Record<Language, Syntax> = {
  python: {
    text: JSON.stringify,
    array: (cells, size, isSingle) => {
      const type = (holdsComplex(cells) ? ["np.complex128", "np.complex64"] : ["np.float64", "np.float32"])[
        Number(isSingle)
      ];
      return size.length === 0
        ? `${type}(${cells[0]})`
        : `np.array(${bracketed(cells, size)}, dtype=${type})`;
    },
    list,
    record: (members) =>
      `{${members.map(([name, value]) => `${JSON.stringify(name)}: ${value}`).join(", ")}}`,
    complex,
    words: ["False", "True", "None"],
    infinity: "np.inf",
  },
  octave: {
    text: octaveText,
    array: (cells, size, isSingle) => {
      const column =
        size.length === 0 ? cells[0] : cells.length === 0 ? "zeros(0, 1)" : `[${cells.join("; ")}]`;
      const deep = `permute(reshape(${column}, ${backwards(size)}), ${size.length}:-1:1)`;
      const doubles = size.length > 2 ? deep : size.length === 2 ? grid(cells, size[0]) : column;
      const typed = isSingle ? `single(${doubles})` : doubles;
      // Brackets make a real array of complex numbers whose imaginary parts are all zero.
      return cells.length > 0 && cells.every((cell) => /^complex.*,-?0(?:\.0)?\)$/.test(cell))
        ? `complex(${typed})`
        : typed;
    },
    list: (items, areNumbers) => (areNumbers ? `[${items.join("; ")}]` : `{${items.join("; ")}}`),
    // `struct` would spread a cell over an array of structs.
    record: (members) =>
      `struct(${members.map(([name, value]) => `${octaveText(name)}, ${value.startsWith("{") ? `{${value}}` : value}`).join(", ")})`,
    complex: (re, im) => `complex(${re},${im})`,
    words: ["false", "true", "[]"],
    infinity: "Inf",
  },
  julia: {
    text: juliaText,
    array: (cells, size, isSingle) => {
      const type = `${holdsComplex(cells) ? "ComplexF" : "Float"}${isSingle ? 32 : 64}`;
      if (size.length === 0) return `${type}(${cells[0]})`;
      const flat = type + list(cells);
      if (size.length === 1) return flat;
      if (size.length === 2 && size[1] === 1) return `reshape(${flat}, ${size[0]}, 1)`;
      return size.length === 2
        ? type + grid(cells, size[0])
        : `permutedims(reshape(${flat}, ${backwards(size)}), ${size.length}:-1:1)`;
    },
    list,
    record: (members) =>
      `(; ${members.map(([name, value]) => `${/^[A-Za-z]\w*$/.test(name) ? `${name} =` : `Symbol(${juliaText(name)}) =>`} ${value}`).join(", ")})`,
    complex,
    words: ["false", "true", "nothing"],
    infinity: "Inf",
  },
  javascript: {
    text: JSON.stringify,
    array: bracketed,
    list,
    record: (members) =>
      `{ ${members.map(([name, value]) => `${/^[A-Za-z]\w*$/.test(name) ? name : `[${JSON.stringify(name)}]`}: ${value}`).join(", ")} }`,
    complex: (re, im) => `{ re: ${re}, im: ${im} }`,
    words: ["false", "true", "null"],
    infinity: "Infinity",
  },
};

const isComplex = (value: unknown): value is { re: number; im: number } =>
  isRecord(value) && typeof value.re === "number" && typeof value.im === "number";

/** The dimensions of a regular array of numbers; undefined for anything else. */
function sizeOf(value: unknown): number[] | undefined {
  if (typeof value === "number" || isComplex(value)) return [];
  if (!Array.isArray(value) || value.length === 0) return undefined;
  const [first, ...others] = value.map(sizeOf);
  return first && others.every((size) => `${size}` === `${first}`) ? [value.length, ...first] : undefined;
}

/** A plain number is an integer, but in an answer and in JavaScript, where it is a real and lists of them are arrays. */
export function literal(value: unknown, language: Language, isAnswer = false): string {
  const syntax = SYNTAX[language];
  const write = (part: unknown): string => literal(part, language, isAnswer);
  if (typeof value === "string") return syntax.text(value);
  if (typeof value === "number") return numeral(value).replace("Infinity", syntax.infinity);
  if (typeof value === "boolean") return syntax.words[Number(value)];
  if (isComplex(value)) return syntax.complex(write(value.re), write(value.im));
  if (Array.isArray(value)) {
    const size = isAnswer || language === "javascript" ? sizeOf(value) : undefined;
    if (!size) return syntax.list(value.map(write), value.every(Number.isFinite));
    const cells = value.flat(size.length).map(write);
    return language === "python" ? `np.array(${bracketed(cells, size)})` : syntax.array(cells, size, false);
  }
  if (!isRecord(value)) return syntax.words[2];
  if (language === "javascript" || !("hex" in value)) {
    const members = Object.entries(value).filter(([, part]) => part !== undefined);
    return syntax.record(members.map(([name, part]) => [name, write(part)]));
  }
  const { hex, size, type, imaginary } = value as unknown as NativeArray;
  const [res, ims] = [hex, imaginary ?? ""].map(numeralsIn);
  const cells = imaginary === undefined ? res : res.map((re, k) => syntax.complex(re, ims[k]));
  return syntax.array(cells, size, type === "single");
}

function numeralsIn(hex: string): string[] {
  const bytes = Buffer.from(hex, "hex");
  return Array.from({ length: bytes.length / 8 }, (_, k) => numeral(bytes.readDoubleBE(8 * k)));
}
