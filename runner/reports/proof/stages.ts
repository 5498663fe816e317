import type { Certificate } from "../../../symbolic/checker/certificate.js";
import type { FinishedRow } from "../../../symbolic/checker/routes/stages.js";
import type { FamilyFormulas } from "../../../symbolic/family/formulas.js";
import { stageValues } from "../../../symbolic/prove/worked-values.js";
import { math, shown, valued } from "./typesetting.js";

const { raw } = String;

const FINISHED: Record<FinishedRow, string> = {
  "first-step": raw`\mathbf{b}(i,j)`,
  product: raw`\pv(i) \prod_{\ell=i+1}^{j} \up(0,\ell)`,
  bidiagonal: raw`\begin{cases} \pv(i) & \text{if } j = i \\ \pv(i)\,\up(i,i+1) & \text{if } j = i + 1 \\ 0 & \text{otherwise} \end{cases}`,
};

function ofSide(family: FamilyFormulas, form: FinishedRow, isTransposed: boolean): string[] {
  const values = stageValues(family, isTransposed);
  const places = [
    [values.farLeft, "0 < j < i - 1"],
    [values.left, "j = i - 1"],
    [values.diagonal, "j = i"],
    [values.right, "j = i + 1"],
    [values.farRight, "j > i + 1"],
  ] as const;
  const cases = places.flatMap(([value, place]) =>
    value ? raw`\displaystyle ${math(value)} & \text{if } ${place}` : [],
  );
  const equations = [
    cases.length > 0
      ? raw`\mathbf{b}(i,j) = \begin{cases} ${cases.join(raw` \\[1ex] `)} \end{cases}`
      : undefined,
    values.lastMultiplier && valued(raw`\lo(i,i-1)`, values.lastMultiplier),
    values.pivot && valued(raw`\pv(i)`, values.pivot),
  ].flatMap((equation) => (equation ? shown([equation], "") : []));
  return [
    "",
    isTransposed
      ? raw`\emph{The columns.} Let $\A$ be the transpose, so that $\lo$ and $\up$ change places.`
      : raw`\emph{The rows.}`,
    ...(equations.length > 0 ? [raw`For $i \ge 2$,`, ...equations] : []),
    "The equations (1) to (3) hold with",
    shown([raw`\mathbf{f}(i,j) = ${FINISHED[form]}`], ""),
  ];
}

export function byStages(
  family: FamilyFormulas,
  { rows, columns }: Certificate & { route: "stages" },
): string[] {
  return [
    raw`We follow Neville elimination~[1] step by step. Step $\ell$ subtracts from each row $i > \ell$ the multiple
$\lo(i,\ell)$ of the row above it. Step 0 leaves`,
    shown([raw`\mathbf{b}(i,j) = \A(i,j) - \lo(i,0)\,\A(i-1,j) \qquad (i \ge 1)`]),
    raw`We claim that row $i$ stays so until step $i - 1$ turns it into its final form $\mathbf{f}(i,j)$, where
$\mathbf{f}(0,j) = \A(0,j)$. By induction on the step, this follows from
\begin{align}
  \mathbf{b}(i,0) &= 0, \qquad \mathbf{f}(1,j) = \mathbf{b}(1,j), \qquad \mathbf{f}(i,i) = \pv(i) \ne 0, \\
  \mathbf{b}(i,\ell) &= \lo(i,\ell)\,\mathbf{b}(i-1,\ell), \qquad \lo(i,\ell)\,\mathbf{b}(i-1,j) = 0 && (0 < \ell < i - 1,\ j > \ell), \\
  \mathbf{b}(i,i-1) &= \lo(i,i-1)\,\pv(i-1), \qquad \mathbf{f}(i,j) = \mathbf{b}(i,j) - \lo(i,i-1)\,\mathbf{f}(i-1,j) && (1 < i \le j),
\end{align}
since a multiplier that is not zero has a nonzero entry above the one that it clears.`,
    ...ofSide(family, rows, false),
    ...ofSide(family, columns, true),
    "So the multipliers and the pivots are those of the theorem.",
  ];
}
