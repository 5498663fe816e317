import { existsSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { LastbitError } from "../../core/error.js";
import { show } from "../context.js";
import type { Arguments } from "../input/flags.js";
import { writeWhole } from "../output/files.js";
import { shellWord } from "../text/shell.js";
import { VERSION } from "../version.js";

const TEMPLATES = new URL("../../../runner/init/templates/", import.meta.url);

/** Where each template goes. */
const FILES = {
  "lastbit.yaml": "lastbit.yaml",
  "bjorck-pereyra.mjs": "bjorck-pereyra.mjs",
  "workflow.yml": ".github/workflows/lastbit.yml",
};

/** The workflow runs `npm ci`, which installs what the lock file lists and fails without one. */
function isLocked(folder: string): boolean {
  try {
    const { packages } = JSON.parse(readFileSync(join(folder, "package-lock.json"), "utf8"));
    return existsSync(join(folder, "package.json")) && "node_modules/lastbit" in packages;
  } catch {
    return false;
  }
}

function installAdvice(folder: string): string {
  const steps = [
    ...(existsSync(join(folder, "package.json")) ? [] : ["npm init -y"]),
    `npm install --save-dev ./lastbit-${VERSION}.tgz    # made by npm pack; the README has the git form`,
  ];
  return `
The workflow runs "npm ci", so it fails until package.json and package-lock.json list lastbit.
In ${resolve(folder)}, run

  ${steps.join("\n  ")}

and commit both files and the tarball.`;
}

export async function* runInit({ operands: [folder = "."] }: Arguments): AsyncGenerator<{ file: string }> {
  const taken = Object.values(FILES)
    .map((path) => join(folder, path))
    .filter(existsSync);
  if (taken.length > 0)
    throw new LastbitError(
      "invalid-input",
      `nothing was written, so as not to overwrite ${taken.join(", ")}`,
    );
  for (const [template, path] of Object.entries(FILES))
    await writeWhole(join(folder, path), readFileSync(new URL(template, TEMPLATES)));
  yield* Object.values(FILES).map((path) => ({ file: join(folder, path) }));
  await show(
    () => `Wrote ${Object.values(FILES).join(", ")}. Now run

  lastbit verify --config ${shellWord(join(folder, "lastbit.yaml"))}

The first run stores the baseline. Commit it, and later runs fail if accuracy is lost.`,
  );
  if (!isLocked(folder)) await show(() => installAdvice(folder));
}
