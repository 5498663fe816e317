import { createReadStream, createWriteStream, statSync } from "node:fs";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { ZipFile } from "yazl";
import { littleEndianDoubles } from "../../formats/writers/doubles.js";
import { npyHeader, STORED } from "../../formats/writers/npy.js";
import { type Encoder, type Stack, stacksOf } from "./stacks.js";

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

function headerOf({ length, shape, isText, width }: Stack): Buffer {
  return npyHeader(isText ? `<U${width}` : "<f8", [length, ...shape]);
}

async function* bytesOf(stack: Stack): AsyncGenerator<Buffer> {
  yield headerOf(stack);
  yield* createReadStream(stack.path);
}

/** The case is the first index. */
export async function writeNpz(rows: string, target: string, scratch: string, draws: number): Promise<void> {
  const archive = new ZipFile();
  const output = archive.outputStream as Readable;
  archive.on("error", (error) => output.destroy(error));
  for (const stack of await stacksOf(rows, scratch, draws, encode)) {
    const size = headerOf(stack).length + statSync(stack.path).size;
    archive.addReadStreamLazy(`${stack.name}.npy`, { ...STORED, size }, (give) =>
      give(
        null,
        Readable.from(bytesOf(stack)).on("error", (error) => output.destroy(error)),
      ),
    );
  }
  archive.end();
  await pipeline(output, createWriteStream(target));
}
