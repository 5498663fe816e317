// Compiles each `assembly/index.ts` with AssemblyScript, and embeds the result in `compiled.ts` beside its folder.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join, posix, sep } from "node:path";

const LAYERS = ["src", "oracle"];
// Warning 112 is about a vector that crosses to JavaScript, but also fires where one only crosses between files.
const FLAGS = [
  "-O3",
  "--runtime",
  "stub",
  "--enable",
  "simd",
  "--noAssert",
  "--use",
  "abort=",
  "--disableWarning",
  "112",
];

const entries = LAYERS.flatMap((layer) =>
  readdirSync(layer, { recursive: true })
    .map((path) => posix.join(layer, ...path.split(sep)))
    .filter((path) => path.endsWith("/assembly/index.ts")),
);

/** Names all that the output depends on, so that an unchanged kernel costs the build nothing. */
function headerFor(entry) {
  const folder = dirname(entry);
  const sources = readdirSync(folder).map((name) => join(folder, name));
  const hash = createHash("sha256");
  for (const path of ["build/kernels.js", "package.json", ...sources]) hash.update(readFileSync(path));
  return `// Written by the build from assembly/, ${hash.digest("hex").slice(0, 16)}.\n`;
}

async function compile(entry) {
  const { default: asc } = await import("assemblyscript/asc");
  const files = {};
  const { error } = await asc.main([entry, ...FLAGS, "--outFile", "kernel.wasm", "--bindings", "raw"], {
    stderr: process.stderr,
    writeFile: (name, contents) => {
      files[name] = contents;
    },
  });
  if (error) throw error;
  // The instance is used without AssemblyScript's glue, so a `bool` arrives as 0 or 1.
  const signatures = [...files["kernel.d.ts"].matchAll(/^ {2}export function (.*)$/gm)].map(([, signature]) =>
    signature.replace(/: boolean;$/, ": 0 | 1;"),
  );
  return { bytes: Buffer.from(files["kernel.wasm"]), signatures };
}

for (const entry of entries) {
  const output = posix.join(entry, "../../compiled.ts");
  const header = headerFor(entry);
  if (existsSync(output) && readFileSync(output, "utf8").startsWith(header)) continue;
  const { bytes, signatures } = await compile(entry);
  const loader = posix.relative(dirname(output), "core/kernel.js");
  writeFileSync(
    output,
    `${header}import { type Kernel, kernelFrom } from "${loader}";

export interface Functions {
  ${signatures.join("\n  ")}
}

export const newKernel: () => Kernel<Functions> | undefined = /* @__PURE__ */ kernelFrom("${bytes.toString("base64")}");
`,
  );
}
