import { quoted } from "../../properties/catalogue/declarations/names.js";
import { complexEntry, entryCount, fromColumns, type NumericArray, refusal } from "./array.js";
import { isNumberType, type NumberType, numbersIn } from "./binary.js";

export const NPY_MAGIC = "\x93NUMPY";

const AS_DOUBLES = "save it with np.save(file, np.asarray(A, dtype=float))";

export interface NpyArray extends NumericArray {
  /** Of each number, or of each part of a complex one. */
  readonly type: NumberType;
}

function partsOf(bytes: Buffer): { dtype: string; shape: number[]; isByColumns: boolean; data: Buffer } {
  if (bytes.length < 12 || bytes.toString("latin1", 0, 6) !== NPY_MAGIC)
    throw refusal("this is not a whole .npy array");
  const [start, length] = bytes[6] === 1 ? [10, bytes.readUInt16LE(8)] : [12, bytes.readUInt32LE(8)];
  // The header is a Python dictionary.
  const header = bytes.toString("latin1", start, start + Math.min(length, 2 ** 16));
  const description = /'descr':\s*(?:'([^']*)'|\[)/.exec(header);
  const order = /'fortran_order':\s*(True|False)/.exec(header);
  const lengths = /'shape':\s*\(([\d\s,L]*)\)/.exec(header);
  if (!description || !order || !lengths) throw refusal("the .npy header is damaged");

  const [, dtype = "records"] = description;
  const shape = (lengths[1].match(/\d+/g) ?? []).map(Number);
  return { dtype, shape, isByColumns: order[1] === "True", data: bytes.subarray(start + length) };
}

/** The one word of ASCII that an array of bytes or of text holds. */
export function wordInNpy(bytes: Buffer): string | undefined {
  const { dtype, data } = partsOf(bytes);
  return /^.[SU]/.test(dtype) ? data.toString("latin1", 0, 100).replaceAll("\0", "") : undefined;
}

export function readNpy(bytes: Buffer, mayBeEmpty = false): NpyArray {
  const { dtype, shape, isByColumns, data } = partsOf(bytes);
  if (/^.O/.test(dtype)) throw refusal(`a pickled array of objects is not read; ${AS_DOUBLES}`);
  const [, byteOrder, kind, width] = /^([<>|=])([a-z])(\d+)$/.exec(dtype) ?? [];
  const isComplex = kind === "c";
  const type = isComplex ? `f${Number(width) / 2}` : `${kind}${width}`;
  if (!isNumberType(type)) throw refusal(`an array of dtype ${quoted(dtype)} is not read; ${AS_DOUBLES}`);

  if (mayBeEmpty && shape.includes(0)) return { shape, entries: [], type };
  const count = entryCount(shape);
  const numbers = numbersIn(data, type, isComplex ? 2 * count : count, byteOrder !== ">");
  if (data.length > count * Number(width))
    throw refusal("more data follows the array; np.savez saves several arrays in one file");
  const entries = isComplex
    ? Array.from({ length: count }, (_, i) => complexEntry(numbers[2 * i], numbers[2 * i + 1]))
    : numbers;
  return {
    ...(isByColumns ? fromColumns(shape, entries) : { shape, entries }),
    type,
    isSingle: type === "f4",
  };
}
