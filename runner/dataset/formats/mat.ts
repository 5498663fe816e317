import { createReadStream, createWriteStream, statSync } from "node:fs";
import { pipeline } from "node:stream/promises";
import { LastbitError } from "../../../core/error.js";
import { placesByColumns } from "../../formats/array.js";
import { CLASS, ELEMENT, MAT_HEADER_LENGTH } from "../../formats/mat.js";
import { type Encoder, littleEndianDoubles, type Stack, stacksOf } from "./stacks.js";

const MAX_VARIABLE_BYTES = 2 ** 31 - 1024;

function words(...values: number[]): Buffer {
  const bytes = Buffer.allocUnsafe(4 * values.length);
  for (const [i, value] of values.entries()) bytes.writeUInt32LE(value, 4 * i);
  return bytes;
}

function element(type: number, data: Buffer): Buffer {
  return Buffer.concat([words(type, data.length), data], 8 + 8 * Math.ceil(data.length / 8));
}

/** The start of an array whose content, of `length` bytes, is to follow. */
function heading(kind: number, shape: readonly number[], name: string, length: number): Buffer {
  const parts = Buffer.concat([
    element(ELEMENT.uint32, words(kind, 0)),
    element(ELEMENT.int32, words(...shape)),
    element(ELEMENT.int8, Buffer.from(name)),
  ]);
  return Buffer.concat([words(ELEMENT.matrix, parts.length + length), parts]);
}

function textCell(text: string): Buffer {
  const content = element(ELEMENT.utf16, Buffer.from(text, "utf16le"));
  return Buffer.concat([
    heading(CLASS.char, [Math.sign(text.length), text.length], "", content.length),
    content,
  ]);
}

const encode: Encoder = (values, { shape, isText }) => {
  const byColumns = placesByColumns(shape).map((place) => values[place]);
  return isText
    ? Buffer.concat(byColumns.map((value) => textCell(`${value ?? ""}`)))
    : littleEndianDoubles(byColumns);
};

async function* bytesOfFile(stacks: readonly Stack[]): AsyncGenerator<Buffer> {
  // After the text come eight unused bytes, the version, and the mark of a little-endian file.
  yield Buffer.from(`${"MATLAB 5.0 MAT-file, written by lastbit".padEnd(MAT_HEADER_LENGTH - 4)}\x00\x01IM`);
  for (const { name, length, shape, isText, path } of stacks) {
    const { size } = statSync(path);
    if (size > MAX_VARIABLE_BYTES)
      throw new LastbitError("too-large", `${name} is past the 2 GB of a variable in a MAT-file; write .npz`);
    const dimensions = [...(shape.length > 0 ? shape : [1]), length];
    const tag = isText ? words() : words(ELEMENT.double, size);
    yield Buffer.concat([
      heading(isText ? CLASS.cell : CLASS.double, dimensions, name, tag.length + size),
      tag,
    ]);
    yield* createReadStream(path);
  }
}

/** The case is the last index, as is usual in MATLAB, and text is in cell arrays. */
export async function writeMat(rows: string, target: string, scratch: string): Promise<void> {
  await pipeline(bytesOfFile(await stacksOf(rows, scratch, encode)), createWriteStream(target));
}
