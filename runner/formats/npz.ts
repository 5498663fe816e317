import { once } from "node:events";
import type { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { promisify } from "node:util";
import crc32 from "crc-32";
import yauzl from "yauzl";
import { MAX_BYTES, refusal, tooManyBytes, type Variable } from "./array.js";
import { type NpyArray, readNpy, wordInNpy } from "./npy.js";
import { readScipySparse } from "./scipy-sparse.js";

function damaged(thrown: unknown): never {
  throw refusal(`the zip archive is damaged: ${(thrown as Error).message}`);
}

async function unpacked(archive: yauzl.ZipFile, member: yauzl.Entry): Promise<Buffer> {
  // yauzl stops a member that unpacks to more than it declares.
  if (member.uncompressedSize > MAX_BYTES) throw tooManyBytes("the array unpacks to");
  const open = promisify<yauzl.Entry, Readable>(archive.openReadStream.bind(archive));
  const bytes = await open(member).then(buffer).catch(damaged);
  if (crc32.buf(bytes) >>> 0 !== member.crc32)
    throw refusal("the zip archive is damaged: a checksum is wrong");
  return bytes;
}

export async function readNpz(bytes: Buffer): Promise<Variable[]> {
  const archive = await promisify<Buffer, yauzl.Options, yauzl.ZipFile>(yauzl.fromBuffer)(bytes, {
    lazyEntries: true,
  }).catch(damaged);
  const members: yauzl.Entry[] = [];
  archive.on("entry", (member: yauzl.Entry) => {
    members.push(member);
    archive.readEntry();
  });
  const listed = once(archive, "end");
  archive.readEntry();
  await listed.catch(damaged);

  const names = members.map(({ fileName }) => fileName);
  if (names.includes("[Content_Types].xml") || names.includes("mimetype"))
    throw refusal("a spreadsheet workbook is not read; save the sheet as CSV");
  const part = (name: string): Promise<Buffer> => {
    const member = members[names.lastIndexOf(`${name}.npy`)];
    if (member === undefined) throw refusal(`the sparse matrix lacks its ${name}`);
    return unpacked(archive, member);
  };
  const isSparse = ["format.npy", "shape.npy", "data.npy"].every((name) => names.includes(name));
  const format = isSparse ? wordInNpy(await part("format")) : undefined;
  if (format !== undefined) {
    const arrayOf = async (name: string): Promise<NpyArray> => readNpy(await part(name), true);
    return [{ name: "", read: () => readScipySparse(format, arrayOf, names.includes("coords.npy")) }];
  }
  const arrays = members.filter(({ fileName }) => fileName.endsWith(".npy"));
  if (arrays.length === 0) throw refusal("this zip archive holds no .npy array; unpack it first");
  return arrays.map((member) => ({
    name: member.fileName.slice(0, -".npy".length),
    read: async () => readNpy(await unpacked(archive, member)),
  }));
}
