import { resolve } from "node:path";
import { createJiti } from "jiti";
import { LastbitError } from "../../../core/error.js";
import { type DefinedFamily, isDefinition } from "./define.js";
import { messageOf } from "./from-definition.js";

/** The default export of the TypeScript or JavaScript module that has this text. */
export async function definitionIn(file: string, text: string): Promise<DefinedFamily> {
  // The module must share our classes, whichever copy of lastbit lies beside it, if any does.
  const virtualModules = {
    lastbit: await import("../../../src/index.js"),
    "lastbit/oracle": await import("../../../oracle/index.js"),
    "lastbit/properties": await import("./define.js"),
  };
  const jiti = createJiti(import.meta.url, { fsCache: false, moduleCache: false, virtualModules });
  let exported: unknown;
  try {
    // Node's own loader would keep the first text of a file for ever.
    const module = await jiti.evalModule(text, {
      filename: resolve(file),
      async: true,
      forceTranspile: true,
    });
    exported = Object(module).default ?? module;
  } catch (thrown) {
    throw new LastbitError("invalid-input", `${file} does not load: ${messageOf(thrown)}`);
  }
  if (isDefinition(exported)) return exported;
  throw new LastbitError(
    "invalid-input",
    `the default export of ${file} must come from defineFamily, with a function "entry"`,
  );
}
