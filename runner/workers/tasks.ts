import type { Case } from "../../core/case.js";
import type { Mark } from "../../properties/dataset/score.js";
import type { Offer } from "../../properties/dataset/source.js";
import type { Program } from "../../properties/judge/program.js";
import type { Slice } from "../../properties/verify/slice.js";
import type { Tally } from "../../properties/verify/tally.js";
import type { Certificate, RecipeBatch, ScoreBatch, Slot } from "../dataset/batches.js";
import type { CaseText } from "../input/case-file.js";
import type { JsonLine } from "../text/json-pieces.js";
import type { CaseBatch } from "./case-batch.js";
import type { Checkpoint } from "./interruption.js";

/** What a worker can do. Each task maps plain data to plain data, and loads its code on first use. */
export const TASKS = {
  cases: async (batch: CaseBatch, program?: Program): Promise<JsonLine[]> =>
    (await import("./case-batch.js")).answerBatch(batch, program),
  slice: async (slice: Slice, program?: Program, checkpoint?: Checkpoint<Tally>): Promise<Tally> =>
    (await import("../../properties/verify/slice.js")).runSlice(slice, program, checkpoint),
  emit: async (slice: Slice): Promise<Case[]> =>
    (await import("../../properties/verify/slice.js")).casesOfSlice(slice),
  rows: async (batch: RecipeBatch<Slot>): Promise<(Offer | undefined)[]> =>
    (await import("../dataset/batches.js")).offerRows(batch),
  certify: async (batch: RecipeBatch<CaseText>): Promise<Certificate[]> =>
    (await import("../dataset/batches.js")).certifyRows(batch),
  score: async (batch: ScoreBatch, program?: Program): Promise<Mark[]> =>
    (await import("../dataset/batches.js")).markRows(batch, program),
};

export type TaskName = keyof typeof TASKS;
