import type { Case } from "../../core/case.js";
import { type ErrorRecord, errorRecord } from "../../core/error.js";
import { compute, type TruthOptions, truth } from "../../properties/judge/cases.js";
import { type CheckedCase, type CheckOptions, check } from "../../properties/judge/check.js";
import { overridden } from "../../properties/judge/fields.js";
import { caseInSingle } from "../../properties/judge/precision.js";
import type { Program } from "../../properties/judge/program.js";
import { parseJson } from "../input/json.js";
import type { Input } from "../input/sources.js";
import { optionsWhere, picked } from "../options/index.js";
import { type JsonLine, jsonLine } from "../text/json-pieces.js";

export type CaseCommand = "compute" | "truth" | "check";

export interface CaseBatch {
  readonly command: CaseCommand;
  readonly inputs: readonly Input[];
  readonly options: TruthOptions & Omit<CheckOptions, "program">;
  /** Fields that the command line sets on every case. */
  readonly overrides: Partial<Case>;
  /** A record keeps only its names and its answer, since a large matrix is dear to send back. */
  readonly isBare?: boolean;
}

/** The fields that a command's options set on every case. */
export function overridesOf(options: object): Partial<Case> {
  return picked(
    options,
    optionsWhere(({ isField }) => isField),
  );
}

/** Text crosses between threads faster than a tree does. */
function lineOf(record: Partial<CheckedCase>, where?: string): JsonLine {
  const { error } = record;
  const placed: ErrorRecord | undefined =
    error && where ? { ...error, message: `${where}: ${error.message}` } : error;
  return jsonLine({ ...record, error: placed } as Partial<Case>);
}

async function answer(
  input: Input,
  { command, options, overrides, isBare }: CaseBatch,
  program?: Program,
): Promise<JsonLine> {
  if ("failure" in input) return lineOf(input.failure);
  try {
    const record = overridden(parseJson(input.json), {
      ...overrides,
      ...(input.problem !== undefined && { problem: input.problem }),
    });
    if (command === "check") {
      const asked =
        overrides.precision === "single" ? await caseInSingle(record, program !== undefined) : record;
      return lineOf(await check(asked, { ...options, program }), input.where);
    }
    const answered = await (command === "truth" ? truth(record, options) : compute(record));
    const { id, family, problem, expect, error } = answered;
    return lineOf(isBare ? { id, family, problem, expect, error } : answered, input.where);
  } catch (thrown) {
    return lineOf({ error: errorRecord(thrown) }, input.where);
  }
}

export async function answerBatch(batch: CaseBatch, program?: Program): Promise<JsonLine[]> {
  const lines: JsonLine[] = [];
  for (const input of batch.inputs) lines.push(await answer(input, batch, program));
  return lines;
}
