import { createReadStream, createWriteStream, statSync } from "node:fs";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { ZipFile } from "yazl";
import { NPY_MAGIC } from "../../formats/npy.js";
import { type Encoder, littleEndianDoubles, type Stack, stacksOf } from "./stacks.js";

/** NumPy's text is UTF-32 of a fixed width. */
const encode: Encoder = (values, { isText, width }) => {
  if (!isText) return littleEndianDoubles(values);
  const bytes = Buffer.alloc(4 * width * values.length);
  for (const [i, value] of values.entries()) {
    for (const [k, character] of [...`${value ?? ""}`].entries())
      bytes.writeUInt32LE(character.codePointAt(0) ?? 0, 4 * (i * width + k));
  }
  return bytes;
};

/** The magic, the version 1.0, the length of the dictionary, and the dictionary, padded to a multiple of 64 bytes. */
function headerOf({ length, shape, isText, width }: Stack): Buffer {
  const dictionary = `{'descr': '${isText ? `<U${width}` : "<f8"}', 'fortran_order': False, 'shape': (${[length, ...shape].join(", ")},), }`;
  const padded = `${dictionary.padEnd(64 * Math.ceil((dictionary.length + 11) / 64) - 11)}\n`;
  return Buffer.from(
    `${NPY_MAGIC}\x01\x00${String.fromCharCode(padded.length & 255, padded.length >> 8)}${padded}`,
    "latin1",
  );
}

async function* npyOf(stack: Stack): AsyncGenerator<Buffer> {
  yield headerOf(stack);
  yield* createReadStream(stack.path);
}

/** The case is the first index. Nothing is compressed or dated, so that the bytes are the same everywhere. */
export async function writeNpz(rows: string, target: string, scratch: string): Promise<void> {
  const archive = new ZipFile();
  const output = archive.outputStream as Readable;
  archive.on("error", (error) => output.destroy(error));
  for (const stack of await stacksOf(rows, scratch, encode)) {
    const size = headerOf(stack).length + statSync(stack.path).size;
    const options = { size, compress: false, mtime: new Date(2000, 0, 1), forceDosTimestamp: true };
    archive.addReadStreamLazy(`${stack.name}.npy`, options, (give) =>
      give(
        null,
        Readable.from(npyOf(stack)).on("error", (error) => output.destroy(error)),
      ),
    );
  }
  archive.end();
  await pipeline(output, createWriteStream(target));
}
