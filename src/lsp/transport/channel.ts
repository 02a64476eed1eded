import type { Readable, Writable } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import {
  createMessageConnection,
  ErrorCodes,
  Message,
  type MessageConnection,
  type NotificationType,
  ResponseError,
  type ResponseMessage,
  StreamMessageWriter,
} from "vscode-languageserver-protocol/node";
import { log } from "../log.ts";
import { RecoveringMessageReader } from "./message-reader.ts";

/** A message takes several turns of the event loop to be read and answered; they fit into this time. */
const MESSAGE_GAP_MS = 2;

/** Longer than the gap between two keystrokes. */
const LULL_MS = 250;

/** A client that polls is never silent, and must not put other work off for ever. */
const MAX_LULL_ATTEMPTS = 3;

/** The connection to the client. It keeps messages in order, and knows when other work would not be in their way. */
export class Channel {
  readonly connection: MessageConnection;
  private lastActivity = 0;
  private holds = 0;
  private readonly held: (() => void)[] = [];

  constructor(input: Readable, output: Writable) {
    const reader = new RecoveringMessageReader(input);
    const writer = new StreamMessageWriter(output);
    const logger = { error: log, warn: log, info: log, log };
    this.connection = createMessageConnection(reader, writer, logger, {
      messageStrategy: { handleMessage: (message, handle) => this.receive(message, handle) },
    });
    reader.onError((error) => {
      log(error.message);
      const code = error instanceof ResponseError ? error.code : ErrorCodes.ParseError;
      const response: ResponseMessage = { jsonrpc: "2.0", id: null, error: { code, message: error.message } };
      writer.write(response).catch(() => {});
    });
    this.connection.listen();
    input.on("data", this.noteActivity);
  }

  /** A closed pipe ends the process, so a failure to write needs no handling here. */
  notify<P>(type: NotificationType<P>, params: P): void {
    this.connection.sendNotification(type.method, params).catch(() => {});
  }

  /** Keeps requests and notifications waiting, in their order, until the promise settles or the time is up. */
  hold(until: Promise<unknown>, patienceMs: number): void {
    this.holds++;
    void Promise.race([until, sleep(patienceMs)]).finally(() => {
      this.holds--;
      while (this.holds === 0 && this.held.length > 0) this.held.shift()?.();
    });
  }

  /** Resolves when no message is on its way in or out. */
  async idle(): Promise<void> {
    for (;;) {
      await sleep(MESSAGE_GAP_MS);
      // Timers run before input is read, which a long computation may have left in the pipe.
      await new Promise(setImmediate);
      if (this.holds === 0 && performance.now() - this.lastActivity >= MESSAGE_GAP_MS) return;
    }
  }

  /** Resolves when the client has been silent for a while, as it is in a pause in typing. */
  async lull(): Promise<void> {
    for (let attempt = 0; attempt < MAX_LULL_ATTEMPTS; attempt++) {
      await sleep(Math.max(0, this.lastActivity + LULL_MS - performance.now()));
      await this.idle();
      if (performance.now() - this.lastActivity >= LULL_MS) return;
    }
  }

  private readonly noteActivity = (): void => {
    this.lastActivity = performance.now();
  };

  private receive(message: Message, handle: (message: Message) => void | Promise<void>): void {
    const run = () => {
      Promise.resolve(handle(message)).then(this.noteActivity, this.noteActivity);
      this.noteActivity();
    };
    if (this.holds > 0 && !Message.isResponse(message)) this.held.push(run);
    else run();
  }
}
