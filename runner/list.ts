import { describeFamily, type FamilyDescription } from "../properties/catalogue/describe.js";
import { familyNames } from "../properties/catalogue/index.js";
import { show } from "./context.js";
import type { Arguments } from "./input/flags.js";
import { familiesText, familyText } from "./text/family-text.js";

export async function* runList({ operands: names }: Arguments): AsyncGenerator<FamilyDescription> {
  const families = await Promise.all((names.length > 0 ? names : familyNames()).map(describeFamily));
  yield* families;
  await show(() => (names.length > 0 ? families.map(familyText).join("\n\n") : familiesText(families)));
}
