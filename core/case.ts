import type { ErrorRecord } from "./error.js";

/** `relative` is entry by entry; `normwise` is the largest error over the largest true magnitude. */
export type ForwardMeasure = "relative" | "normwise";

/** For routines that are stable but not HRA: these put the result back into the matrix. */
export type StabilityMeasure = "backward" | "residual" | "orthogonality";

export type Measure = ForwardMeasure | StabilityMeasure;

export const MEASURES: readonly Measure[] = ["relative", "normwise", "backward", "residual", "orthogonality"];

/** From best to worst. */
export const GRADES = ["hra", "componentwise", "stable", "unstable", "wrong"] as const;
export type Grade = (typeof GRADES)[number];

export type Precision = "double" | "single";

/** What a program can be given beside the parameters, correctly rounded. */
export type Given = "matrix" | "bd";

/**
 * The one record that every command reads and writes. It gains fields as it flows. A number in it means
 * exactly that double, and a string exactly that rational.
 */
export interface Case {
  readonly family: string;
  readonly params?: { readonly [name: string]: unknown };
  readonly problem: string;
  readonly method?: string;
  /** The method that `compute` picked, where the default is to pick one. */
  readonly chosenMethod?: string;
  /** What that method knows of its result: a bound on the relative error of each value, and a list of sentences. */
  readonly errorBound?: unknown;
  readonly accuracyNotes?: unknown;
  readonly expect?: unknown;
  readonly result?: unknown;
  /** A number, or a formula in `n`, `eps` and `cond`. */
  readonly tolerance?: number | string;
  readonly measure?: Measure;
  /** The least grade that passes, in place of the claim. */
  readonly require?: Grade;
  /** In ε. It lowers the limit as a baseline did, and leaves the rule as it is. */
  readonly baselineLimit?: number;
  /** The format that the inputs fit and whose ε is the unit of error. Default "double". */
  readonly precision?: Precision;
  /** Which of the fields `matrix` and `bd` the program had. The truth is that of the first, as it was rounded. */
  readonly given?: readonly Given[];
  readonly only?: "truth" | "compute";
  readonly error?: ErrorRecord;
  /** The problem's own fields, such as `rhs`, and anything else, which passes through. */
  readonly [field: string]: unknown;
}
