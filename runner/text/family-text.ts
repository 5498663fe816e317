import type {
  FamilyDescription,
  MethodDescription,
  ProblemDescription,
} from "../../properties/catalogue/describe.js";
import { type Column, table } from "../reports/table.js";

const FAMILY_COLUMNS: readonly Column<FamilyDescription>[] = [
  { title: "family", cell: ({ family }) => family },
  { title: "params", cell: ({ params }) => Object.keys(params).join(", ") },
  { title: "what it is", cell: ({ summary }) => summary },
];

export function familiesText(families: readonly FamilyDescription[]): string {
  return `${table(FAMILY_COLUMNS, families)}\n\n"lastbit list FAMILY" shows its problems and claims, and a case to copy.`;
}

const PROBLEM_COLUMNS: readonly Column<ProblemDescription & Partial<MethodDescription>>[] = [
  { title: "problem", cell: ({ problem }) => problem },
  { title: "fields", cell: ({ fields }) => Object.keys(fields).join(", ") },
  { title: "method", cell: ({ method }) => method },
  { title: "claim", cell: ({ method, claim, basis }) => (claim ? `${claim}, ${basis}` : method && "none") },
  { title: "answer", cell: ({ summary }) => summary },
];

function classesText(classes: NonNullable<FamilyDescription["classes"]>): string {
  const lines = Object.entries(classes).map(([name, shapes]) => `  ${name}: ${shapes.join(", ")}`);
  return ["Shapes that a program gets, for each --class (some problems have their own):", ...lines].join(
    "\n",
  );
}

export function familyText({
  family,
  summary,
  source,
  params,
  problems,
  shapes,
  classes,
  example,
}: FamilyDescription): string {
  const inDoubles = problems.flatMap((problem) =>
    problem.methods.map((method) => ({ ...problem, ...method })),
  );
  const oracleOnly = problems.filter(({ methods }) => methods.length === 0);
  const caveats = inDoubles.flatMap(({ problem, caveat }) => (caveat ? [`${problem}: ${caveat}.`] : []));
  const parameters = Object.entries(params).map(([name, kind]) => `  ${name}: ${kind}`);
  return [
    [`${family}: ${summary}`, ...(source ? [`Source: ${source}`] : []), "Parameters:", ...parameters].join(
      "\n",
    ),
    inDoubles.length > 0 && `In doubles and by the oracle:\n${table(PROBLEM_COLUMNS, inDoubles)}`,
    caveats.join("\n"),
    oracleOnly.length > 0 && `By the oracle only:\n${table(PROBLEM_COLUMNS, oracleOnly)}`,
    `Shapes that verify draws: ${shapes.join(", ")}`,
    classes && classesText(classes),
    `A case to copy:\n${JSON.stringify(example)}`,
  ]
    .filter(Boolean)
    .join("\n\n");
}
