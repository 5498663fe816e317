import {
  type Certificate,
  certificateFormula,
  minorOrderName,
} from "../../../symbolic/checker/certificate.js";
import type { FamilyFormulas } from "../../../symbolic/family/formulas.js";
import { condensationValues } from "../../../symbolic/prove/worked-values.js";
import { math, shown, valued } from "./typesetting.js";

const { raw } = String;

export function byCondensation(
  family: FamilyFormulas,
  certificate: Certificate & { route: "condensation" },
): string[] {
  const values = condensationValues(family, certificate);
  const k = minorOrderName(family);
  const [D, X, Y] = ["D", "X", "Y"].map(
    (letter) =>
      (order = k): string =>
        `\\mathbf{${letter}}_{${order}}`,
  );
  const [next, before] = [`${k}+1`, `${k}-1`];
  const isFull = certificate.shape === "full";
  const steps = [
    values.down && valued(raw`\frac{\A(i+1,j)}{\A(i,j)}`, values.down),
    values.across && valued(raw`\frac{\A(i,j+1)}{\A(i,j)}`, values.across),
  ];
  const triangle = raw`The matrix is lower triangular, so $\up = 0$ and $\pv(i) = \A(i,i)$, as stated. What follows
is for $i > j$. On the diagonal ${`$${X()}(i,i)`} = 0$ for $${k} \ge 1$, since $${D()}(i,i+1) = 0$.`;
  const ofFullMatrix = [
    "The same holds for the transpose:",
    shown([valued(raw`\up(0,j) = \frac{\A(0,j)}{\A(0,j-1)}`, values.firstUpper)], ","),
    shown([
      valued(
        raw`\frac{\up(${k},j)}{\up(${before},j)} = \frac{${X(before)}(0,j-${k})\,${Y()}(0,j-${k})}{${X()}(0,j-${k})\,${Y()}(0,j-${k}-1)}`,
        values.upperRatio,
      ),
    ]),
    raw`The pivots are $\pv(${k}) = ${D(next)}(0,0)/${D()}(0,0)$, so $\pv(0) = \A(0,0)$ and`,
    shown([
      valued(
        raw`\frac{\pv(${k})}{\pv(${before})\,\lo(${k},${before})\,\up(${before},${k})} = \frac{${X(before)}(0,0)\,${Y()}(0,0)}{${X()}(0,0)}`,
        values.pivotRatio,
      ),
    ]),
  ];
  return [
    raw`We use Dodgson's condensation, as Amdeberhan and Zeilberger do in DODGSON~[2]. Let $${D()}(i,j)$ be the
minor on $${k}$ consecutive rows from $i$ and columns from $j$, with $${D("0")} = 1$, and put`,
    shown([
      raw`\chi f(i,j) = \frac{f(i+1,j)\,f(i,j+1)}{f(i,j)\,f(i+1,j+1)}`,
      raw`${X()} = \chi ${D()}`,
      `${Y()} = 1 - ${X()}`,
    ]),
    "The Desnanot--Jacobi identity reads",
    shown([raw`${D(next)}(i,j)\,${D(before)}(i+1,j+1) = ${D()}(i,j)\,${D()}(i+1,j+1)\,${Y()}(i,j)`], ","),
    raw`and $\chi$ is multiplicative. So as long as no minor vanishes,`,
    shown(
      [
        raw`\frac{${X(next)}(i,j)\,${X(before)}(i+1,j+1)}{${X()}(i,j)\,${X()}(i+1,j+1)} = \chi ${Y()}(i,j). \qquad (*)`,
      ],
      "",
    ),
    ...(isFull ? [] : [triangle]),
    "",
    raw`\emph{The minors.} We claim that $${X("0")} = 1$ and, for $${k} \ge 1$,`,
    shown([`${X()}(i,j) = ${math(certificateFormula(family, certificate.X))}`]),
    `No entry${isFull ? "" : " of the triangle"} is zero, and the claim holds for $${k} = 1$:`,
    ...(steps.some(Boolean) ? [shown(steps, ",")] : []),
    shown([valued(raw`\chi\A(i,j) = ${X("1")}(i,j)`, values.firstX)]),
    "The claimed value is not zero, and neither is",
    shown([valued(`${Y()}(i,j)`, values.Y)]),
    ...(values.bothSides
      ? ["With these, both sides of $(*)$ equal", shown([math(values.bothSides)])]
      : ["These satisfy $(*)$."]),
    `By induction on $${k}$ the claim holds, and none of the minors vanishes.`,
    "",
    raw`\emph{The decomposition.} Neville elimination therefore needs no exchange of rows, and its multipliers are quotients
of minors~[1]:`,
    shown([
      raw`\lo(i,${k}) = \frac{${D(next)}(i-${k},0)\,${D()}(i-${k}-1,0)}{${D()}(i-${k},0)\,${D(next)}(i-${k}-1,0)}`,
    ]),
    `By the Desnanot--Jacobi identity they obey, for $1 \\le ${k} < i$,`,
    shown([valued(raw`\lo(i,0) = \frac{\A(i,0)}{\A(i-1,0)}`, values.firstLower)], ","),
    shown([
      valued(
        raw`\frac{\lo(i,${k})}{\lo(i,${before})} = \frac{${X(before)}(i-${k},0)\,${Y()}(i-${k},0)}{${X()}(i-${k},0)\,${Y()}(i-${k}-1,0)}`,
        values.lowerRatio,
      ),
    ]),
    ...(isFull ? ofFullMatrix : []),
    "These relations determine the decomposition, and the formulas of the theorem satisfy them.",
  ];
}
