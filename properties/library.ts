/**
 * The functions of `lastbit/properties` that take a family. Each call is one run, in which a definition goes by a name.
 * A case that comes back holds the definition again, so that it can be passed on.
 *
 * The signature for a name stands first, for arguments of type `any`, and last, for `list.map(compute)`.
 */

import type fc from "fast-check";
import type { Case } from "../core/case.js";
import { isRecord, mapValues } from "../core/record.js";
import { isTypedArray, plain } from "../core/typed-arrays.js";
import { warnOfUnread } from "../core/warning.js";
import type { Guess, GuessOptions } from "../symbolic/guess/guess.js";
import type { Proof, ProveOptions } from "../symbolic/prove/prove.js";
import type { CheckOptions, ComputeOptions, TruthOptions } from "./case-options.js";
import * as cases from "./case-options.js";
import * as described from "./catalogue/describe.js";
import { asOneRun, currentFamilies } from "./catalogue/family-files/cache.js";
import { type DefinedFamily, isDefinition } from "./catalogue/family-files/define.js";
import * as formulas from "./catalogue/family-files/formulas.js";
import { nameOf } from "./catalogue/index.js";
import type { CheckedCase } from "./judge/check.js";
import * as arbitraries from "./verify/arbitraries.js";
import type { VerifyOptions } from "./verify/plan.js";
import type { Report } from "./verify/report.js";
import * as suites from "./verify/verify.js";

/** A name, the path of a family file or module, or a result of `defineFamily`. */
export type AnyFamily = string | DefinedFamily;

/** A case, checked or not, whose `family` is a definition. */
export type Defined<T = Case> = { [Key in keyof T]: Key extends "family" ? DefinedFamily : T[Key] };

/** A record that has such a case under `Key`. */
type Holding<T, Key> = { [Each in keyof T]: Each extends Key ? Defined<T[Each]> : T[Each] };

/** A case holds plain lists and rows, so that it can be stored. */
function withPlainLists<T>(fields: T): T {
  if (!isRecord(fields)) return fields;
  return mapValues(fields as Record<string, unknown>, (value, name) => {
    if (name === "params") return withPlainLists(value);
    return Array.isArray(value) && value.some(isTypedArray) ? value.map(plain) : plain(value);
  }) as T;
}

function answered(given: Case | Defined, answer: (named: Case) => Promise<Case>): Promise<Case | Defined> {
  const input = withPlainLists(given);
  const family = input?.family;
  return asOneRun(async () =>
    isDefinition(family)
      ? { ...(await answer({ ...input, family: nameOf(family) })), family }
      : answer(input as Case),
  );
}

/** Adds `result`: the double layer's answer. Where the method picks among others, `chosenMethod` names its pick. */
export function compute(input: Case, options?: ComputeOptions): Promise<Case>;
export function compute(input: Defined, options?: ComputeOptions): Promise<Defined>;
export function compute(input: Case): Promise<Case>;
export function compute(input: Case | Defined, options?: ComputeOptions): Promise<Case | Defined> {
  return answered(input, (named) => cases.compute(named, options));
}

/** Adds `expect`: the certified answer. */
export function truth(input: Case, options?: TruthOptions): Promise<Case>;
export function truth(input: Defined, options?: TruthOptions): Promise<Defined>;
export function truth(input: Case, options?: TruthOptions): Promise<Case>;
export function truth(input: Case | Defined, options?: TruthOptions): Promise<Case | Defined> {
  return answered(input, (named) => cases.truth(named, options));
}

/** Judges `result` against `expect`, and fills in whichever is missing. */
export function check(input: Case, options?: CheckOptions): Promise<CheckedCase>;
export function check(input: Defined, options?: CheckOptions): Promise<Defined<CheckedCase>>;
export function check(input: Case, options?: CheckOptions): Promise<CheckedCase>;
export function check(input: Case | Defined, options?: CheckOptions): Promise<Case | Defined> {
  return answered(input, (named) => cases.check(named, options));
}

/** Generates hard cases, holds an algorithm to the oracle on each, and shrinks a failure. No family means all. */
export function verify(families?: string | readonly string[], options?: VerifyOptions): Promise<Report[]>;
export function verify(
  families: AnyFamily | readonly AnyFamily[],
  options?: VerifyOptions,
): Promise<(Report | Holding<Report, "counterexample">)[]>;
export function verify(families?: string | readonly string[], options?: VerifyOptions): Promise<Report[]>;
export function verify(
  families: AnyFamily | readonly AnyFamily[] = [],
  options?: VerifyOptions,
): Promise<object[]> {
  return asOneRun(async () => {
    const reports = await suites.verify([families].flat().map(nameOf), options);
    return reports.map((report) => {
      const family = currentFamilies().definitions.get(report.family);
      return family && report.counterexample
        ? { ...report, counterexample: { ...report.counterexample, family } }
        : report;
    });
  });
}

type DrawOptions = Parameters<typeof arbitraries.caseArbitrary>[2];

/** Whole cases of a family and problem, inside the domain of its claim. */
export function caseArbitrary(
  name: string,
  problem: string,
  options?: DrawOptions,
): Promise<fc.Arbitrary<Case>>;
export function caseArbitrary(
  family: DefinedFamily,
  problem: string,
  options?: DrawOptions,
): Promise<fc.Arbitrary<Defined>>;
export function caseArbitrary(
  name: string,
  problem: string,
  options?: DrawOptions,
): Promise<fc.Arbitrary<Case>>;
export async function caseArbitrary(
  family: AnyFamily,
  problem: string,
  options?: DrawOptions,
): Promise<fc.Arbitrary<object>> {
  const drawn = await asOneRun(() => arbitraries.caseArbitrary(nameOf(family), problem, options));
  return isDefinition(family) ? drawn.map((record) => ({ ...record, family })) : drawn;
}

export function describeFamily(name: string): Promise<described.FamilyDescription>;
export function describeFamily(
  family: DefinedFamily,
): Promise<Holding<described.FamilyDescription, "example">>;
export function describeFamily(name: string): Promise<described.FamilyDescription>;
export async function describeFamily(family: AnyFamily): Promise<object> {
  const description = await asOneRun(() => described.describeFamily(nameOf(family)));
  return { ...description, example: { ...description.example, family } };
}

/** Decides whether the `bd` of a family with formulas is its Neville BD for all parameters, order by order. */
export function prove(file: AnyFamily, options?: ProveOptions): Promise<Proof> {
  warnOfUnread(options ?? {}, ["maxOrder", "testOrder", "allOrders", "certificate", "limitSeconds"], "prove");
  return asOneRun(() => formulas.prove(nameOf(file), options));
}

/** Proposes a `bd` for a family with formulas. */
export function guess(file: AnyFamily, options?: GuessOptions): Promise<Guess>;
export function guess(file: string): Promise<Guess>;
export function guess(file: AnyFamily, options?: GuessOptions): Promise<Guess> {
  warnOfUnread(options ?? {}, ["limitSeconds"], "guess");
  return asOneRun(() => formulas.guess(nameOf(file), options));
}
