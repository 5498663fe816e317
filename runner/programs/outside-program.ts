import type { Case } from "../../core/case.js";
import { LastbitError } from "../../core/error.js";
import { quoted } from "../../properties/catalogue/declarations/names.js";
import { ProgramHalted } from "../../properties/judge/program.js";
import { currentRun, note } from "../context.js";
import { parseJson } from "../input/json.js";
import { cutShort } from "../workers/interruption.js";
import { type Launch, LineProcess } from "./line-process.js";

/** How to start a program in some language, and how to put a case to it. */
export interface Driver {
  readonly launch: Launch;
  /** An adapter says when it has loaded, so that its start does not count against the first case. */
  readonly saysReady: boolean;
  readonly request: (record: Case) => Promise<unknown>;
}

export const SECONDS_TO_START = 120;

/** An adapter that compiles for the case in hand stops the clock with the one line, and starts it with the other. */
const COMPILING = '{"compiling":true}';
const RUNNING = '{"compiling":false}';

/** A program that has never answered is broken, not unlucky, after this many deaths. */
const MAX_FAILED_STARTS = 3;

interface Reply {
  readonly result?: unknown;
  readonly error?: string | { readonly message?: string };
  readonly note?: string;
}

/** A string, which is skipped, or a NaN or an infinity as some language spells it. An infinity can be a right answer. */
const NOT_FINITE = /"[^"\\]*(?:\\.[^"\\]*)*"|(?<=[[:,]\s*)(-?)(?:nan|(inf(?:inity)?))(?=\s*[\]},])/gi;

function replyIn(line: string): Reply | undefined {
  try {
    const reply = parseJson(
      line.replace(NOT_FINITE, (word, sign, infinity) =>
        sign === undefined ? word : infinity ? `"${sign}Infinity"` : "null",
      ),
    );
    return typeof reply === "object" && reply !== null && ("result" in reply || "error" in reply)
      ? (reply as Reply)
      : undefined;
  } catch {
    return undefined;
  }
}

/** One long-lived process that answers a case at a time. After a crash or a hang the next case starts a new one. */
export class OutsideProgram {
  private readonly driver: Driver;
  private readonly seconds: number;
  private readonly notes = new Set<string>();
  private running: LineProcess | undefined;
  private turn: Promise<unknown> = Promise.resolve();
  private hasAnswered = false;
  private failedStarts: ProgramHalted[] = [];

  constructor(driver: Driver, seconds: number) {
    this.driver = driver;
    this.seconds = seconds;
  }

  /** Cases may come from several workers at once, and wait their turn. */
  readonly answer = (record: Case): Promise<unknown> => {
    const answered = this.turn.then(() => this.exchange(record));
    this.turn = answered.catch(() => undefined);
    return answered;
  };

  async close(): Promise<void> {
    await this.running?.close();
  }

  private async exchange(record: Case): Promise<unknown> {
    if (this.failedStarts.length >= MAX_FAILED_STARTS) throw this.failedStarts[0];
    const request = JSON.stringify(await this.driver.request(record));
    if (currentRun().signal.aborted) cutShort();
    const child = this.running ?? (await this.start());
    if (child.unread !== undefined)
      throw this.halt(child, `wrote a stray line after an earlier reply: ${quoted(child.unread)}`);
    child.send(request);
    let line = await this.nextLine(child, this.seconds);
    while (line === COMPILING || line === RUNNING)
      line = await this.nextLine(child, line === RUNNING ? this.seconds : SECONDS_TO_START);
    const reply = replyIn(line);
    if (reply === undefined)
      throw this.halt(child, `wrote a stray line, where {"result":…} was due: ${quoted(line)}`);

    this.hasAnswered = true;
    this.mention(reply.note);
    const printed = child.standardError;
    child.forgetStandardError();
    if (!reply.error) return reply.result;
    const message =
      typeof reply.error === "string" ? reply.error : (reply.error.message ?? JSON.stringify(reply.error));
    throw new LastbitError("program-failed", described(`failed with ${message}`, printed));
  }

  private async start(): Promise<LineProcess> {
    const child = new LineProcess(this.driver.launch);
    // What a start-up file prints before the adapter runs is not the algorithm's doing.
    while (this.driver.saysReady && (await this.nextLine(child, SECONDS_TO_START)) !== '{"ready":true}');
    this.running = child;
    return child;
  }

  private async nextLine(child: LineProcess, seconds: number): Promise<string> {
    const reading = await child.read(seconds);
    if ("line" in reading) return reading.line;
    if ("end" in reading) throw this.halt(child, reading.end);
    const advice = this.driver.saysReady ? "" : "; it must flush its output after each line";
    throw this.halt(child, `gave no answer within the timeout of ${seconds} s${advice}`, seconds);
  }

  private halt(child: LineProcess, what: string, seconds = 0): ProgramHalted {
    child.kill();
    this.running = undefined;
    const halted = new ProgramHalted(described(what, child.standardError), seconds);
    if (!this.hasAnswered) this.failedStarts.push(halted);
    return halted;
  }

  private mention(remark: unknown): void {
    if (typeof remark !== "string" || remark === "" || this.notes.has(remark)) return;
    this.notes.add(remark);
    note(remark);
  }
}

function described(what: string, standardError: string): string {
  return `the program under test ${what}${standardError && `\nIts standard error:\n${standardError}`}`;
}
