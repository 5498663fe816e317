import { invalid } from "../arguments.js";
import type { MarkovChain } from "./chain.js";

function offering<Name extends keyof MarkovChain>(
  name: Name,
  a: Pick<MarkovChain, Name>,
): Pick<MarkovChain, Name> {
  if (typeof Object(a)[name] === "function") return a;
  throw invalid("a", `a structure that offers ${name}`, a);
}

/** The x ≥ 0 of sum 1 that the chain leaves unchanged. O(n³); relative error at most 4(n+2)ε in each, with exact zeros. */
export function stationary(a: Pick<MarkovChain, "stationary">): number[] {
  return offering("stationary", a).stationary();
}

/**
 * exp(t·A) for t ≥ 0, as rows, with exact zeros. O(n³·log(n + t‖A‖)). For a generator the relative error of each entry is
 * at most (16+2√K)(n+L)ε, where e⁻ᴸ is the least nonzero entry and t times the largest rate is at most 2ᴷ.
 */
export function expm(a: Pick<MarkovChain, "expm">, t = 1): number[][] {
  return offering("expm", a).expm(t);
}
