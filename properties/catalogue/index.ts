import { LastbitError } from "../../core/error.js";
import type { Catalogue, Family } from "./declarations/family.js";
import { quoted } from "./declarations/names.js";
import { unknownFamily } from "./declarations/problem-names.js";
import { currentFamilies, type FamilyCache } from "./family-files/cache.js";
import { type DefinedFamily, isDefinition } from "./family-files/define.js";

/** One line gives a family to every command, to the property suite and to the docs. It loads on first use. */
const CATALOGUE: Catalogue = {
  dense: () => import("./matrix/dense.js"),
  bidiagonal: () => import("./bidiagonal/bidiagonal.js"),
  "symmetric-tridiagonal": () => import("./tridiagonal/symmetric-tridiagonal.js"),
  tridiagonal: () => import("./tridiagonal/tridiagonal.js"),
  "jacobi-spectral": () => import("./tridiagonal/jacobi-spectral.js"),
  "bidiagonal-chart": () => import("./tridiagonal/bidiagonal-chart.js"),

  "polynomial-space": () => import("./chebyshev/families/polynomial-space.js"),
  "trigonometric-space": () => import("./chebyshev/families/trigonometric-space.js"),
  "hyperbolic-space": () => import("./chebyshev/families/hyperbolic-space.js"),
  "mixed-space": () => import("./chebyshev/families/mixed-space.js"),
  "formula-space": () => import("./chebyshev/families/formula-space.js"),
  "product-space": () => import("./chebyshev/families/product-space.js"),

  bd: () => import("./totally-positive/families/bd.js"),
  vandermonde: () => import("./totally-positive/families/vandermonde.js"),
  cauchy: () => import("./totally-positive/families/cauchy.js"),
  hilbert: () => import("./totally-positive/families/hilbert.js"),
  pascal: () => import("./totally-positive/families/pascal.js"),
  "bernstein-vandermonde": () => import("./totally-positive/families/bernstein-vandermonde.js"),
  "generalized-vandermonde": () => import("./totally-positive/families/generalized-vandermonde.js"),
  "cauchy-vandermonde": () => import("./totally-positive/families/cauchy-vandermonde.js"),

  schroder: () => import("./totally-positive/families/schroder.js"),
  "schroder-j-inverse": () => import("./totally-positive/families/schroder-j-inverse.js"),
  riordan: () => import("./totally-positive/families/riordan.js"),
  "recursive-triangle": () => import("./totally-positive/families/recursive-triangle.js"),
  "factored-recursive-triangle": () => import("./totally-positive/families/factored-recursive-triangle.js"),
  "r-stirling": () => import("./totally-positive/families/r-stirling.js"),
  "r-bell-collocation": () => import("./totally-positive/families/r-bell-collocation.js"),
  "r-bell-wronskian": () => import("./totally-positive/families/r-bell-wronskian.js"),
  "r-bell-gram": () => import("./totally-positive/families/r-bell-gram.js"),
  laguerre: () => import("./totally-positive/families/laguerre.js"),
  lah: () => import("./totally-positive/families/lah.js"),
  bessel: () => import("./totally-positive/families/bessel.js"),
  "bessel-coefficients": () => import("./totally-positive/families/bessel-coefficients.js"),
  "reverse-bessel": () => import("./totally-positive/families/reverse-bessel.js"),
  "reverse-bessel-coefficients": () => import("./totally-positive/families/reverse-bessel-coefficients.js"),
  "generalized-pascal": () => import("./totally-positive/families/generalized-pascal.js"),
  "lattice-path": () => import("./totally-positive/families/lattice-path.js"),
  "generalized-symmetric-pascal": () => import("./totally-positive/families/generalized-symmetric-pascal.js"),
  "extended-pascal": () => import("./totally-positive/families/extended-pascal.js"),
  "extended-symmetric-pascal": () => import("./totally-positive/families/extended-symmetric-pascal.js"),
  "q-pascal": () => import("./totally-positive/families/q-pascal.js"),
  "q-pascal-lower": () => import("./totally-positive/families/q-pascal-lower.js"),
  "q-stirling-first": () => import("./totally-positive/families/q-stirling-first.js"),
  "q-stirling-second": () => import("./totally-positive/families/q-stirling-second.js"),
  "q-laguerre": () => import("./totally-positive/families/q-laguerre.js"),

  hermite: () => import("./polynomials/hermite.js"),
  jacobi: () => import("./polynomials/jacobi.js"),
  "three-term-collocation": () => import("./polynomials/three-term-collocation.js"),
  "recursive-collocation": () => import("./polynomials/recursive-collocation.js"),
  "factored-polynomial-collocation": () => import("./polynomials/factored-polynomial-collocation.js"),
  "polynomial-collocation": () => import("./polynomials/polynomial-collocation.js"),
  newton: () => import("./interpolation/newton.js"),
  "newton-change-of-basis": () => import("./interpolation/newton-change-of-basis.js"),
  min: () => import("./totally-positive/families/min.js"),
  max: () => import("./totally-positive/families/max.js"),
  bernstein: () => import("./totally-positive/families/bernstein.js"),
  "said-ball": () => import("./totally-positive/families/said-ball.js"),
  dp: () => import("./totally-positive/families/dp.js"),
  "rational-monomial": () => import("./totally-positive/families/rational-monomial.js"),
  kronecker: async () => ({
    default: (await import("./kronecker/kronecker.js")).kroneckerFamily(await loadFactors()),
  }),

  "symmetric-toeplitz": () => import("./toeplitz/families/symmetric-toeplitz.js"),
  "preconditioned-toeplitz": () => import("./toeplitz/families/preconditioned-toeplitz.js"),

  "dd-m-matrix": () => import("./m-matrices/dd-m-matrix.js"),
  "nekrasov-z": () => import("./m-matrices/nekrasov-z.js"),
  "b-matrix": () => import("./m-matrices/b-matrix.js"),
  "b-nekrasov": () => import("./m-matrices/b-nekrasov.js"),
  "tridiagonal-toeplitz": () => import("./toeplitz/families/tridiagonal-toeplitz.js"),
  "sparse-tridiagonal-toeplitz": () => import("./toeplitz/families/sparse-tridiagonal-toeplitz.js"),
  tau: () => import("./toeplitz/families/tau.js"),
  "two-level-toeplitz": () => import("./toeplitz/families/two-level-toeplitz.js"),
  "iga-stiffness": () => import("./toeplitz/families/iga-stiffness.js"),
  "iga-mass": () => import("./toeplitz/families/iga-mass.js"),
  "iga-laplacian": () => import("./toeplitz/families/iga-laplacian.js"),
  "iga-tensor-laplacian": () => import("./toeplitz/families/iga-tensor-laplacian.js"),

  rrd: () => import("./rank-revealing/rrd.js"),
  graded: () => import("./rank-revealing/graded.js"),
  "diagonally-dominant": () => import("./rank-revealing/diagonally-dominant.js"),
  laplacian: () => import("./rank-revealing/laplacian.js"),

  polynomial: () => import("./polynomials/polynomial.js"),
  tensor: () => import("./tensors/tensor.js"),

  arrowhead: () => import("./secular/arrowhead.js"),
  "rank-one-update": () => import("./secular/rank-one-update.js"),
  "markov-chain": () => import("./markov/markov-chain.js"),
  gauss: () => import("./gauss/gauss.js"),
};

const loaded = new Map<string, Family>();

export function familyNames(): string[] {
  return Object.keys(CATALOGUE);
}

const FORMULAS = /\.(?:ya?ml|json)$/i;
const MODULE = /\.[cm]?[jt]s$/i;

export function isModulePath(name: string): boolean {
  return MODULE.test(name);
}

export function isFamilyPath(name: string): boolean {
  return FORMULAS.test(name) || MODULE.test(name);
}

/** The name that a family goes by in this run. A definition keeps its own, unless another family has it. */
export function nameOf(family: string | DefinedFamily): string {
  if (!isDefinition(family)) return family;
  const { definitions } = currentFamilies();
  let name = String(family.name ?? "family");
  while (Object.hasOwn(CATALOGUE, name) || isFamilyPath(name) || (definitions.get(name) ?? family) !== family)
    name += " (defined)";
  definitions.set(name, family);
  return name;
}

async function usersFamily(name: string, run: FamilyCache): Promise<Family> {
  const { admit, definitions } = run;
  if (isModulePath(name)) await admit?.(name);
  const { definedFamily, familyInFile } = await import("./family-files/load.js");
  const definition = definitions.get(name);
  return definition
    ? definedFamily(name, definition)
    : familyInFile(name, isModulePath(name), run, CATALOGUE);
}

/** By its name, by the path of a user's family file or module, or by what `nameOf` gave. */
export async function loadFamily(name: string): Promise<Family> {
  if (typeof name !== "string")
    throw new LastbitError(
      "invalid-input",
      `a family must be a name, a path or a result of defineFamily, but is ${quoted(name)}`,
    );
  const cache = currentFamilies();
  if (isFamilyPath(name) || cache.definitions.has(name)) {
    const family = cache.families.get(name) ?? usersFamily(name, cache);
    cache.families.set(name, family);
    return family;
  }
  if (!Object.hasOwn(CATALOGUE, name)) throw unknownFamily(name, familyNames(), await loadFamily("dense"));
  const family = loaded.get(name) ?? (await CATALOGUE[name]()).default;
  loaded.set(name, family);
  return family;
}

/** Cases are checked and answered synchronously, so a product needs all its possible factors at hand. */
async function loadFactors(): Promise<Record<string, Family>> {
  const names = familyNames().filter((name) => name !== "kronecker");
  return Object.fromEntries(await Promise.all(names.map(async (name) => [name, await loadFamily(name)])));
}
