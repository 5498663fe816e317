import { buffer } from "node:stream/consumers";
import { ZipFile } from "yazl";
import { NPY_MAGIC } from "../npy.js";
import { type DoubleArray, littleEndianDoubles } from "./doubles.js";

/** Nothing in an archive is compressed or dated, so that the bytes are the same everywhere. */
export const STORED = { compress: false, mtime: new Date(2000, 0, 1), forceDosTimestamp: true };

/** The magic, the version 1.0, the length of the dictionary, and the dictionary, padded to a multiple of 64 bytes. */
export function npyHeader(dtype: string, shape: readonly number[]): Buffer {
  const tuple = shape.length > 0 ? `(${shape.join(", ")},)` : "()";
  const dictionary = `{'descr': '${dtype}', 'fortran_order': False, 'shape': ${tuple}, }`;
  const padded = `${dictionary.padEnd(64 * Math.ceil((dictionary.length + 11) / 64) - 11)}\n`;
  return Buffer.from(
    `${NPY_MAGIC}\x01\x00${String.fromCharCode(padded.length & 255, padded.length >> 8)}${padded}`,
    "latin1",
  );
}

export function npyOf({ shape, re, im }: DoubleArray): Buffer {
  const values = im ? re.flatMap((x, k) => [x, im[k]]) : re;
  return Buffer.concat([npyHeader(im ? "<c16" : "<f8", shape), littleEndianDoubles(values)]);
}

export function npzOf(arrays: ReadonlyMap<string, DoubleArray>): Promise<Buffer> {
  const archive = new ZipFile();
  for (const [name, array] of arrays) archive.addBuffer(npyOf(array), `${name}.npy`, STORED);
  archive.end();
  return buffer(archive.outputStream);
}
