/** The checker. It trusts no search and no sample point: only the lemmas of routes/, and exact arithmetic. */
import type { FamilyFormulas } from "../family/formulas.js";
import { Work } from "../formula/work.js";
import { type Certificate, certificateFormula, inIndices } from "./certificate.js";
import { type Obligation, type OpenObligation, ofTranspose, whatIsOpen } from "./obligation.js";
import { ofFullMatrix, ofLowerTriangle } from "./routes/condensation.js";
import { ofRecurrence, type Weights } from "./routes/recurrence.js";
import { ofStages } from "./routes/stages.js";
import { Terms } from "./terms/terms.js";

/** What was left open, and how many obligations were met before it. */
export type Rejection = OpenObligation & { readonly met: number };

/** A second or two. */
export const CHECKER_STEPS = 3_000_000;

function obligationsOf(family: FamilyFormulas, certificate: Certificate): Obligation[] {
  if (certificate.route === "stages") {
    return [
      ...ofStages(certificate.rows).map((each) => ({ ...each, name: `in the rows, ${each.name}` })),
      ...ofStages(certificate.columns).map((each) => ofTranspose(each, `in the columns, ${each.name}`)),
    ];
  }
  const oriented = (obligations: Obligation[]): Obligation[] =>
    certificate.shape === "upper" ? obligations.map((each) => ofTranspose(each)) : obligations;
  if (certificate.route === "condensation") {
    const X = inIndices(certificateFormula(family, certificate.X));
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
  const terms = new Terms(work);
  for (const [met, obligation] of obligationsOf(family, certificate).entries()) {
    const open = whatIsOpen(family, obligation, terms);
    if (open) return { ...open, met };
  }
  return undefined;
}
