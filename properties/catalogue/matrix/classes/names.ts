/** Apart from the generators, since every command loads the options. */
export const CLASS_NAMES = ["general", "symmetric", "positive-definite"] as const;
export type MatrixClass = (typeof CLASS_NAMES)[number];
