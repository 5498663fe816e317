import { lahMatrix } from "../../../../oracle/totally-positive/families/lah.js";
import { lah } from "../../../../src/totally-positive/families/lah.js";
import { orderShapes } from "../../../generators/shapes.js";
import { about, defineFamily, via } from "../../declarations/family.js";
import { integer } from "../../declarations/schema.js";
import { matrixProblems } from "../../matrix/problems.js";
import { bdMethods } from "../bd-methods.js";
import { LAGUERRE_PAPER } from "../sources.js";

export default defineFamily(
  { n: integer(1) },
  {
    summary: "the unsigned Lah numbers C(j − 1, i − 1)·j!/i!, as an upper triangle",
    source: LAGUERRE_PAPER,
    example: { n: 6 },
    size: ({ n }) => n,
    shapes: orderShapes,
    problems: [about(matrixProblems, ({ n }) => lahMatrix(n))],
    methods: [via(bdMethods, ({ n }) => lah(n))],
  },
);
