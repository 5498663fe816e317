/** Accurate routes for a matrix that is given by its entries: find a structure in them, and borrow its algorithms. */
import type { Rows } from "../../../core/answer.js";
import { LastbitError } from "../../../core/error.js";
import { mapShapes, type Shapes } from "../../generators/shapes.js";
import { type Claim, HRA } from "../declarations/claim.js";
import type { Method, Methods } from "../declarations/family.js";

export interface Entries {
  readonly entries: Rows<number>;
}

export interface Structure<Subject = unknown> {
  /** The name of its method in each problem. */
  readonly name: string;
  /** Completes "the matrix is not …". */
  readonly description: string;
  /** Throws "outside-domain", with the reason, for entries that lack the structure. */
  readonly recognise: (entries: Rows<number>) => Subject;
  /** By problem. One may throw "unsupported" where it needs more than the structure, such as symmetry. */
  readonly algorithms: Readonly<Record<string, Method<Subject>>>;
  readonly shapes: Shapes<number[][]>;
  readonly shapesFor?: Readonly<Record<string, Shapes<number[][]>>>;
}

/** Forgets the type of what is recognised, so that structures can share a list. */
export function defineStructure<Subject>(structure: Structure<Subject>): Structure {
  return structure as Structure;
}

/** What `attempt` gives for the first structure that the entries have and that does not refuse; else the reasons. */
function firstFit<Answer>(
  structures: readonly Structure[],
  entries: Rows<number>,
  attempt: (structure: Structure, subject: unknown) => Answer,
): { answer: Answer } | { reasons: string[] } {
  const reasons: string[] = [];
  for (const structure of structures) {
    try {
      return { answer: attempt(structure, structure.recognise(entries)) };
    } catch (thrown) {
      if (!(thrown instanceof LastbitError)) throw thrown;
      if (thrown.code === "outside-domain")
        reasons.push(`it is not ${structure.description} (${thrown.message})`);
      else if (thrown.code === "unsupported") reasons.push(thrown.message);
      else throw thrown;
    }
  }
  return { reasons };
}

/** The claim of the structure that is found. Another program's answer for any other matrix is held to HRA. */
function claimAmong(structures: readonly Structure[], problem: string): Claim {
  return {
    statement: "that of the structure found",
    basis: "observed",
    allowance: (evidence) => {
      const { entries }: Entries = evidence.params;
      const fit = firstFit(structures, entries, ({ algorithms }) => algorithms[problem].claim?.allowance);
      return (("answer" in fit && fit.answer) || HRA.allowance)(evidence);
    },
  };
}

function methodAmong(structures: readonly Structure[], problem: string): Method<Entries> {
  return {
    ...structures[0].algorithms[problem],
    claim: structures.length > 1 ? claimAmong(structures, problem) : structures[0].algorithms[problem].claim,
    compute: ({ entries }, fields, onChoice) => {
      const fit = firstFit(structures, entries, ({ name, algorithms }, subject) => {
        const result = algorithms[problem].compute(subject, fields);
        onChoice?.(name);
        return result;
      });
      if ("answer" in fit) return fit.answer;
      const lead = `this matrix has no accurate route in doubles to ${problem}`;
      throw new LastbitError(
        "unsupported",
        `${lead}: ${fit.reasons.join("; ")}. "truth" gives the certified answer`,
      );
    },
  };
}

/**
 * The methods and shapes of a family with `entries`. Each structure is a method. Where several answer a problem,
 * the default is "recognised", which tries them in order.
 */
export function structureRoutes(structures: readonly Structure[]): {
  methods: Methods<Entries>;
  shapesFor: Record<string, Shapes<{ entries: number[][] }>>;
} {
  const methods: Record<string, Record<string, Method<Entries>>> = {};
  const shapesFor: Record<string, Shapes<{ entries: number[][] }>> = {};
  for (const problem of new Set(structures.flatMap(({ algorithms }) => Object.keys(algorithms)))) {
    const able = structures.filter(({ algorithms }) => problem in algorithms);
    methods[problem] = able.length > 1 ? { recognised: methodAmong(able, problem) } : {};
    for (const structure of able) {
      const shapes = mapShapes(structure.shapesFor?.[problem] ?? structure.shapes, (entries) => ({
        entries,
      }));
      const labelled = Object.entries(shapes).map(([shape, draw]) => [`${structure.name} ${shape}`, draw]);
      methods[problem][structure.name] = methodAmong([structure], problem);
      shapesFor[`${problem}/${structure.name}`] = shapes;
      shapesFor[problem] = { ...shapesFor[problem], ...Object.fromEntries(labelled) };
    }
  }
  return { methods, shapesFor };
}
