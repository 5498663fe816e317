// Bundles the compiled command into one script, which cli/bundle-loader.ts runs.
import { createHash } from "node:crypto";
import { chmodSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { build } from "esbuild";

const FOLDER = "dist/cli";

/** These are large and seldom needed, or must find their own files. */
const OUTSIDE = ["jiti", "tinypool", "linkedom", "@observablehq/plot", "@babel/parser", "write-file-atomic"];

/** Each module keeps the address of its own file, from which it finds workers, adapters and templates. */
function asScript({ path }) {
  if (relative("dist", path).startsWith("..")) return undefined;
  const address = JSON.stringify(relative(FOLDER, path).replaceAll(sep, "/"));
  const contents = readFileSync(path, "utf8")
    .replaceAll("import.meta.url", `new URL(${address}, loaderUrl).href`)
    .replace(/\bimport\((?="([^"]+)")/g, (call, name) =>
      OUTSIDE.includes(name) || name.startsWith("node:") ? "importOutside(" : call,
    );
  return { contents };
}

const { outputFiles, metafile } = await build({
  entryPoints: [join(FOLDER, "program.js")],
  bundle: true,
  platform: "node",
  format: "cjs",
  external: OUTSIDE,
  minifyWhitespace: true,
  lineLimit: 200,
  legalComments: "none",
  metafile: true,
  write: false,
  plugins: [{ name: "as-script", setup: ({ onLoad }) => onLoad({ filter: /\.js$/ }, asScript) }],
});

const script = `(function (module, require, importOutside, loaderUrl) {"use strict";${outputFiles[0].text}})`;
const stamp = createHash("sha256").update(script).digest("hex");
writeFileSync(join(FOLDER, "bundle.cjs"), `// ${stamp}\n${script}`);

const packages = new Set(
  Object.keys(metafile.inputs).flatMap((path) => path.match(/.*node_modules\/(?:@[^/]+\/)?[^/]+/) ?? []),
);
const licences = [...packages].sort().map((folder) => {
  const name = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  return `${folder.replace(/.*node_modules\//, "")}\n\n${readFileSync(join(folder, name), "utf8")}`;
});
writeFileSync(join(FOLDER, "bundle-licences.txt"), licences.join("\n\n"));

chmodSync(join(FOLDER, "main.js"), 0o755);
