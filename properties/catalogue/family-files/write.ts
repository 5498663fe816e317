import { isMap, parseDocument, stringify, visit } from "yaml";
import { readFamilyText } from "./document.js";

/** Keys of a family file. Every value is a formula or a word there, so a number needs no quotes. */
export function yamlText(keys: object): string {
  const unquoted = (_: unknown, value: unknown): unknown =>
    value === `${Number(value)}` ? Number(value) : value;
  return Object.keys(keys).length > 0
    ? stringify(keys, unquoted, { lineWidth: 0, aliasDuplicateObjects: false }).trimEnd()
    : "";
}

/** A family file with these keys in place of its `bd` or `factors`. YAML keeps its comments, and gains `note` as one. */
export async function withKeys(
  file: string,
  keys: object,
  note: string,
  format: "yaml" | "json",
): Promise<string> {
  const document = parseDocument(await readFamilyText(file));
  // A number is a formula too, and 0.12345678901234567890 must keep every digit.
  visit(document, {
    Scalar(_, node) {
      if (
        typeof node.value === "number" &&
        !Number.isSafeInteger(node.value) &&
        `${node.value}` !== node.source
      )
        node.value = node.source;
    },
  });
  for (const key of ["bd", "factors"]) document.delete(key);
  const nodes = Object.entries(keys).map(([key, value]) => {
    const node = document.createNode(value, { aliasDuplicateObjects: false });
    document.set(key, node);
    return node;
  });
  const comment = note.replace(/^/gm, " ");
  const last = nodes.at(-1);
  if (last) last.commentBefore = comment;
  else document.comment = [document.comment, comment].filter(Boolean).join("\n");
  if (format === "json") return `${JSON.stringify(document.toJS(), undefined, 2)}\n`;
  if (isMap(document.contents)) document.contents.flow = false;
  return document.toString({ lineWidth: 0 });
}
