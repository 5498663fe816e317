// Writes the settings of schemas/manifest.schema.json from the table of options. A test says whether they are current.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { settingsSchema } from "../dist/runner/dataset/manifest.js";

const file = fileURLToPath(new URL("../schemas/manifest.schema.json", import.meta.url));
const schema = JSON.parse(readFileSync(file, "utf8"));
schema.properties.settings.properties = settingsSchema();
const input = JSON.stringify(schema);
writeFileSync(file, execFileSync("npx", ["--no", "biome", "format", `--stdin-file-path=${file}`], { input }));
