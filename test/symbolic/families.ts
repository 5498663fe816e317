import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { parseFamilyFile } from "../../properties/catalogue/family-files/read.js";

export const examplePath = (name) =>
  fileURLToPath(new URL(`../../examples/families/${name}`, import.meta.url));
export const exampleText = (name) => readFileSync(examplePath(name), "utf8");

/** The family that these lines state. */
export const stated = (...lines) => parseFamilyFile("f.yaml", lines.join("\n"));

/** A diagonal matrix, whose BD is its diagonal, with `pivot` as the formula for that. */
export const diagonal = (params, entry, pivot) =>
  stated(
    `params: {${params}}`,
    `entry: if(i == j, ${entry}, 0)`,
    `bd: {lower: 0, upper: 0, pivot: "${pivot}"}`,
  );
