import { familyNames } from "../../properties/catalogue/index.js";
import { printLine, wantsJson } from "../output/console.js";
import { familiesText, familyText } from "../output/family-text.js";

export async function list(names: readonly string[], options: { readonly json?: boolean }): Promise<void> {
  const { describeFamily } = await import("../../properties/catalogue/describe.js");
  const families = await Promise.all((names.length > 0 ? names : familyNames()).map(describeFamily));
  if (wantsJson(options)) await printLine(families.map((family) => JSON.stringify(family)).join("\n"));
  else await printLine(names.length > 0 ? families.map(familyText).join("\n\n") : familiesText(families));
}
