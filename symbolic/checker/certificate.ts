import * as v from "valibot";
import { LastbitError } from "../../core/error.js";
import { type FamilyFormulas, namesOf } from "../family/formulas.js";
import { parseFormula } from "../formula/parse.js";
import { positionIn } from "../formula/tokens.js";
import type { Formula } from "../formula/tree.js";
import type { CrossRatio } from "./routes/condensation.js";
import { KIND_NAMES, type Kind } from "./routes/recurrence.js";
import { type FinishedRow, ROW_FORMS } from "./routes/stages.js";

/** Its formulas count i and j from 0. Those of an upper triangle are about its transpose. */
export type Certificate =
  | { readonly route: "condensation"; readonly shape: "full" | "lower" | "upper"; readonly X: string }
  | { readonly route: "stages"; readonly rows: FinishedRow; readonly columns: FinishedRow }
  | {
      readonly route: "recurrence";
      readonly shape: "lower" | "upper";
      readonly kind: Kind;
      readonly u: string;
      readonly v: string;
    };

const SCHEMA: v.GenericSchema<Certificate> = v.variant("route", [
  v.strictObject({
    route: v.literal("condensation"),
    shape: v.picklist(["full", "lower", "upper"]),
    X: v.string(),
  }),
  v.strictObject({ route: v.literal("stages"), rows: v.picklist(ROW_FORMS), columns: v.picklist(ROW_FORMS) }),
  v.strictObject({
    route: v.literal("recurrence"),
    shape: v.picklist(["lower", "upper"]),
    kind: v.picklist(KIND_NAMES),
    u: v.string(),
    v: v.string(),
  }),
]);

/** Throws for anything else than a certificate. */
export function asCertificate(given: unknown): Certificate {
  const { success, output, issues } = v.safeParse(SCHEMA, given);
  if (success) return output;
  const field = v.getDotPath(issues[0]);
  const place = field === null ? "it is no object" : `its field "${field}" is missing, unknown or wrong`;
  throw new LastbitError("invalid-input", `this is no certificate: ${place} (${issues[0].message})`);
}

/** What a certificate calls the order of a minor: k, unless that is a parameter. */
export function minorOrderName({ params }: FamilyFormulas): string {
  let name = "k";
  while (params.some((parameter) => parameter.name === name)) name += "k";
  return name;
}

/** A formula in i, j and the order of a minor, as a function of these. */
export function inIndices(formula: Formula): CrossRatio {
  return (a, k, i, j) => a.given(formula, { i, j, [minorOrderName(a.family)]: k });
}

export function certificateFormula(family: FamilyFormulas, text: string): Formula {
  const names = ["i", "j", minorOrderName(family), ...namesOf(family.params)];
  return parseFormula(text, names, (offset) => ({
    ...positionIn(text, offset),
    file: "a formula of the certificate",
  }));
}
