/** Puts a dataset on disk. Work goes on in OUT.partial, and OUT appears only when it is whole. */

import {
  existsSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { LastbitError } from "../../core/error.js";
import { canonicalJson } from "../../properties/dataset/recipe.js";
import type { Row } from "../../properties/dataset/row.js";
import { currentRun } from "../context.js";
import { writeWhole, writing } from "../output/files.js";
import { Journal } from "./journal.js";
import { takenOver, withLock } from "./lock.js";
import {
  alteredFile,
  CHECKSUM_LIST,
  checksumOf,
  drawsOf,
  type Identity,
  identityOf,
  isSameDataset,
  type Manifest,
  readManifest,
} from "./manifest.js";
import { type Format, IDENTITY_FILE, manifestPath, partialPath, withSuffix } from "./names.js";

/** Writes the rows of a JSON Lines file at `target`. `scratch` is an empty folder for its own use. */
type Converter = (rows: string, target: string, scratch: string, draws: number) => Promise<void>;

const CONVERTERS: Record<Exclude<Format, "jsonl">, () => Promise<Converter>> = {
  csv: async () => (await import("./formats/csv.js")).writeCsv,
  mtx: async () => (await import("./formats/matrix-market.js")).writeMatrixMarket,
  npz: async () => (await import("./formats/npz.js")).writeNpz,
  mat: async () => (await import("./formats/mat.js")).writeMat,
};

/** The lines of the rows that follow those of an earlier run. */
type Lines = (recovered: AsyncIterable<Row>) => AsyncIterable<string>;

export interface Destination {
  readonly out: string;
  readonly force?: boolean;
}

const refusal = (message: string): LastbitError => new LastbitError("invalid-input", message);
const remove = (path: string): void => rmSync(path, { recursive: true, force: true });

/** Even --force removes only a plain file, or a folder that holds a dataset or nothing. */
function requireReplaceable(path: string, mark: string): void {
  const found = lstatSync(path, { throwIfNoEntry: false });
  if (found === undefined || found.isFile()) return;
  if (
    found.isDirectory() &&
    readdirSync(path).every((_, __, names) => names.some((name) => name.startsWith(mark)))
  )
    return;
  throw refusal(`${path} is neither a plain file nor a dataset's folder, and is never replaced`);
}

/** The manifest, if the dataset is there already, whole and unchanged. */
async function finished({ out, force }: Destination, identity: Identity): Promise<Manifest | undefined> {
  requireReplaceable(out, CHECKSUM_LIST);
  const manifest = await readManifest(out).catch(() => undefined);
  const isSame = manifest !== undefined && isSameDataset(identityOf(manifest), identity);
  if (isSame && (await alteredFile(out, manifest)) === undefined) return manifest;
  const isEmptyFolder = existsSync(out) && lstatSync(out).isDirectory() && readdirSync(out).length === 0;
  if (!force && existsSync(out) && !isEmptyFolder) {
    const content = isSame
      ? "has changed since it was written"
      : manifest
        ? "is a dataset with other settings"
        : "exists";
    throw refusal(`${out} ${content}; --force replaces it`);
  }
  if (!force && manifest === undefined && existsSync(manifestPath(out)))
    throw refusal(`${manifestPath(out)} exists; --force replaces it`);
  return undefined;
}

/** Keeps the work of an earlier run if it was making the same dataset. */
async function enter(folder: string, identity: Identity, force = false): Promise<void> {
  const [path, wanted] = [join(folder, IDENTITY_FILE), canonicalJson(identity)];
  if (existsSync(path) && readFileSync(path, "utf8") === wanted) return;
  requireReplaceable(folder, IDENTITY_FILE);
  const isInUse = existsSync(path) || lstatSync(folder, { throwIfNoEntry: false })?.isFile();
  if (isInUse && !force)
    throw refusal(`${folder} holds an unfinished run with other settings; --force replaces it`);
  leave(folder);
  await writeWhole(path, wanted);
}

/** The identity goes last, so that what a kill leaves is still known for what it is. */
function leave(folder: string): void {
  if (existsSync(join(folder, IDENTITY_FILE))) {
    for (const name of readdirSync(folder)) if (name !== IDENTITY_FILE) remove(join(folder, name));
  }
  remove(folder);
}

async function converted(rows: string, identity: Identity, folder: string): Promise<string> {
  const { format } = identity;
  if (format === "jsonl") return rows;
  // A run that has been overtaken may still be converting, so each has a place of its own.
  for (const name of readdirSync(folder)) if (name.startsWith("converting-")) remove(join(folder, name));
  const own = mkdtempSync(join(folder, "converting-"));
  const [target, scratch] = [join(own, "converted"), join(own, "scratch")];
  mkdirSync(scratch);
  await (await CONVERTERS[format]())(rows, target, scratch, drawsOf(identity));
  return target;
}

async function storeAlone(
  destination: Destination,
  identity: Identity,
  linesAfter: Lines,
  lost: AbortSignal,
): Promise<Manifest> {
  const { out } = destination;
  const folder = partialPath(out);
  let journal: Journal | undefined;
  // A limit on the size of files is then an error like a full disk, and not a silent death.
  const ignore = (): void => undefined;
  process.on("SIGXFSZ", ignore);
  // Once the folder is another's, nothing in it may be written or tidied away.
  const requireOwn = (): void => {
    if (lost.aborted || journal?.isInPlace === false) throw takenOver(out);
    currentRun().signal.throwIfAborted();
  };
  try {
    let manifest = await finished(destination, identity);
    requireOwn();
    await enter(folder, identity, destination.force);
    if (manifest === undefined) {
      journal = new Journal(join(folder, "rows.jsonl"));
      for await (const line of linesAfter(journal.recover())) {
        lost.throwIfAborted();
        journal.add(line);
      }
      requireOwn();
      journal.seal();
      const data = await converted(journal.path, identity, folder);
      manifest = { ...identity, rows: journal.rows, sha256: await checksumOf(data) };
      requireOwn();
      await writeWhole(
        manifestPath(out),
        `${JSON.stringify(JSON.parse(canonicalJson(manifest)), null, 2)}\n`,
      );
      // A rename replaces only a file by a file.
      if (existsSync(out) && (identity.format === "mtx" || lstatSync(out).isDirectory()))
        renameSync(out, join(folder, `old-${process.pid}`));
      renameSync(data, out);
    }
    leave(folder);
    return manifest;
  } catch (thrown) {
    lost.throwIfAborted();
    if (journal?.rows === 0 && journal.isInPlace) leave(folder);
    if ((thrown as NodeJS.ErrnoException).syscall === undefined) throw thrown;
    throw refusal(`cannot write ${out}: ${(thrown as Error).message}. The same command goes on from here`);
  } finally {
    journal?.close();
    process.off("SIGXFSZ", ignore);
  }
}

export async function store(
  destination: Destination,
  identity: Identity,
  linesAfter: Lines,
): Promise<Manifest> {
  const out = withSuffix(destination.out, "");
  writing(out, () => mkdirSync(dirname(out), { recursive: true }));
  return withLock(out, partialPath(out), (lost) =>
    storeAlone({ ...destination, out }, identity, linesAfter, lost),
  );
}
