// The process that runs a JavaScript or TypeScript module, so that its crash, hang or printing cannot harm the run.
// usage: node serve-javascript.js MODULE_FILE_OR_EMPTY [CALL_FILE]
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import { plain } from "../../properties/catalogue/declarations/plain.js";

type Algorithm = (input: unknown) => unknown;
type Exports = Record<string, unknown>;

const reply = process.stdout.write.bind(process.stdout);
process.stdout.write = process.stderr.write.bind(process.stderr) as typeof process.stdout.write;

async function load(file: string): Promise<Exports> {
  if (/\.[cm]js$/i.test(file)) return import(pathToFileURL(file).href);
  // jiti strips types, and takes `import` in a .js file whatever its package says.
  const { createJiti } = await import("jiti");
  return createJiti(import.meta.url, { fsCache: false }).import<Exports>(file);
}

async function algorithmOf(moduleFile: string, callFile?: string): Promise<Algorithm> {
  const exported = moduleFile === "" ? {} : await load(moduleFile);
  if (callFile !== undefined) {
    const call = (await load(callFile)).default as (names: Exports) => unknown;
    const main = exported.default as { name?: string } | undefined;
    const names = { ...main, ...(main?.name && { [main.name]: main }), ...exported };
    return (fields) => call({ ...names, ...(fields as Exports) });
  }
  const functions = Object.values(exported).filter((value) => typeof value === "function");
  const chosen = [exported.default, exported, functions.length === 1 && functions[0]].find(
    (value) => typeof value === "function",
  );
  if (chosen) return chosen as Algorithm;
  throw new Error("the module has no default export that is a function; --call can name another");
}

/** NaN and the infinities go as words, so that a verdict can tell them from a missing value. */
function resultJson(result: unknown): string {
  return JSON.stringify({ result: plain(result) ?? null }, (_, value) =>
    typeof value === "bigint" || (typeof value === "number" && !Number.isFinite(value))
      ? String(value)
      : value,
  );
}

// For `explain`, the module is instrumented as it loads, and each result is the tape of a run.
const recorder = process.env.LASTBIT_RECORDING
  ? await import("../../explain/recording/recorder.js")
  : undefined;

let algorithm: Algorithm;
try {
  recorder?.startRecording();
  algorithm = await algorithmOf(process.argv[2], process.argv[3]);
  if (recorder) algorithm = recorder.recording(algorithm);
} catch (thrown) {
  console.error(String(thrown));
  process.exit(1);
}
reply('{"ready":true}\n');
for await (const line of createInterface({ input: process.stdin })) {
  try {
    reply(`${resultJson(await algorithm(JSON.parse(line)))}\n`);
  } catch (thrown) {
    const place = (thrown as Error | undefined)?.stack?.match(/[^/\\]+:\d+(?=:\d+\)?$)/m)?.[0];
    reply(`${JSON.stringify({ error: `${thrown}${place ? ` (${place})` : ""}` })}\n`);
  }
}
process.exit();
