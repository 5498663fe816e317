/** Which files are instrumented, and the hook that does it for ES modules. Node runs the hook on its own thread. */
import { readFile } from "node:fs/promises";
import { createRequire, type LoadHook } from "node:module";
import { basename, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { instrument } from "./instrument.js";

const OWN_CODE = fileURLToPath(new URL("../../", import.meta.url));

/** Of lastbit, only what computes in doubles. The oracle must never meet a traced value. */
const OWN_ALGORITHMS = [
  join("src", sep),
  join("properties", "catalogue", "family-files", "from-formulas.js"),
];

const { dependencies } = createRequire(import.meta.url)("../../../package.json") as { dependencies: object };
const TOOLS = [...Object.keys(dependencies), "pure-rand"].filter((name) => name !== "ml-matrix");

export function isFollowed(file: string): boolean {
  if (!/\.[cm]?[jt]s$/i.test(file)) return false;
  if (file.startsWith(OWN_CODE))
    return OWN_ALGORITHMS.some((path) => relative(OWN_CODE, file).startsWith(path));
  return !TOOLS.some((name) => file.includes(join(sep, "node_modules", name, sep)));
}

/** A kernel's arithmetic cannot be followed. Without it, an algorithm takes its scalar loops, which give the same bits. */
const NO_KERNEL = "export const newKernel = () => undefined;";

const isOwnKernel = (file: string): boolean => file.startsWith(OWN_CODE) && basename(file) === "compiled.js";

export const load: LoadHook = async (url, context, next) => {
  const loaded = await next(url, context);
  if (!url.startsWith("file:") || !isFollowed(fileURLToPath(url))) return loaded;
  if (isOwnKernel(fileURLToPath(url))) return { ...loaded, source: NO_KERNEL };
  // For CommonJS, Node leaves the source out, and would then run the copy that it read to find the exports.
  const source = loaded.source ?? (await readFile(new URL(url)));
  const text = typeof source === "string" ? source : new TextDecoder().decode(source as Uint8Array);
  return { ...loaded, source: instrument(text, fileURLToPath(url)) };
};
