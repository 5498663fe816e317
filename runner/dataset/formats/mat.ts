import { createReadStream, createWriteStream, statSync } from "node:fs";
import { pipeline } from "node:stream/promises";
import { LastbitError } from "../../../core/error.js";
import { placesByColumns } from "../../formats/array.js";
import { CLASS, ELEMENT } from "../../formats/mat.js";
import { littleEndianDoubles } from "../../formats/writers/doubles.js";
import { element, heading, MAT_HEADER, words } from "../../formats/writers/mat.js";
import { type Encoder, type Stack, stacksOf } from "./stacks.js";

const MAX_VARIABLE_BYTES = 2 ** 31 - 1024;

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
  yield MAT_HEADER;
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
export async function writeMat(rows: string, target: string, scratch: string, draws: number): Promise<void> {
  await pipeline(bytesOfFile(await stacksOf(rows, scratch, draws, encode)), createWriteStream(target));
}
