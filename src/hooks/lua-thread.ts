import type { MessagePort, Worker } from "node:worker_threads";
import type { Reply, Request, WorkerSetup } from "./protocol.ts";

/** Loading this module takes a millisecond that few runs need. */
const workerThreads = (): typeof import("node:worker_threads") => require("node:worker_threads");

/**
 * A Lua state in a thread of its own, since only a thread can be stopped in the middle of a loop or a pattern match.
 * After one request has run past its time limit, all fail.
 */
export class LuaThread {
  private readonly worker: Worker;
  private readonly port: MessagePort;
  private readonly replied = new Int32Array(new SharedArrayBuffer(4));
  private queue: Promise<unknown> = Promise.resolve();
  private failure: { readonly error: string } | undefined;
  private interrupt: ((reply: Reply) => void) | undefined;

  constructor(script: string) {
    const { MessageChannel, Worker } = workerThreads();
    const { port1, port2 } = new MessageChannel();
    const workerData: WorkerSetup = { port: port2, replied: this.replied };
    this.port = port1;
    // The standard output belongs to the report or to the protocol.
    this.worker = new Worker(script, { workerData, transferList: [port2], stdout: true, stderr: true });
    this.worker.on("error", (error) => this.stop(error.message));
    this.worker.unref();
  }

  /** Blocks. Must not be called while a request of `askLater` is open. */
  ask(request: Request, limitSeconds: number): Reply {
    if (this.failure) return this.failure;
    Atomics.store(this.replied, 0, 0);
    this.port.postMessage(request);
    Atomics.wait(this.replied, 0, 0, limitSeconds * 1000);
    return workerThreads().receiveMessageOnPort(this.port)?.message ?? this.stopAfter(limitSeconds);
  }

  /** Requests take turns, and the limit runs from the start of each turn. */
  askLater(request: Request, limitSeconds: number): Promise<Reply> {
    const reply = this.queue.then(() => this.failure ?? this.exchange(request, limitSeconds));
    this.queue = reply;
    return reply;
  }

  stop(cause = "it was stopped"): Reply {
    this.failure ??= { error: cause };
    this.interrupt?.(this.failure);
    this.port.close();
    void this.worker.terminate();
    return this.failure;
  }

  private stopAfter(limitSeconds: number): Reply {
    return this.stop(`it ran for longer than the limit of ${limitSeconds} seconds`);
  }

  private exchange(request: Request, limitSeconds: number): Promise<Reply> {
    return new Promise((resolve) => {
      const finish = (reply: Reply) => {
        clearTimeout(timer);
        this.port.off("message", finish);
        resolve(reply);
      };
      // The reply may have come in time and be waiting behind a long analysis.
      const timeUp = () =>
        finish(workerThreads().receiveMessageOnPort(this.port)?.message ?? this.stopAfter(limitSeconds));
      const timer = setTimeout(timeUp, limitSeconds * 1000);
      this.interrupt = finish;
      this.port.on("message", finish);
      this.port.postMessage(request);
    });
  }
}
