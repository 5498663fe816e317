import { minMaxFamily } from "../min-max.js";

export default minMaxFamily("max", "x_{n−1} > 0 and x_{i−1} > r·g·x_i");
