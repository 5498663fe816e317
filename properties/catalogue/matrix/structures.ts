/** Accurate routes for a matrix that is given by its entries: find a structure in them, and borrow its algorithms. */
import type { Rows } from "../../../core/answer.js";
import { adviceOn } from "../../../src/entries/advice.js";
import { firstFit, noRoute, type Route } from "../../../src/entries/routes.js";
import { mapShapes, type Shapes } from "../../generators/shapes.js";
import { type Claim, HRA } from "../declarations/claim.js";
import type { Accuracy, Method, Methods } from "../declarations/family.js";

export interface Entries {
  readonly entries: Rows<number>;
}

export interface Algorithm<Subject> extends Method<Subject> {
  /** What `compute` says beside the name of the structure. */
  readonly accuracy?: (subject: Subject) => Accuracy;
}

export interface Structure<Subject = unknown> extends Route<Subject> {
  /** By problem. One may throw "unsupported" where it needs more than the structure, such as symmetry. */
  readonly algorithms: Readonly<Record<string, Algorithm<Subject>>>;
  readonly shapes: Shapes<number[][]>;
  readonly shapesFor?: Readonly<Record<string, Shapes<number[][]>>>;
}

/** Forgets the type of what is recognised, so that structures can share a list. */
export function defineStructure<Subject>(structure: Structure<Subject>): Structure {
  return structure as Structure;
}

/** The claim of the structure that is found. Another program's answer for any other matrix is held to HRA. */
function claimAmong(structures: readonly Structure[], problem: string): Claim {
  return {
    statement: "that of the structure found",
    basis: "observed",
    allowance: (evidence) => {
      const { entries }: Entries = evidence.params;
      const fit = firstFit(
        structures,
        ({ recognise }) => recognise(entries),
        ({ algorithms }) => algorithms[problem].claim?.allowance,
      );
      return (("answer" in fit && fit.answer) || HRA.allowance)(evidence);
    },
  };
}

function methodAmong(structures: readonly Structure[], problem: string): Method<Entries> {
  return {
    ...structures[0].algorithms[problem],
    claim: structures.length > 1 ? claimAmong(structures, problem) : structures[0].algorithms[problem].claim,
    compute: ({ entries }, fields, onChoice) => {
      const advice = adviceOn(entries);
      const fit = firstFit(
        structures,
        ({ recognise }) => recognise(entries),
        ({ name, algorithms }, subject) => {
          const { compute, accuracy } = algorithms[problem];
          const result = compute(subject, fields);
          const { errorBound, accuracyNotes = [] } = accuracy?.(subject) ?? {};
          onChoice?.(name, { errorBound, accuracyNotes: [...accuracyNotes, ...advice] });
          return result;
        },
      );
      if ("answer" in fit) return fit.answer;
      throw noRoute(problem, fit.reasons, advice);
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

/**
 * For `laterMethods`: the same with `later` structures after the released ones. The shapes of a problem that a released
 * structure answers stay those of the released structures.
 */
export function withLaterRoutes(
  released: readonly Structure[],
  later: readonly Structure[],
): ReturnType<typeof structureRoutes> {
  const { methods, shapesFor } = structureRoutes([...released, ...later]);
  const byMethod = Object.entries(shapesFor).map(([key, shapes]) => {
    const isNew = key in methods && !released.some(({ algorithms }) => key in algorithms);
    return [isNew ? `${key}/${Object.keys(methods[key])[0]}` : key, shapes];
  });
  return { methods, shapesFor: { ...Object.fromEntries(byMethod), ...structureRoutes(released).shapesFor } };
}
