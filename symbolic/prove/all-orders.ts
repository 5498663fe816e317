import type { Certificate } from "../checker/certificate.js";
import { rejectionOf } from "../checker/check.js";
import { type OnDomain, onDomain } from "../checker/domain/positivity.js";
import type { OpenObligation } from "../checker/obligation.js";
import type { FamilyFormulas } from "../family/formulas.js";
import { type Finding, findCertificate } from "../search/search.js";

/** What is proved for every order. */
export interface Theorem extends OnDomain {
  readonly certificate: Certificate;
}

/** The obligation at which the most promising certificate stopped, or only a `reason` if none was found. */
export interface Open extends Partial<OpenObligation> {
  readonly route?: Certificate["route"];
  readonly reason: string;
}

/** With the certificate that is given, or else with one that the search finds. */
export function decideAllOrders(
  family: FamilyFormulas,
  given?: Certificate,
): { theorem?: Theorem; open?: Open } {
  const found: Finding = given
    ? { certificate: given, rejection: rejectionOf(family, given) }
    : findCertificate(family);
  const { certificate } = found;
  if (!certificate) return { open: { reason: found.reason } };
  if (!found.rejection) return { theorem: { certificate, ...onDomain(family) } };
  const { met: _met, ...open } = found.rejection;
  return { open: { route: certificate.route, ...open } };
}
