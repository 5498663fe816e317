/** The program under test and the listeners of a run belong to the main thread. A worker calls them through a port. */
import { AsyncResource } from "node:async_hooks";
import { once } from "node:events";
import { MessageChannel, type MessagePort } from "node:worker_threads";
import { type ErrorRecord, errorRecord, LastbitError } from "../../core/error.js";
import { ProgramHalted } from "../../properties/judge/program.js";

type Reply = { readonly result: unknown } | { readonly error: ErrorRecord; readonly haltedAfter?: number };

/** The functions of the main thread, each of one argument that is plain data. */
type Lent = Readonly<Record<string, ((argument: never) => unknown) | undefined>>;

export function lend(functions: Lent): MessagePort {
  const { port1: here, port2: there } = new MessageChannel();
  const answer = async ([name, argument]: [string, never]): Promise<void> => {
    try {
      here.postMessage({ result: await functions[name]?.(argument) } satisfies Reply);
    } catch (thrown) {
      here.postMessage({
        error: errorRecord(thrown),
        haltedAfter: thrown instanceof ProgramHalted ? thrown.seconds : undefined,
      } satisfies Reply);
    }
  };
  here.on("message", AsyncResource.bind(answer));
  here.unref();
  return there;
}

/** A task makes one call at a time. */
export function borrow(port: MessagePort, name: string): (argument: unknown) => Promise<unknown> {
  return async (argument) => {
    port.postMessage([name, argument]);
    const [reply] = (await once(port, "message")) as [Reply];
    if ("result" in reply) return reply.result;
    const { code, message } = reply.error;
    throw reply.haltedAfter !== undefined
      ? new ProgramHalted(message, reply.haltedAfter)
      : new LastbitError(code, message);
  };
}
