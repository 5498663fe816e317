/** Leaves nested in lists and records. Booleans and labels may stand beside them. */
export type Tree<Leaf> =
  Leaf | boolean | string | readonly Tree<Leaf>[] | { readonly [key: string]: Tree<Leaf> };

/** An answer in doubles. */
export type Result = Tree<number>;

export type Complex<Part> = { readonly re: Part; readonly im: Part };

/** A matrix as an array of rows. */
export type Rows<Entry> = readonly (readonly Entry[])[];

/**
 * Lists in lists, with one level for each parameter of a curve, a surface or a volume. Coefficients and control points
 * have one more level, for the coordinates.
 */
export type Net<Leaf> = readonly (Leaf | Net<Leaf>)[];
