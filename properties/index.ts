export type { Case, Measure } from "../core/case.js";
export { LastbitError } from "../core/error.js";
export type { FamilyDescription } from "./catalogue/describe.js";
export { type DefinedFamily, defineFamily, type FamilyDefinition } from "./catalogue/family-files/define.js";
export { familyNames } from "./catalogue/index.js";
export type {
  CheckedCase,
  CheckOptions,
  TruthOptions,
} from "./judge/cases.js";
export type { Program } from "./judge/program.js";
export { caseArbitrary, check, compute, describeFamily, guess, prove, truth, verify } from "./library.js";
export { bdArbitrary, nodesArbitrary } from "./verify/arbitraries.js";
export type { VerifyOptions } from "./verify/plan.js";
export type { Report } from "./verify/report.js";
