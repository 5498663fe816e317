import { LastbitError } from "../../core/error.js";

/** A string, which is skipped, or a bare word or number. */
const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[-+\w.]+/g;
const NOT_FINITE = /^-?(?:NaN|Infinity)$/;

/**
 * JSON.parse, but for two things that numerical programs write. Python's NaN and Infinity become null, which
 * a verdict then names. A literal such as 1e-400 is refused, since it would silently become 0.
 */
export function parseJson(text: string): unknown {
  if (/[eE]-\d{3}|0{300}/.test(text)) {
    const lost = text.match(TOKEN)?.find((token) => Number(token) === 0 && /^[^eE]*[1-9]/.test(token));
    if (lost) {
      throw new LastbitError(
        "out-of-range",
        `${lost.slice(0, 40)} is too small for a double; in quotes it is an exact value`,
      );
    }
  }
  try {
    const hasWords = /NaN|Infinity/.test(text);
    return JSON.parse(
      hasWords ? text.replace(TOKEN, (token) => (NOT_FINITE.test(token) ? "null" : token)) : text,
    );
  } catch (thrown) {
    throw new LastbitError("invalid-input", `not valid JSON: ${(thrown as Error).message}`);
  }
}
