/** Apart from the generators, since every command loads the options. */
export const CLASS_NAMES = [
  "general",
  "symmetric",
  "positive-definite",
  "complex",
  "hermitian",
  "hermitian-definite",
] as const;
export type MatrixClass = (typeof CLASS_NAMES)[number];

/** Whether A = Aᴴ, and if so, whether its eigenvalues are positive. */
export type Symmetry = "none" | "indefinite" | "definite";

export const CLASS_TRAITS: Readonly<Record<MatrixClass, { symmetry: Symmetry; isComplex: boolean }>> = {
  general: { symmetry: "none", isComplex: false },
  symmetric: { symmetry: "indefinite", isComplex: false },
  "positive-definite": { symmetry: "definite", isComplex: false },
  complex: { symmetry: "none", isComplex: true },
  hermitian: { symmetry: "indefinite", isComplex: true },
  "hermitian-definite": { symmetry: "definite", isComplex: true },
};
