/** How the truth is written, for the commands that write it. */
import { Option } from "commander";
import { DEFAULT_DIGITS } from "../oracle/numbers/rounding.js";
import { MAX_DIGITS } from "../properties/judge/cases.js";
import { integerFrom } from "./options.js";

export function digitsOption(): Option {
  return new Option("--digits <n>", "significant digits, correctly rounded")
    .argParser(integerFrom(1, MAX_DIGITS))
    .default(DEFAULT_DIGITS);
}

export function exactOption(): Option {
  return new Option("--exact", "write p/q wherever the answer is known to be rational");
}
