/**
 * The relative error that is assumed of each function, in ε. ECMAScript fixes only that of sqrt. V8 has them from
 * fdlibm, where a power is within 0.7 ulp, sinh and cosh are within 2 ulps, and the others within 1.
 */
export const ASSUMED_EPSILONS = {
  "^": 1,
  sqrt: 0.5,
  exp: 2,
  expm1: 2,
  log: 2,
  log1p: 2,
  sin: 2,
  cos: 2,
  tan: 2,
  atan: 2,
  sinh: 4,
  cosh: 4,
  /** Not the engine's: it is correctly rounded. */
  gamma: 0.5,
} as const;

/** That of a power is assumed up to this exponent. Past it fdlibm takes a shortcut, which in Node 20 is off by 300ε. */
export const MAX_ASSUMED_EXPONENT = 2 ** 31;
