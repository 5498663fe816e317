import { minMaxFamily } from "../min-max.js";

export default minMaxFamily("min", "x_0 > 0 and x_i > r·g·x_{i−1}");
