import type { Readable } from "node:stream";
import {
  AbstractMessageReader,
  type DataCallback,
  type Disposable,
  ErrorCodes,
  type Message,
  ResponseError,
} from "vscode-languageserver-protocol/node";
import { causeOf } from "../../config/problem.ts";
import { isRecord } from "../../config/value-types.ts";

const HEADER_END = "\r\n\r\n";

/**
 * Reads framed messages. The library's reader takes the body after a faulty header for the next header, and so loses
 * every later message; this one skips to the next `Content-Length`.
 */
export class RecoveringMessageReader extends AbstractMessageReader {
  private chunks: Buffer[] = [];
  private size = 0;
  /** Set between a header and the end of its body. */
  private bodySize: number | undefined;
  private charset: string | undefined;

  constructor(private readonly input: Readable) {
    super();
  }

  listen(deliver: DataCallback): Disposable {
    const onData = (chunk: Buffer) => {
      this.chunks.push(chunk);
      this.size += chunk.length;
      if (this.size >= (this.bodySize ?? 0)) this.readMessages(deliver);
    };
    this.input.on("data", onData);
    return { dispose: () => this.input.off("data", onData) };
  }

  private readMessages(deliver: DataCallback): void {
    let rest = Buffer.concat(this.chunks);
    for (;;) {
      if (this.bodySize === undefined) {
        const end = rest.indexOf(HEADER_END);
        if (end < 0) break;
        this.readHeader(rest.toString("latin1", 0, end));
        rest = rest.subarray(end + HEADER_END.length);
      } else {
        if (rest.length < this.bodySize) break;
        this.readBody(rest.toString("utf8", 0, this.bodySize), deliver);
        rest = rest.subarray(this.bodySize);
        this.bodySize = undefined;
      }
    }
    this.chunks = [rest];
    this.size = rest.length;
  }

  private readHeader(header: string): void {
    const digits = /content-length: *(\d{1,9}) *(?:\r\n|$)/i.exec(header)?.[1];
    if (digits === undefined) this.fireError(new Error("A message has no valid Content-Length."));
    else this.bodySize = Number(digits);
    this.charset = /charset="?([\w-]+)/i.exec(header)?.[1];
  }

  private readBody(body: string, deliver: DataCallback): void {
    let code: number = ErrorCodes.ParseError;
    try {
      if (this.charset && !/^utf-?8$/i.test(this.charset)) throw new Error(`it is in ${this.charset}, not in UTF-8`);
      const message: unknown = JSON.parse(body);
      code = ErrorCodes.InvalidRequest;
      if (!isRecord(message)) throw new Error("it is no JSON object");
      const isResponse = "id" in message && !message.method;
      if (!isResponse && typeof message.method !== "string") throw new Error("it names no method");
      deliver(message as unknown as Message);
    } catch (error) {
      this.fireError(new ResponseError(code, `A message cannot be read: ${causeOf(error)}.`));
    }
  }
}
