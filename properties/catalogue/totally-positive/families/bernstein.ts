import { bernsteinVandermondeMatrix } from "../../../../oracle/totally-positive/families/bernstein-vandermonde.js";
import { bernstein } from "../../../../src/totally-positive/families/normalized-bases.js";
import { normalizedFamily } from "../normalized-bases.js";

export default normalizedFamily({
  summary: "u_j(t_i), the Bernstein basis",
  matrix: bernsteinVandermondeMatrix,
  bd: bernstein,
});
