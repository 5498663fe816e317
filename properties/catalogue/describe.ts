import fc from "fast-check";
import type { Case } from "../../core/case.js";
import { mapValues } from "../../core/record.js";
import { LATEST_DRAWS } from "../generators/draws.js";
import type { Claim } from "./declarations/claim.js";
import type { Family } from "./declarations/family.js";
import { describeField } from "./declarations/kind.js";
import { parseFields } from "./declarations/schema.js";
import { loadFamily } from "./index.js";
import { CLASS_NAMES, classShapes } from "./matrix/classes/index.js";

export interface MethodDescription extends Partial<Pick<Claim, "basis" | "caveat">> {
  readonly method: string;
  readonly claim?: string;
}

export interface ProblemDescription {
  readonly problem: string;
  readonly summary: string;
  readonly fields: Readonly<Record<string, string>>;
  /** The algorithms in doubles, default first. Empty where only the oracle answers. */
  readonly methods: readonly MethodDescription[];
}

/** What the catalogue says about a family, as plain data. */
export interface FamilyDescription {
  readonly family: string;
  readonly summary: string;
  readonly source?: string;
  readonly params: Readonly<Record<string, string>>;
  readonly problems: readonly ProblemDescription[];
  readonly shapes: readonly string[];
  /** For a matrix by its entries: the usual shapes of each class, which a program gets. */
  readonly classes?: Readonly<Record<string, readonly string[]>>;
  /** A case to copy. */
  readonly example: Case;
}

function exampleOf(name: string, family: Family): Case {
  const answered = Object.keys(Object.keys(family.methods).length > 0 ? family.methods : family.problems);
  const problem = answered.find((each) => family.problems[each].isExample) ?? answered[0];
  const { example: params } = family;
  const size = family.size(parseFields(family.params, params) as never);
  const inputs = family.problems[problem].inputs?.(
    { n: size.rows, binades: 8, draws: LATEST_DRAWS, ...size },
    params as never,
  );
  return {
    family: name,
    params,
    problem,
    ...(inputs && fc.sample(inputs, { seed: 1, numRuns: 1 })[0]),
  } as Case;
}

const shapesByClass = (): Record<string, string[]> =>
  Object.fromEntries(
    CLASS_NAMES.map((name) => [name, Object.keys(classShapes({ class: name, demands: {}, maxOrder: 1 }))]),
  );

export async function describeFamily(name: string): Promise<FamilyDescription> {
  const family = await loadFamily(name);
  const problems = Object.entries(family.problems).map(([problem, { summary, fields = {} }]) => ({
    problem,
    summary,
    fields: mapValues(fields, describeField),
    methods: Object.entries(family.methods[problem] ?? {}).map(([method, { claim }]) => ({
      method,
      claim: claim?.statement,
      basis: claim?.basis,
      caveat: claim?.caveat,
    })),
  }));
  const { summary, source } = family;
  const params = mapValues(family.params, describeField);
  return {
    family: name,
    summary,
    source,
    params,
    problems,
    shapes: Object.keys(family.shapes),
    ...(family.hasClasses && !family.asRow && { classes: shapesByClass() }),
    example: exampleOf(name, family),
  };
}
