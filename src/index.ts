export type { Net } from "../core/answer.js";
export { type ErrorCode, LastbitError } from "../core/error.js";
export type { Numbers } from "../core/typed-arrays.js";
export type { Scaled } from "./arithmetic/wide.js";
export { type Bidiagonal, bidiagonal } from "./bidiagonal/bidiagonal.js";
export { singularValuesByBisection } from "./bidiagonal/bisection.js";
export {
  controlPoints,
  elevatedControlPoints,
  rationalControlPoints,
  type WeightedNet,
} from "./chebyshev/control-points.js";
export { hyperbolicSpace, trigonometricSpace } from "./chebyshev/harmonic-spaces.js";
export { mixedSpace } from "./chebyshev/mixed-space.js";
export { polynomialSpace } from "./chebyshev/polynomial-space.js";
export type { ChebyshevSpace } from "./chebyshev/space.js";
export {
  type EntriesMatrix,
  type EntriesOperation,
  fromEntries,
  type Provenance,
} from "./entries/from-entries.js";
export { polynomialFit } from "./fitting/polynomial-fit.js";
export { type GaussOptions, type GaussWeight, gaussNodes, gaussWeights } from "./gauss/rules.js";
export type { IndexChoice } from "./indices.js";
export { barycentricWeights, interpolate } from "./interpolation/barycentric.js";
export {
  type BoundedCoefficients,
  dividedDifferences,
  newtonCoefficientsWithBounds,
} from "./interpolation/divided-differences.js";
export { type Newton, newton, newtonChangeOfBasis } from "./interpolation/newton.js";
export { type Kronecker, type KroneckerFactor, kronecker } from "./kronecker/kronecker.js";
export { type BMatrix, type BNekrasov, bMatrix, bNekrasov } from "./m-matrices/b-matrices.js";
export { type DdMMatrix, ddMMatrix, type Ldu } from "./m-matrices/dd-m-matrix.js";
export type { Pivoting } from "./m-matrices/elimination.js";
export { ddMMatrixFromEntries } from "./m-matrices/from-entries.js";
export { type NekrasovZ, nekrasovZ } from "./m-matrices/nekrasov-z.js";
export { ldu, smallestEigenvalue } from "./m-matrices/operations.js";
export { type MarkovChain, type MarkovKind, markovChain } from "./markov/chain.js";
export { expm, stationary } from "./markov/operations.js";
export { bPiVector } from "./matrix-classes/b-pi.js";
export {
  type Bound,
  type BoundOptions,
  type InverseNormMethod,
  inverseNormBound,
  type LcpMethod,
  lcpBound,
  nekrasovScaling,
  singularValueBound,
} from "./matrix-classes/bounds.js";
export { type MatrixClasses, matrixClasses } from "./matrix-classes/classes.js";
export type { ScalingOptions } from "./matrix-classes/nekrasov.js";
export {
  conditionInfinity,
  determinant,
  eigenvalues,
  eigenvectors,
  expand,
  inverse,
  leastSquares,
  minor,
  multiply,
  type Offering,
  type Operations,
  pseudoinverse,
  rank,
  scaledDeterminant,
  singularValues,
  solve,
} from "./operations.js";
export {
  polynomialCollocation,
  positivitySide,
  recursiveCollocation,
  type Side,
} from "./polynomials/coefficients.js";
export {
  hermite,
  hermiteThreshold,
  jacobi,
  jacobiThreshold,
  threeTermCollocation,
  threeTermThreshold,
} from "./polynomials/orthogonal.js";
export { schurPolynomial } from "./polynomials/schur.js";
export type { Rrd } from "./rank-revealing/rrd.js";
export { type CauchyScales, cauchyLike, cauchySingularValues } from "./rank-revealing/sources/cauchy.js";
export { diagonallyDominant } from "./rank-revealing/sources/dominant.js";
export { rankRevealingSingularValues, rrd } from "./rank-revealing/sources/given.js";
export { byElimination, graded } from "./rank-revealing/sources/graded.js";
export { laplacian, laplacianFromWeights } from "./rank-revealing/sources/laplacian.js";
export { vandermondeSingularValues } from "./rank-revealing/sources/vandermonde.js";
export { arrowhead, rankOneUpdate, type SecularMatrix } from "./secular/matrices.js";
export {
  type TensorClasses,
  type TensorGuarantees,
  tensorClasses,
  tensorGuarantees,
} from "./tensors/classes.js";
export { smallestHEigenvalue } from "./tensors/h-eigenvalue.js";
export { tensorApply, tensorForm } from "./tensors/products.js";
export { type RankOneSplit, rankOneSplit, type SymmetricSplit, symmetricSplit } from "./tensors/splits.js";
export type { TensorEntries } from "./tensors/tensor.js";
export { type SparseTridiagonalToeplitz, sparseTridiagonalToeplitz } from "./toeplitz/closed-forms/sparse.js";
export { type Tau, tau } from "./toeplitz/closed-forms/tau.js";
export { type TwoLevelToeplitz, twoLevelToeplitz } from "./toeplitz/closed-forms/two-level.js";
export type { ExtrapolationOptions } from "./toeplitz/extrapolation.js";
export {
  igaLaplacian,
  type SplineLaplacian,
  type SplineLaplacianOptions,
} from "./toeplitz/spline/laplacian.js";
export { igaMass, igaStiffness, type SplineMatrix } from "./toeplitz/spline/spline.js";
export { igaTensorLaplacian, type TensorLaplacian } from "./toeplitz/spline/tensor.js";
export {
  preconditionedToeplitz,
  type SymmetricToeplitz,
  symmetricToeplitz,
  type ToeplitzOptions,
} from "./toeplitz/symmetric.js";
export { type TridiagonalToeplitz, tridiagonalToeplitz } from "./toeplitz/tridiagonal.js";
export type { Bd, BdInput } from "./totally-positive/bd.js";
export { bd } from "./totally-positive/builder.js";
export { bernsteinVandermonde } from "./totally-positive/families/bernstein-vandermonde.js";
export {
  bessel,
  besselCoefficients,
  reverseBessel,
  reverseBesselCoefficients,
} from "./totally-positive/families/bessel.js";
export { cauchy, cauchyInverse } from "./totally-positive/families/cauchy.js";
export { cauchyVandermonde } from "./totally-positive/families/cauchy-vandermonde.js";
export {
  type GeneralizedPascalOptions,
  generalizedPascal,
} from "./totally-positive/families/generalized-pascal.js";
export { generalizedVandermonde } from "./totally-positive/families/generalized-vandermonde.js";
export { hilbert } from "./totally-positive/families/hilbert.js";
export { laguerre, laguerreThreshold } from "./totally-positive/families/laguerre.js";
export { lah } from "./totally-positive/families/lah.js";
export {
  extendedPascal,
  extendedSymmetricPascal,
  generalizedSymmetricPascal,
  latticePath,
} from "./totally-positive/families/lattice-path.js";
export {
  type BoundedDeterminant,
  type MinMax,
  type MinMaxOptions,
  maxMatrix,
  minMatrix,
} from "./totally-positive/families/min-max.js";
export { bernstein, dp, rationalMonomial, saidBall } from "./totally-positive/families/normalized-bases.js";
export { pascal } from "./totally-positive/families/pascal.js";
export {
  qPascal,
  qPascalLower,
  qStirlingFirst,
  qStirlingSecond,
} from "./totally-positive/families/q-integers.js";
export { qLaguerre } from "./totally-positive/families/q-laguerre.js";
export {
  rBellCollocation,
  rBellGram,
  rBellWronskian,
  rStirling,
  type StirlingKind,
} from "./totally-positive/families/r-bell.js";
export {
  factoredRecursiveTriangle,
  recursiveTriangle,
  recursiveTriangleEntries,
} from "./totally-positive/families/recursive-triangle.js";
export {
  isRiordanRecurrenceAlwaysTotallyNonnegative,
  isRiordanRecurrenceAlwaysTotallyPositive,
  riordan,
  riordanEntries,
  riordanRecurrence,
} from "./totally-positive/families/riordan.js";
export { type SchroderKind, schroder, schroderJInverse } from "./totally-positive/families/schroder.js";
export { vandermonde } from "./totally-positive/families/vandermonde.js";
export { inverseBd } from "./totally-positive/inverse-bd.js";
export type { NevilleForm } from "./totally-positive/neville-form.js";
export { preciseSingularValues } from "./totally-positive/precise.js";
export { converse, jInverse, product } from "./totally-positive/products.js";
export { type Qr, qr } from "./totally-positive/qr.js";
export {
  isRecurrenceTotallyNonnegative,
  isRecurrenceTotallyPositive,
  type Recurrence,
  recurrenceMatrix,
} from "./totally-positive/recursive/recurrence.js";
export { type SignedBd, type Signs, signed } from "./totally-positive/signed.js";
export { type SingularVectors, singularVectors } from "./totally-positive/singular-vectors.js";
export { submatrix } from "./totally-positive/submatrix.js";
export {
  chase,
  prepend,
  type Scaling,
  scale,
  schurComplement,
  transpose,
} from "./totally-positive/updates.js";
export { type LuMethod, tridiagonalLu } from "./tridiagonal/lu.js";
export { type LuCondition, tridiagonalLuCondition } from "./tridiagonal/lu-condition.js";
export {
  bidiagonalCoordinates,
  normingConstantsFromChart,
  tightPermutation,
} from "./tridiagonal/recovery/coordinates.js";
export {
  jacobiFromSpectrum,
  type RecoveryMethod,
  tridiagonalFromChart,
} from "./tridiagonal/recovery/recover.js";
export { type SignSkewTridiagonal, signSkewTridiagonal } from "./tridiagonal/sign-skew.js";
export { type SpectralData, spectralData } from "./tridiagonal/spectral-data.js";
export type {
  SymmetricTridiagonal,
  Tridiagonal,
  TridiagonalFactors,
} from "./tridiagonal/tridiagonal.js";
