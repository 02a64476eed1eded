/** What an editor feature gives the server, and what the server hands to its handlers. */
import type {
  CancellationToken,
  ClientCapabilities,
  Location,
  Position,
  ProtocolConnection,
  Range,
  RequestType,
  ServerCapabilities,
  TextDocumentIdentifier,
  TextDocumentPositionParams,
  TextEdit,
  WorkspaceEdit,
} from "vscode-languageserver-protocol/node";
import type { Program, SourceFile } from "../project/program.ts";
import type { TextChange } from "../project/rewritten-text.ts";
import type { Diagnostic } from "../rules/diagnostic.ts";
import type { Span } from "../syntax/ast.ts";

export interface FileChange extends TextChange {
  readonly file: SourceFile;
}

/** Spans and offsets are those of `file.text`; positions and ranges are those of the text that the user sees. */
export interface Converters {
  offsetAt(file: SourceFile, position: Position): number;
  spanOf(file: SourceFile, range: Range): Span;
  range(file: SourceFile, span: Span): Range;
  location(file: SourceFile, span: Span): Location;
  /** These two leave out changes to text that a workspace plugin wrote. */
  textEdits(file: SourceFile, changes: readonly TextChange[]): TextEdit[];
  workspaceEdit(changes: readonly FileChange[]): WorkspaceEdit;
  /** Takes a file or a path. */
  uriOf(file: SourceFile | string): string;
  /** The path need not exist. */
  pathOf(uri: string): string;
}

export interface ProgramFile {
  readonly program: Program;
  readonly file: SourceFile;
}

export interface RequestContext extends Converters {
  readonly client: ClientCapabilities;
  readonly token: CancellationToken;
  /** For what the server sends, such as `workspace/applyEdit`. The client may answer late or never. */
  readonly connection: ProtocolConnection;
  /** One for each workspace folder, and one for the open files outside them. */
  programs(): readonly Program[];
  /** The file need not be open. */
  fileAt(uri: string): ProgramFile | undefined;
  /** What the editor shows for the file. */
  diagnosticsOf(target: ProgramFile): readonly Diagnostic[];
}

export interface DocumentContext extends RequestContext, ProgramFile {}

export interface PositionContext extends DocumentContext {
  readonly offset: number;
}

/**
 * A handler that met a module whose resolver has yet to answer is run again with the answer, so its synchronous part
 * must have no effects. It refuses a request by throwing a `ResponseError`; any other exception is an internal error.
 */
export type Handler<Context, Params, Result> = (
  context: Context,
  params: Params,
) => NoInfer<Result> | undefined | Promise<NoInfer<Result> | undefined>;

/** Methods whose name starts with `lcats/` are declared to the client in `capabilities.experimental.methods`. */
export interface Router {
  onRequest<P, R>(type: RequestType<P, R, unknown>, handler: Handler<RequestContext, P, R>): void;
  /** These two answer `null` for a document that is no Lua file. */
  onDocument<P extends { textDocument: TextDocumentIdentifier }, R>(
    type: RequestType<P, R, unknown>,
    handler: Handler<DocumentContext, P, R>,
  ): void;
  onPosition<P extends TextDocumentPositionParams, R>(
    type: RequestType<P, R, unknown>,
    handler: Handler<PositionContext, P, R>,
  ): void;
  /** Serves and declares a command of `workspace/executeCommand`. It runs once, and may have effects. */
  onCommand(name: string, handler: Handler<RequestContext, readonly unknown[], unknown>): void;
}

export interface Feature {
  /** Merged with those of the other features. */
  capabilities?(client: ClientCapabilities): ServerCapabilities;
  register(router: Router): void;
}
