import { dpMatrix } from "../../../../oracle/totally-positive/families/normalized-bases.js";
import { dp } from "../../../../src/totally-positive/families/normalized-bases.js";
import { normalizedFamily } from "../normalized-bases.js";

export default normalizedFamily({ summary: "u_j(t_i), the DP basis", matrix: dpMatrix, bd: dp });
