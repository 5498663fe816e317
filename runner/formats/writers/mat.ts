import { placesByColumns } from "../array.js";
import { CLASS, ELEMENT, MAT_HEADER_LENGTH } from "../mat.js";
import { type DoubleArray, littleEndianDoubles } from "./doubles.js";

/** After the text come eight unused bytes, the version, and the mark of a little-endian file. */
export const MAT_HEADER: Buffer = Buffer.from(
  `${"MATLAB 5.0 MAT-file, written by lastbit".padEnd(MAT_HEADER_LENGTH - 4)}\x00\x01IM`,
);

const COMPLEX_FLAG = 0x800;

export function words(...values: number[]): Buffer {
  const bytes = Buffer.allocUnsafe(4 * values.length);
  for (const [i, value] of values.entries()) bytes.writeUInt32LE(value, 4 * i);
  return bytes;
}

export function element(type: number, data: Buffer): Buffer {
  return Buffer.concat([words(type, data.length), data], 8 + 8 * Math.ceil(data.length / 8));
}

/** The start of an array whose content, of `length` bytes, is to follow. */
export function heading(kind: number, shape: readonly number[], name: string, length: number): Buffer {
  const parts = Buffer.concat([
    element(ELEMENT.uint32, words(kind, 0)),
    element(ELEMENT.int32, words(...shape)),
    element(ELEMENT.int8, Buffer.from(name)),
  ]);
  return Buffer.concat([words(ELEMENT.matrix, parts.length + length), parts]);
}

/** A list becomes a column. */
function variable(name: string, { shape, re, im }: DoubleArray): Buffer {
  const places = placesByColumns(shape);
  const parts = (im ? [re, im] : [re]).map((part) =>
    element(ELEMENT.double, littleEndianDoubles(places.map((place) => part[place]))),
  );
  const content = Buffer.concat(parts);
  const dimensions = [...shape, 1, 1].slice(0, Math.max(2, shape.length));
  return Buffer.concat([
    heading(CLASS.double | (im ? COMPLEX_FLAG : 0), dimensions, name, content.length),
    content,
  ]);
}

export function matOf(arrays: ReadonlyMap<string, DoubleArray>): Buffer {
  return Buffer.concat([MAT_HEADER, ...[...arrays].map(([name, array]) => variable(name, array))]);
}
