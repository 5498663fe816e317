/** An answer in doubles as a file of arrays. */
import { extname } from "node:path";
import { LastbitError } from "../../core/error.js";
import { asComplex, isComplex } from "../../properties/catalogue/answers/spectrum.js";
import { type DoubleArray, hasParts } from "../formats/writers/doubles.js";
import { matOf } from "../formats/writers/mat.js";
import { matrixMarketText } from "../formats/writers/matrix-market.js";
import { npyOf, npzOf } from "../formats/writers/npy.js";

/** The content of a file for the answer to a problem. */
export type ArrayFormat = (answer: unknown, problem: string) => string | Buffer | Promise<Buffer>;

const refusal = (message: string): LastbitError => new LastbitError("invalid-input", message);

function doubleOf(value: unknown, name: string): number {
  if (typeof value === "number" || typeof value === "boolean") return Number(value);
  if (value === "infinity") return Infinity;
  throw refusal(`${name} is not an array of numbers, so leave out --out`);
}

function arrayOf(tree: unknown, name: string): DoubleArray {
  if (hasParts(tree))
    throw refusal(`${name} has the parts ${Object.keys(tree).join(", ")}, so write .npz or .mat`);
  const shape: number[] = [];
  let values = [tree];
  while (Array.isArray(values[0])) {
    const { length } = values[0];
    if (!values.every((list) => Array.isArray(list) && list.length === length))
      throw refusal(`${name} has lists of unequal lengths, so leave out --out`);
    shape.push(length);
    values = values.flat();
  }
  const part = (key: "re" | "im"): number[] => values.map((value) => doubleOf(asComplex(value)[key], name));
  return { shape, re: part("re"), im: values.some(isComplex) ? part("im") : undefined };
}

/** An array for each part of the answer, or one that is named for the problem. */
function namedArrays(answer: unknown, problem: string): Map<string, DoubleArray> {
  const parts = Object.entries(hasParts(answer) ? answer : { [problem]: answer });
  return new Map(parts.map(([name, part]) => [name.replace(/\W/g, "_"), arrayOf(part, name)]));
}

/** A list becomes a column. */
function rowsOf(answer: unknown, problem: string): (number | { re: number; im: number })[][] {
  const { shape, re, im } = arrayOf(answer, problem);
  if (shape.length > 2 || re.length === 0 || re.includes(Infinity))
    throw refusal(`${problem} is empty, infinite or has over two dimensions, so write .npy or .mat`);
  const [rows = 1, columns = 1] = shape;
  const at = (k: number): number | { re: number; im: number } => (im ? { re: re[k], im: im[k] } : re[k]);
  return Array.from({ length: rows }, (_, i) =>
    Array.from({ length: columns }, (_, j) => at(i * columns + j)),
  );
}

/** Both NumPy and MATLAB read a complex number that ends in j. */
function cellText(value: number | { re: number; im: number }): string {
  if (typeof value === "number") return value.toExponential();
  return `${cellText(value.re)}${value.im < 0 ? "" : "+"}${cellText(value.im)}j`;
}

const FORMATS: Readonly<Record<string, ArrayFormat>> = {
  ".npy": (answer, problem) => npyOf(arrayOf(answer, problem)),
  ".npz": (answer, problem) => npzOf(namedArrays(answer, problem)),
  ".mat": (answer, problem) => matOf(namedArrays(answer, problem)),
  ".mtx": (answer, problem) => matrixMarketText(rowsOf(answer, problem)) as string,
  ".csv": (answer, problem) =>
    rowsOf(answer, problem)
      .map((row) => `${row.map(cellText).join(",")}\n`)
      .join(""),
};

export function arrayFormatOf(path: string): ArrayFormat {
  const format = FORMATS[extname(path).toLowerCase()];
  if (!format) throw refusal(`--out ${path} must end in one of ${Object.keys(FORMATS).join(", ")}`);
  return format;
}
