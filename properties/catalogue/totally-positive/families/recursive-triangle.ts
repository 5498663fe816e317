import { requireLength } from "../../../../core/size.js";
import { recurrenceOfColumns } from "../../../../oracle/totally-positive/families/recursive-triangle.js";
import { recursiveTriangleEntries } from "../../../../src/totally-positive/families/recursive-triangle.js";
import { about, defineFamily, via } from "../../declarations/family.js";
import { reals, realsOrNone } from "../../declarations/schema.js";
import { APPLIED } from "../bd-methods.js";
import {
  recurrenceMethods,
  recurrenceProblems,
  recurrenceShapes,
  undecidedRecurrenceShapes,
} from "../recurrences.js";
import { SCHRODER_PAPER } from "../sources.js";

export default defineFamily(
  { r: reals, s: realsOrNone, t: realsOrNone },
  {
    summary:
      "A[i+1][j] = Σ_k A[i][k]·H[k+1][j], where column j of H is r_j, s_j, t_j, t_j, …; totally positive if H is",
    source: SCHRODER_PAPER,
    example: { r: [1, 1, 2, 1], s: [2, 3, 4], t: [2, 4] },
    size: ({ r, s, t }) => {
      requireLength("params.s", s, r.length - 1);
      requireLength("params.t", t, Math.max(r.length - 2, 0));
      return r.length;
    },
    shapes: recurrenceShapes,
    shapesFor: {
      "matrix/recurrence": { ...recurrenceShapes, ...undecidedRecurrenceShapes },
      "recurrence-is-totally-positive": { ...recurrenceShapes, ...undecidedRecurrenceShapes },
    },
    problems: [about(recurrenceProblems, recurrenceOfColumns)],
    methods: [
      { matrix: { recurrence: { compute: recursiveTriangleEntries, claim: APPLIED } } },
      via(recurrenceMethods, (h) => h),
    ],
  },
);
