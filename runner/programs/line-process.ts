import { type ChildProcess, type ChildProcessWithoutNullStreams, spawn, spawnSync } from "node:child_process";
import { atExit } from "../context.js";

export interface Launch {
  /** With no `args`, a command line for the shell. */
  readonly command: string;
  readonly args?: readonly string[];
  readonly cwd?: string;
  readonly env?: Readonly<Record<string, string>>;
}

/** The next line of output, or why there is none. */
export type Reading = { readonly line: string } | { readonly end: string } | { readonly isSilent: true };

const STDERR_KEPT = 2000;
const MAX_OUTPUT = 2 ** 28;

/** How long the last output of a child that has ended may take to arrive. */
const DRAIN_MILLISECONDS = 200;

/**
 * Kills the process group that it is told of when this process is gone, even by SIGKILL: that closes the pipe that the
 * shell reads.
 */
function startWatcher(): ChildProcess {
  const script = 'read -r group || exit; read -r _; kill -s KILL -- "-$group"';
  const watcher = spawn("/bin/sh", ["-c", script, "lastbit-watch"], {
    detached: true,
    stdio: ["pipe", "ignore", "ignore"],
  }).on("error", () => undefined);
  watcher.stdin?.on("error", () => undefined);
  watcher.unref();
  return watcher;
}

/** Holds a command line back until the watcher knows its group, and drops it if this process is killed before that. */
const GATE = "read -r _ || exit; ";

/** A child that is spoken to in lines. Its process group ends with it; what has left the group is not waited for. */
export class LineProcess {
  private readonly endGroup: () => void;
  private readonly child: ChildProcessWithoutNullStreams;
  private readonly lines: string[] = [];
  private unfinished = "";
  private errors = "";
  private end: string | undefined;
  /** A close may come while a case waits for its reply. */
  private readonly readers = new Set<() => void>();

  constructor({ command, args, cwd, env }: Launch) {
    // A process group of its own lets one signal reach the children of a shell too.
    const options = {
      shell: args === undefined,
      cwd,
      detached: process.platform !== "win32",
      env: { ...process.env, ...env },
    };
    const watcher = options.detached ? startWatcher() : undefined;
    const isGated = options.detached && options.shell;
    this.child = spawn(isGated ? GATE + command : command, args ?? [], options);
    // A short write to an empty pipe is done when the call returns.
    if (this.child.pid === undefined) watcher?.stdin?.end();
    else watcher?.stdin?.write(`${this.child.pid}\n`);
    if (isGated) this.send("");
    this.endGroup = atExit(() => {
      this.killGroup();
      watcher?.kill("SIGKILL");
    });
    this.child.stdout.setEncoding("utf8").on("data", (text: string) => this.receive(text));
    this.child.stderr.setEncoding("utf8").on("data", (text: string) => {
      this.errors = (this.errors + text).slice(-STDERR_KEPT);
    });
    // A write to a dead child fails; the "close" event says why it died.
    this.child.stdin.on("error", () => undefined);
    this.child.on("error", ({ code, message }: NodeJS.ErrnoException) =>
      this.finish(`could not be started: ${code === "ENOENT" ? `${command} was not found` : message}`),
    );
    // Its own children would keep the pipes open, and one that has left the group still does.
    this.child.on("exit", () => {
      this.endGroup();
      setTimeout(() => setImmediate(() => this.kill()), DRAIN_MILLISECONDS).unref();
    });
    this.child.on("close", (status, signal) =>
      this.finish(signal ? `was killed by ${signal}` : `exited with status ${status}`),
    );
  }

  /** The end of what it has written to standard error since that was last forgotten. */
  get standardError(): string {
    return this.errors.trim();
  }

  /** Output that has not been read. */
  get unread(): string | undefined {
    return this.lines[0];
  }

  send(line: string): void {
    this.child.stdin.write(`${line}\n`);
  }

  forgetStandardError(): void {
    this.errors = "";
  }

  async read(seconds: number): Promise<Reading> {
    if (this.lines.length === 0 && this.end === undefined) {
      let timer: NodeJS.Timeout | undefined;
      await new Promise<void>((resolve) => {
        this.readers.add(resolve);
        // Timers run before input, so after a long stretch of our own work a reply may be waiting unread.
        timer = setTimeout(() => setImmediate(resolve), Math.min(seconds * 1000, 2 ** 31 - 1));
      });
      clearTimeout(timer);
    }
    const line = this.lines.shift();
    if (line !== undefined) return { line };
    return this.end === undefined ? { isSilent: true } : { end: this.end };
  }

  kill(): void {
    this.endGroup();
    for (const pipe of [this.child.stdin, this.child.stdout, this.child.stderr]) pipe.destroy();
    this.child.unref();
  }

  /** Closes its input, gives it a moment to end by itself, and kills what is left. */
  async close(): Promise<void> {
    this.child.stdin.end();
    await this.read(0.5);
    this.kill();
  }

  private wake(): void {
    for (const resume of this.readers) resume();
    this.readers.clear();
  }

  private receive(text: string): void {
    const parts = text.split("\n");
    parts[0] = this.unfinished + parts[0];
    this.unfinished = parts.pop() ?? "";
    for (const part of parts) if (part.trim() !== "") this.lines.push(part.trim());
    if (this.unfinished.length > MAX_OUTPUT) {
      this.unfinished = "";
      this.finish("wrote a line longer than the limit of 256 MB");
      this.kill();
    }
    if (this.lines.length > 0) this.wake();
  }

  private finish(reason: string): void {
    if (this.unfinished.trim() !== "") this.lines.push(this.unfinished.trim());
    this.unfinished = "";
    this.end ??= reason;
    this.wake();
  }

  private killGroup(): void {
    const { pid } = this.child;
    if (pid === undefined) return;
    try {
      if (process.platform === "win32") spawnSync("taskkill", ["/pid", `${pid}`, "/t", "/f"]);
      else process.kill(-pid, "SIGKILL");
    } catch {
      // The whole group has ended already.
    }
  }
}
