export { eliminate, factorOut, scaleEntries } from "./elimination";
export { errorMultipliers, spread } from "./error-bound";
export { formBasis, measure, multiplyRows, sweep, triangularize } from "./singular-values";
