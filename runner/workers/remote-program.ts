import { once } from "node:events";
import { MessageChannel, type MessagePort } from "node:worker_threads";
import type { Case } from "../../core/case.js";
import { errorRecord, LastbitError } from "../../core/error.js";
import { type Program, ProgramHalted } from "../../properties/judge/program.js";

// The program under test is one process, which the main thread owns. A worker reaches it through a port.

type Reply = { readonly result: unknown } | { readonly message: string; readonly hasHalted: boolean };

export function lendProgram(program: Program): MessagePort {
  const { port1: here, port2: there } = new MessageChannel();
  here.on("message", async (record: Case) => {
    let reply: Reply;
    try {
      reply = { result: await program(record) };
    } catch (thrown) {
      reply = { message: errorRecord(thrown).message, hasHalted: thrown instanceof ProgramHalted };
    }
    here.postMessage(reply);
  });
  here.unref();
  return there;
}

export function borrowProgram(port: MessagePort): Program {
  return async (record) => {
    port.postMessage(record);
    const [reply] = (await once(port, "message")) as [Reply];
    if ("result" in reply) return reply.result;
    throw reply.hasHalted
      ? new ProgramHalted(reply.message)
      : new LastbitError("program-failed", reply.message);
  };
}
