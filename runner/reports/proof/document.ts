/** The theorem that a certificate proves, and its proof, as a document for pdfLaTeX. */
import type { Certificate } from "../../../symbolic/checker/certificate.js";
import type { FamilyFormulas } from "../../../symbolic/family/formulas.js";
import type { Proof } from "../../../symbolic/prove/prove.js";
import { inert } from "../latex.js";
import { byCondensation } from "./condensation.js";
import { byRecurrence } from "./recurrence.js";
import { byStages } from "./stages.js";
import { bdText, familyText, subjectOf, theoremText } from "./theorem.js";
import { PREAMBLE } from "./typesetting.js";

const { raw } = String;

const NEVILLE = raw`\bibitem{neville} M. Gasca and J. M. Pe\~na, Total positivity and Neville elimination,
\emph{Linear Algebra Appl.} 165 (1992), 25--44.`;
const DODGSON = raw`\bibitem{dodgson} T. Amdeberhan and D. Zeilberger, Determinants through the looking glass,
\emph{Adv. in Appl. Math.} 27 (2001), 225--230.`;

const BETA_INTEGRAL = raw`Moved to $[0,1]$, each integrand is a multiple of some $t^r(1-t)^s$, whose integral is
$\Gamma(r+1)\,\Gamma(s+1)/\Gamma(r+s+2)$.`;
const GAMMA_INTEGRAL = raw`Moved to $[0,\infty)$, each integrand is a multiple of some $t^r e^{-ct}$, whose integral is
$\Gamma(r+1)/c^{r+1}$.`;

function notationText(family: FamilyFormulas, certificate: Certificate): string[] {
  const isUpper = certificate.route !== "stages" && certificate.shape === "upper";
  const subject = isUpper
    ? raw`the transpose of ${subjectOf(family)}, whose decomposition is the transpose of $\mathbf{B}$`
    : subjectOf(family);
  const { matrix } = family;
  return [
    raw`We write $\A(i,j)$ for the entries of ${subject}, and $\lo(i,j)$, $\pv(i)$ and $\up(i,j)$ for those of its decomposition
below, on and above the diagonal.`,
    ...(family.indexBase === 0
      ? []
      : [raw`These count from 0, so $\A(0,0)$ is the first entry; a list still counts from 1.`]),
    ...(matrix.kind === "gram"
      ? [matrix.interval.some(({ kind }) => kind === "infinity") ? GAMMA_INTEGRAL : BETA_INTEGRAL]
      : []),
    "Until the last step, a value is a function of the real parameters, and it is zero only if it vanishes identically.",
    "",
  ];
}

function routeText(family: FamilyFormulas, certificate: Certificate): string[] {
  if (certificate.route === "condensation") return byCondensation(family, certificate);
  return certificate.route === "stages" ? byStages(family, certificate) : byRecurrence(family, certificate);
}

function domainText(family: FamilyFormulas, { allParameters, totalPositivity, roundings }: Proof): string[] {
  const sentences = [
    (allParameters || totalPositivity) &&
      raw`No divisor in $\mathbf{B}$ and no pivot vanishes for any of the parameters. So by continuity ${subjectOf(family)} is,
wherever it is defined, the product of the bidiagonal factors that $\mathbf{B}$ states.`,
    allParameters &&
      "A multiplier is zero only where those that follow it along its edge are, so these are the factors of Neville elimination.",
    totalPositivity &&
      raw`By the signs of their factors, the pivots are positive and the multipliers are
${totalPositivity === "strict" ? "too" : "not negative"}, which gives the total positivity~[1].`,
    roundings?.boundForAllOrders !== undefined &&
      "The formulas subtract only exact numbers, and otherwise add numbers of like sign, so $C(n)$ is half a count of their roundings.",
  ].filter((sentence) => typeof sentence === "string");
  return sentences.length > 0 ? ["", raw`\emph{The domain.}`, ...sentences] : [];
}

function documentOf(family: FamilyFormulas, body: readonly string[]): string {
  const { summary, source } = family;
  const about = [summary && `Family: ${summary}`, source && `Source: ${source}`].flatMap((text) =>
    text ? [`\\noindent ${inert(text)}`, ""] : [],
  );
  return [
    PREAMBLE,
    raw`\begin{document}`,
    raw`\section*{The bidiagonal decomposition of ${inert(family.name)}}`,
    ...about,
    ...body,
    raw`\end{document}`,
    "",
  ].join("\n");
}

/** The theorem without its proof. Where only some orders are proved, the formulas and the `statement` of that. */
export function formulasLatex(family: FamilyFormulas, proof: Proof, statement: string): string {
  if (proof.allOrders) return documentOf(family, theoremText(family, proof));
  return documentOf(family, [
    ...familyText(family),
    raw`These formulas, called bd below, are proposed for the bidiagonal decomposition $\mathbf{B}$ of ${subjectOf(family)}.`,
    ...bdText(family),
    inert(statement),
  ]);
}

export function proofLatex(
  family: FamilyFormulas,
  proof: Proof & { readonly certificate: Certificate },
): string {
  const { certificate } = proof;
  return documentOf(family, [
    ...theoremText(family, proof),
    raw`\begin{proof}`,
    ...notationText(family, certificate),
    ...routeText(family, certificate),
    ...domainText(family, proof),
    raw`\end{proof}`,
    raw`\noindent The checker of lastbit has verified each identity, each worked value and each condition
in exact arithmetic, for all indices and orders.`,
    raw`\begin{thebibliography}{9}`,
    NEVILLE,
    ...(certificate.route === "condensation" ? [DODGSON] : []),
    raw`\end{thebibliography}`,
  ]);
}
