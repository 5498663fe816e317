import { vandermondeMatrix } from "../../../../oracle/totally-positive/families/vandermonde.js";
import { rationalMonomial } from "../../../../src/totally-positive/families/normalized-bases.js";
import { normalizedFamily } from "../normalized-bases.js";

export default normalizedFamily({
  summary: "u_j(t_i) for u_j = t^j/Σ t^k",
  matrix: vandermondeMatrix,
  bd: rationalMonomial,
});
