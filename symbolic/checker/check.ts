/** The checker. It trusts no search and no sample point: only the lemmas of routes/, and exact arithmetic. */
import { type FamilyFormulas, namesOf } from "../family/formulas.js";
import { parseFormula } from "../formula/parse.js";
import { positionIn } from "../formula/tokens.js";
import type { Formula } from "../formula/tree.js";
import { Work } from "../formula/work.js";
import { type Obligation, type OpenObligation, ofTranspose, whatIsOpen } from "./obligation.js";
import { type CrossRatio, ofFullMatrix, ofLowerTriangle } from "./routes/condensation.js";
import { type Kind, ofRecurrence, type Weights } from "./routes/recurrence.js";
import { type FinishedRow, ofStages } from "./routes/stages.js";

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

/** What was left open, and how many obligations were met before it. */
export type Rejection = OpenObligation & { readonly met: number };

/** A second or two. */
export const CHECKER_STEPS = 3_000_000;

/** What a certificate calls the order of a minor: k, unless that is a parameter. */
export function minorOrderName({ params }: FamilyFormulas): string {
  let name = "k";
  while (params.some((parameter) => parameter.name === name)) name += "k";
  return name;
}

export function certificateFormula(family: FamilyFormulas, text: string): Formula {
  const names = ["i", "j", minorOrderName(family), ...namesOf(family.params)];
  return parseFormula(text, names, (offset) => ({
    ...positionIn(text, offset),
    file: "a formula of the certificate",
  }));
}

export function obligationsOf(family: FamilyFormulas, certificate: Certificate): Obligation[] {
  if (certificate.route === "stages") {
    return [
      ...ofStages(certificate.rows).map((each) => ({ ...each, name: `in the rows, ${each.name}` })),
      ...ofStages(certificate.columns).map((each) => ofTranspose(each, `in the columns, ${each.name}`)),
    ];
  }
  const oriented = (obligations: Obligation[]): Obligation[] =>
    certificate.shape === "upper" ? obligations.map((each) => ofTranspose(each)) : obligations;
  if (certificate.route === "condensation") {
    const formula = certificateFormula(family, certificate.X);
    const X: CrossRatio = (a, k, i, j) => a.given(formula, { i, j, [minorOrderName(family)]: k });
    return oriented(certificate.shape === "full" ? ofFullMatrix(X) : ofLowerTriangle(X));
  }
  const [u, v] = [certificate.u, certificate.v].map((text): Weights["u"] => {
    const formula = certificateFormula(family, text);
    return (a, i, j) => a.given(formula, { i, j });
  });
  const isOfDerivatives = family.matrix.kind === "wronskian" && certificate.shape === "upper";
  return oriented(ofRecurrence({ u, v }, certificate.kind, isOfDerivatives));
}

/**
 * Nothing, if the certificate proves this: at every order and for all integer parameters, `bd` has a value and is the
 * Neville BD, as a function of the real parameters. At special values of those, a divisor may still vanish.
 */
export function rejectionOf(
  family: FamilyFormulas,
  certificate: Certificate,
  work = new Work(CHECKER_STEPS),
): Rejection | undefined {
  for (const [met, obligation] of obligationsOf(family, certificate).entries()) {
    const open = whatIsOpen(family, obligation, work);
    if (open) return { ...open, met };
  }
  return undefined;
}
