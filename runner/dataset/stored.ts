import { readFile } from "node:fs/promises";
import { join } from "node:path";
import { type Identity, identityOf, parseIdentity, readManifest } from "./manifest.js";
import { IDENTITY_FILE, withSuffix } from "./names.js";

/** What an unfinished run at this path was making, and what a finished one made. Damage is for `store` to report. */
export async function storedIdentities(out: string | undefined): Promise<Identity[]> {
  if (out === undefined) return [];
  const found = await Promise.allSettled([
    readFile(join(withSuffix(out, ".partial"), IDENTITY_FILE), "utf8").then(parseIdentity),
    readManifest(out).then(identityOf),
  ]);
  return found.flatMap((each) => (each.status === "fulfilled" ? [each.value] : []));
}
