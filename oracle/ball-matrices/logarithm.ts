import { Ball } from "../numbers/ball.js";
import {
  type BallMatrix,
  normCeiling,
  product,
  requireSharp,
  scaled,
  shifted,
  solved,
} from "./arithmetic.js";
import { powerSeries } from "./series.js";
import { squareRoot } from "./square-root.js";

/**
 * The principal logarithm, for no eigenvalue in (−∞, 0]. After s square roots R is within ¼ of I, and
 * log A = 2^(s+1)·(Z + Z³/3 + …) with Z = (R + I)⁻¹(R − I).
 */
export function logarithm(a: BallMatrix, precision: number): BallMatrix {
  let root = a;
  for (let roots = 0; ; roots++) {
    const excess = shifted(root, -1, precision);
    if (normCeiling(excess) <= -2) {
      const z = solved(shifted(root, 1, precision), excess, precision).solution;
      const next = (_: Ball, k: number): Ball => Ball.ONE.over(Ball.integer(2 * k + 1), precision);
      const series = powerSeries(product(z, z, precision), Ball.ONE, next, precision);
      return scaled(product(z, series, precision), roots + 1);
    }
    requireSharp(excess);
    root = squareRoot(root, precision);
  }
}
