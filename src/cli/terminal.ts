/** The standard streams: colour and progress on a terminal, and no crash when the reader goes away. */
import { ExitStatus } from "./command.ts";

/** Often enough to look alive; a check that is over sooner shows no progress at all. */
const PROGRESS_INTERVAL_MS = 100;

const styleCodes = { bold: "1", dim: "2", red: "1;31", green: "1;32", yellow: "1;33", cyan: "1;36" };

type Stream = Pick<NodeJS.WriteStream, "isTTY">;
export type Style = keyof typeof styleCodes;
export type Paint = (style: Style, text: string) => string;

export const plain: Paint = (_style, text) => text;
const coloured: Paint = (style, text) => `\x1b[${styleCodes[style]}m${text}\x1b[0m`;

function isTerminal(stream: Stream): boolean {
  return stream.isTTY && process.env.TERM !== "dumb";
}

export function paintFor(stream: Stream): Paint {
  return isTerminal(stream) && !process.env.NO_COLOR ? coloured : plain;
}

function onOutputError(error: NodeJS.ErrnoException): void {
  // The reader has seen enough, as `head` does. That changes no result, and ends a watch.
  if (error.code === "EPIPE") return void setImmediate(() => process.exit());
  printError(`lcats: The output cannot be written: ${error.message}.\n`);
  process.exit(ExitStatus.failure);
}

function ignore(): void {}

function write(stream: NodeJS.WriteStream, text: string, onError: (error: Error) => void): void {
  if (text === "") return;
  if (!stream.listeners("error").includes(onError)) stream.on("error", onError);
  stream.write(text);
}

export function print(text: string): void {
  write(process.stdout, text, onOutputError);
}

export function printError(text: string): void {
  write(process.stderr, text, ignore);
}

export function clearScreen(): void {
  if (isTerminal(process.stdout)) print("\x1b[2J\x1b[H");
}

/** A line on standard error that rewrites itself. */
export class Progress {
  private readonly isOn: boolean;
  private isShown = false;
  private lastUpdate = Date.now();

  constructor(isWanted: boolean) {
    this.isOn = isWanted && isTerminal(process.stdout) && isTerminal(process.stderr);
  }

  update(activity: string, done: number, total: number): void {
    if (!this.isOn || Date.now() - this.lastUpdate < PROGRESS_INTERVAL_MS) return;
    this.lastUpdate = Date.now();
    this.isShown = true;
    printError(`\r${activity} ${done}/${total}\x1b[K`);
  }

  clear(): void {
    if (this.isShown) printError("\r\x1b[K");
    this.isShown = false;
  }
}
