// Writes schemas/case.schema.json from the table of a case's fields. With --check, fails if the file is out of date.
import { readFileSync, writeFileSync } from "node:fs";
import { toJsonSchema } from "@valibot/to-json-schema";
import * as v from "valibot";
import { isRecord } from "../dist/core/record.js";
import { CASE_FIELDS, DEFINITIONS, schemasOf } from "../dist/properties/judge/fields.js";

const { $schema, ...shape } = toJsonSchema(v.object(schemasOf(Object.keys(CASE_FIELDS))), {
  target: "draft-2020-12",
  definitions: DEFINITIONS,
  ignoreActions: ["check", "metadata"],
  overrideSchema: ({ valibotSchema }) => (valibotSchema.check === isRecord ? { type: "object" } : undefined),
});
for (const [name, { description }] of Object.entries(CASE_FIELDS))
  shape.properties[name] = { ...shape.properties[name], description };

const title = "A lastbit case";
const description =
  "One line of a file of cases or of a dataset. A number means exactly that double, and a string exactly that rational. Other fields, such as a problem's rhs, are allowed.";
const text = `${JSON.stringify({ $schema, title, description, ...shape }, null, 2)}\n`;

const path = new URL("../schemas/case.schema.json", import.meta.url);
if (!process.argv.includes("--check")) {
  writeFileSync(path, text);
} else if (readFileSync(path, "utf8") !== text) {
  console.error('schemas/case.schema.json is out of date: run "npm run docs"');
  process.exitCode = 1;
}
