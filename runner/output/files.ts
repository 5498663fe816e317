import { appendFileSync, lstatSync, mkdirSync, readlinkSync, realpathSync, rmSync, statSync } from "node:fs";
import { basename, dirname, isAbsolute, join, sep } from "node:path";
import { LastbitError } from "../../core/error.js";

/** Gives what `work` throws the name of the file that it was about to write. */
export function writing<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    throw new LastbitError("invalid-input", `cannot write ${path}: ${(thrown as Error).message}`);
  }
}

/** A device, a pipe or an open descriptor, such as /dev/stdout. It is written to, and never replaced. */
export function isStream(path: string): boolean {
  const found = statSync(path, { throwIfNoEntry: false });
  if (found === undefined || found.isDirectory()) return false;
  return !found.isFile() || /^\/(?:dev\/(?:std|fd\/)|proc\/\w+\/fd\/)/.test(path);
}

/** Where a path leads through all links, whether or not anything is there yet. */
export function placeOf(path: string): string {
  if (statSync(path, { throwIfNoEntry: false }) || dirname(path) === path) return realpathSync.native(path);
  const folder = placeOf(dirname(path));
  const place = join(folder, basename(path));
  if (!lstatSync(place, { throwIfNoEntry: false })?.isSymbolicLink()) return place;
  const target = readlinkSync(place);
  return placeOf(isAbsolute(target) ? target : folder + sep + target);
}

/** The file holds either its old content or all of the new, whatever happens meanwhile. */
export async function writeWhole(path: string, content: string | Buffer): Promise<void> {
  const { default: writeFileAtomic } = await import("write-file-atomic");
  writing(path, () => {
    if (isStream(path)) return appendFileSync(path, content);
    const place = placeOf(path);
    mkdirSync(dirname(place), { recursive: true });
    writeFileAtomic.sync(place, content);
  });
}

/** Removes the file that `writeWhole` would replace. A link to it stays. */
export function discard(path: string): void {
  writing(path, () => isStream(path) || rmSync(placeOf(path), { force: true }));
}
