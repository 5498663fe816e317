import { isMap, parseDocument, visit } from "yaml";
import { readFamilyText } from "./document.js";

/** A family file with another `bd`. YAML keeps its comments, and gains `note` as one. */
export async function withBd(
  file: string,
  bd: object,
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
  const formulas = document.createNode(bd);
  formulas.commentBefore = ` ${note}`;
  document.set("bd", formulas);
  if (format === "json") return `${JSON.stringify(document.toJS(), undefined, 2)}\n`;
  if (isMap(document.contents)) document.contents.flow = false;
  return document.toString({ lineWidth: 0 });
}
