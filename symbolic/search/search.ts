/** Finds certificates. Nothing here is trusted: the checker decides. */
import { LastbitError } from "../../core/error.js";
import { isZero } from "../algebra/factored.js";
import type { Certificate } from "../checker/certificate.js";
import { CHECKER_STEPS, type Rejection, rejectionOf } from "../checker/check.js";
import type { SymbolicMatrix } from "../checker/matrix.js";
import { ofTranspose, whatIsOpen } from "../checker/obligation.js";
import { KIND_NAMES } from "../checker/routes/recurrence.js";
import { type FinishedRow, ofStages, ROW_FORMS } from "../checker/routes/stages.js";
import { Terms } from "../checker/terms/terms.js";
import type { FamilyFormulas } from "../family/formulas.js";
import { attempt } from "../formula/time-limit.js";
import { Work } from "../formula/work.js";
import { conjecturedCrossRatio } from "./cross-ratio.js";
import { interiorOf } from "./interior.js";
import { formulaText } from "./text.js";
import { conjecturedWeights } from "./weights.js";

/** The certificate that the checker accepted, or else the one that got furthest, or else why there was none. */
export type Finding =
  | { readonly certificate: Certificate; readonly rejection?: Rejection }
  | { readonly certificate?: undefined; readonly reason: string };

type Search = (family: FamilyFormulas, work: Work) => Certificate[];

const SEARCH_STEPS = 1_000_000;

const byCondensation: Search = (family, work) => {
  const a = interiorOf(family, work);
  const isEmpty = (side: SymbolicMatrix): boolean => isZero(side.entry(a.i, a.j));
  const shape = isEmpty(a) ? "upper" : isEmpty(a.transposed) ? "lower" : "full";
  const X = conjecturedCrossRatio(shape === "upper" ? a.transposed : a);
  return [{ route: "condensation", shape, X: formulaText(a, X) }];
};

const byRecurrence =
  (shape: "lower" | "upper"): Search =>
  (family, work) => {
    const a = interiorOf(family, work);
    const [u, v] = conjecturedWeights(shape === "upper" ? a.transposed : a).map((x) => formulaText(a, x));
    return KIND_NAMES.map((kind) => ({ route: "recurrence", shape, kind, u, v }));
  };

/** For a BD that is empty far from its edges. Each side gets the form that meets most obligations. */
const byStages: Search = (family, work) => {
  const a = interiorOf(family, work);
  if (!isZero(a.lower(a.i, a.j)) || !isZero(a.upper(a.j, a.i))) return [];
  const terms = new Terms(work);
  const [rows, columns] = [false, true].map((isTransposed) => {
    let best = { form: "first-step" as FinishedRow, met: -1 };
    for (const form of ROW_FORMS) {
      const met = ofStages(form).findIndex((each) =>
        whatIsOpen(family, isTransposed ? ofTranspose(each) : each, terms),
      );
      if (met < 0) return form;
      if (met > best.met) best = { form, met };
    }
    return best.form;
  });
  return [{ route: "stages", rows, columns }];
};

export function findCertificate(family: FamilyFormulas): Finding {
  const work = new Work(CHECKER_STEPS);
  let furthest: { certificate: Certificate; rejection: Rejection } | undefined;
  let reason: string | undefined;
  for (const search of [byCondensation, byRecurrence("lower"), byRecurrence("upper"), byStages]) {
    const outcome = attempt(() =>
      search(family, new Work(SEARCH_STEPS)).find((certificate) => {
        const rejection = rejectionOf(family, certificate, work);
        if (rejection && rejection.met > (furthest?.rejection.met ?? -1))
          furthest = { certificate, rejection };
        return !rejection;
      }),
    );
    if (outcome instanceof LastbitError)
      reason ??= outcome.code === "too-large" ? "the search is past its limit on size" : outcome.message;
    else if (outcome) return { certificate: outcome };
  }
  return furthest ?? { reason: reason ?? "no route fits" };
}
