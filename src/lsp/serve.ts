import { Lifecycle } from "./lifecycle.ts";
import { watchProcess } from "./process-watch.ts";
import type { ServerOptions } from "./session.ts";
import { Channel } from "./transport/channel.ts";

/** Speaks the Language Server Protocol on standard input and output, and ends the process when the client is done. */
export function serve(options: ServerOptions): void {
  const { stdin, stdout, stderr } = process;
  const lifecycle = new Lifecycle(options, new Channel(stdin, stdout), (status) => process.exit(status));
  process.on("uncaughtException", (error) => lifecycle.messages.reportFault("the server", error));
  for (const event of ["end", "close", "error"]) stdin.on(event, () => lifecycle.exit());
  stdout.on("error", () => lifecycle.exit());
  watchProcess(options.clientProcessId, () => lifecycle.exit());
  // A lost log is no reason to stop.
  stderr.on("error", () => {});
}
