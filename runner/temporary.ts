import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { resolve } from "node:path";
import { LastbitError } from "../core/error.js";

/** A new, empty folder, which the caller removes. */
export function temporaryFolder(): string {
  try {
    return mkdtempSync(resolve(tmpdir(), "lastbit-"));
  } catch (thrown) {
    const variable = process.platform === "win32" ? "TEMP" : "TMPDIR";
    throw new LastbitError(
      "invalid-input",
      `cannot make a temporary folder in ${tmpdir()}; set ${variable} to a folder that can be written (${(thrown as Error).message})`,
    );
  }
}
