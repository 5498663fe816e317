import { LastbitError } from "../../core/error.js";

/** The checker refuses whatever it does not fully understand. That says nothing against the formula. */
export function refuse(reason: string): never {
  throw new LastbitError("undecided", reason);
}
