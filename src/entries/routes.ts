/** Accurate routes for a matrix that is given by its entries: find a structure in them, and borrow its algorithms. */
import type { Rows } from "../../core/answer.js";
import { LastbitError } from "../../core/error.js";

export interface Route<Subject = unknown> {
  /** The name of its method in each problem. */
  readonly name: string;
  /** Completes "the matrix is not …". */
  readonly description: string;
  /** Those that the library takes it for, where that is not all. */
  readonly operations?: readonly string[];
  /** Those whose every entry it gets right, though other routes answer them only normwise. */
  readonly entrywise?: readonly string[];
  /** Throws "outside-domain", with the reason, for entries that lack the structure. */
  readonly recognise: (entries: Rows<number>) => Subject;
}

/** The entries lack a route's structure. Any other "outside-domain" is the problem's own, and no route would do better. */
export function misfit(reason: string): LastbitError {
  return new LastbitError("outside-domain", reason);
}

function isRefusal(thrown: unknown, code: LastbitError["code"]): thrown is LastbitError {
  return thrown instanceof LastbitError && thrown.code === code;
}

/** What `attempt` gives for the first route that fits the entries and does not throw "unsupported"; else the reasons. */
export function firstFit<Each extends Route, Answer>(
  routes: readonly Each[],
  subjectOf: (route: Each) => ReturnType<Each["recognise"]>,
  attempt: (route: Each, subject: ReturnType<Each["recognise"]>) => Answer,
): { answer: Answer } | { reasons: string[] } {
  const reasons = new Set<string>();
  for (const route of routes) {
    let subject: ReturnType<Each["recognise"]> | undefined;
    try {
      subject = subjectOf(route);
      return { answer: attempt(route, subject) };
    } catch (thrown) {
      if (subject === undefined && isRefusal(thrown, "outside-domain"))
        reasons.add(`it is not ${route.description} (${thrown.message})`);
      else if (isRefusal(thrown, "unsupported")) reasons.add(thrown.message);
      else throw thrown;
    }
  }
  return { reasons: [...reasons] };
}

/** `advice` holds whole sentences. */
export function noRoute(
  problem: string,
  reasons: readonly string[],
  advice: readonly string[],
): LastbitError {
  const lead = `this matrix has no accurate route in doubles to ${problem}: ${reasons.join("; ")}.`;
  const way = `"truth" gives the certified answer: lastbit truth FILE --problem ${problem}`;
  return new LastbitError("unsupported", [lead, ...advice, way].join(" "));
}
