export type { Case, Measure } from "../core/case.js";
export { LastbitError } from "../core/error.js";
export { describeFamily, type FamilyDescription } from "./catalogue/describe.js";
export { defineFamily, type FamilyDefinition } from "./catalogue/family-files/define.js";
export { guess, prove } from "./catalogue/family-files/formulas.js";
export { familyNames } from "./catalogue/index.js";
export {
  type CheckedCase,
  type CheckOptions,
  check,
  compute,
  type TruthOptions,
  truth,
} from "./judge/cases.js";
export type { Program } from "./judge/program.js";
export { bdArbitrary, caseArbitrary, nodesArbitrary } from "./verify/arbitraries.js";
export type { VerifyOptions } from "./verify/plan.js";
export type { Report } from "./verify/report.js";
export { verify } from "./verify/verify.js";
