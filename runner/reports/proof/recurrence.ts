import { type Certificate, certificateFormula } from "../../../symbolic/checker/certificate.js";
import type { Kind } from "../../../symbolic/checker/routes/recurrence.js";
import type { FamilyFormulas } from "../../../symbolic/family/formulas.js";
import { math, shown } from "./typesetting.js";

const { raw } = String;

const LEMMAS: Record<Kind, string[]> = {
  columns: [
    raw`Here $\mathbf{w}(i,j) = \mathbf{w}_j$ depends on the column alone, so $\mathbf{b}(i,j)$ is the complete symmetric
function $\mathbf{h}_{i-j}(\mathbf{w}_0, \dots, \mathbf{w}_j)$. The first step of Neville elimination~[1] subtracts
$\mathbf{w}_0$ times each row from the next, and leaves`,
    shown([
      raw`\mathbf{h}_{i-j}(\mathbf{w}_0, \dots, \mathbf{w}_j) - \mathbf{w}_0\,\mathbf{h}_{i-j-1}(\mathbf{w}_0, \dots, \mathbf{w}_j) = \mathbf{h}_{i-j}(\mathbf{w}_1, \dots, \mathbf{w}_j)`,
    ]),
    raw`That is the triangle of $\mathbf{w}_1, \mathbf{w}_2, \dots$, one place down the diagonal. By induction the multipliers
of $\mathbf{b}$ are $\mathbf{w}_j$, and its pivots are 1. Undoing the scaling gives`,
    shown([raw`\lo(i,j) = \mathbf{r}_i\,\mathbf{w}_j = \mathbf{v}(i,j)`], ","),
  ],
  rows: [
    raw`Here $\mathbf{w}(i,j) = \mathbf{w}_i$ depends on the row alone, and is not zero. So the first step of Neville
elimination~[1] subtracts $\mathbf{w}_i$ times row $i - 1$ from row $i$, and leaves $\mathbf{b}(i-1,j-1)$. That is the same
triangle, one place down the diagonal. By induction the multipliers of $\mathbf{b}$ are $\mathbf{w}_{i-j}$, and its pivots are 1.
Undoing the scaling gives`,
    shown(
      [
        raw`\lo(i,j) = \mathbf{r}_i\,\mathbf{w}_{i-j} = \mathbf{v}(i-j,0)\,\frac{\mathbf{u}(i,1)}{\mathbf{u}(i-j,1)}`,
      ],
      ",",
    ),
  ],
};

export function byRecurrence(
  family: FamilyFormulas,
  certificate: Certificate & { route: "recurrence" },
): string[] {
  const [u, v] = [certificate.u, certificate.v].map((text) => math(certificateFormula(family, text)));
  const isOfDerivatives = family.matrix.kind === "wronskian" && certificate.shape === "upper";
  const source = isOfDerivatives
    ? raw`Row $i$ holds the derivatives at $\mathbf{z} = 0$ of a function $\mathbf{g}_i(\mathbf{z})$: the function of the basis at a distance $\mathbf{z}$ from
the point, with any change of sign. The first is constant, and
$\mathbf{g}_i(\mathbf{z}) = (\mathbf{v}(i,0) + \mathbf{u}(i,1)\,\mathbf{z})\,\mathbf{g}_{i-1}(\mathbf{z})$.
So by Leibniz's rule`
    : "By their definition";
  return [
    raw`${source} the entries satisfy $\A(0,0) = \pv(0) \ne 0$, $\A(0,j) = 0$ for $j > 0$, and`,
    shown([raw`\A(i,j) = \mathbf{u}(i,j)\,\A(i-1,j-1) + \mathbf{v}(i,j)\,\A(i-1,j) \qquad (i \ge 1)`], ","),
    "without the first term at $j = 0$, where",
    shown([raw`\mathbf{u}(i,j) = ${u}`, raw`\mathbf{v}(i,j) = ${v}`]),
    raw`So the matrix is lower triangular, $\up = 0$, and $\pv(i) = \A(i,i) = \mathbf{u}(i,i)\,\pv(i-1)$, as stated.`,
    "",
    raw`Now $\mathbf{u}(i,j) = \mathbf{r}_i\,\mathbf{c}_j \ne 0$, with $\mathbf{r}_i = \mathbf{u}(i,1)$ and
$\mathbf{c}_j = \mathbf{u}(1,j)/\mathbf{u}(1,1)$. A scaling of the rows and the columns gives the unit triangle`,
    shown(
      [
        raw`\mathbf{b}(i,j) = \frac{\A(i,j)}{\A(0,0)\,\mathbf{r}_1 \cdots \mathbf{r}_i\,\mathbf{c}_1 \cdots \mathbf{c}_j}`,
      ],
      ",",
    ),
    "for which",
    shown([
      raw`\mathbf{b}(i,j) = \mathbf{b}(i-1,j-1) + \mathbf{w}(i,j)\,\mathbf{b}(i-1,j)`,
      raw`\mathbf{w}(i,j) = \mathbf{v}(i,j)/\mathbf{r}_i`,
    ]),
    ...LEMMAS[certificate.kind],
    "which is the formula of the theorem.",
  ];
}
