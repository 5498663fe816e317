import { AsyncLocalStorage } from "node:async_hooks";
import type { Family } from "../declarations/family.js";
import type { DefinedFamily } from "./define.js";

const running = new AsyncLocalStorage<FamilyCache>();

/** The users' families of one run. Each file is read once, so that an edit takes effect only in the next run. */
export class FamilyCache {
  /** What each file held, by its name. It is plain data, so that a worker can be given the same. */
  readonly texts: Map<string, string>;
  readonly families = new Map<string, Promise<Family>>();
  /** By the names that they go by in this run. */
  readonly definitions = new Map<string, DefinedFamily>();
  /** A family's name may come from a file of data. This is called before a module runs, and may throw to refuse it. */
  readonly admit?: (path: string) => unknown;

  /** Whether a module was loaded by an earlier run too. What it imports may then be older than what a worker would read. */
  hasOlderImports = false;

  constructor(admit?: FamilyCache["admit"], texts = new Map<string, string>()) {
    this.admit = admit;
    this.texts = texts;
  }

  /** Whatever `work` starts, now or later, finds its families here. */
  run<T>(work: () => T): T {
    return running.run(this, work);
  }

  /** The same in a thread that does nothing else. It spares Node the following of every promise, which is slow. */
  runAlone<T>(work: () => T): T {
    outermost = this;
    return work();
  }
}

/** For a process or a thread that serves a single run. */
let outermost = new FamilyCache();

export function currentFamilies(): FamilyCache {
  return running.getStore() ?? outermost;
}

/** Does `work` as a run of its own, unless it is part of one already. */
export function asOneRun<T>(work: () => T): T {
  return (running.getStore() ?? new FamilyCache()).run(work);
}
