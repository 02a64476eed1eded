import {
  type CancellationToken,
  ErrorCodes,
  ExecuteCommandRequest,
  LSPErrorCodes,
  Position,
  Range,
  type RequestType,
  ResponseError,
  type ServerCapabilities,
  TextDocumentIdentifier,
  type TextDocumentPositionParams,
} from "vscode-languageserver-protocol/node";
import { isRecord } from "../config/value-types.ts";
import type { Project } from "../project/project.ts";
import type { DocumentContext, Handler, PositionContext, RequestContext, Router } from "./feature.ts";
import { MODULE_PATIENCE_MS } from "./session.ts";
import type { Target, Workspace } from "./workspace/workspace.ts";

const CUSTOM_PREFIX = "lcats/";

export function invalidParams(cause: string): ResponseError {
  return new ResponseError(ErrorCodes.InvalidParams, `The parameters are wrong: ${cause}.`);
}

export function throwIfCancelled(token: CancellationToken | undefined): void {
  if (token?.isCancellationRequested) throw new ResponseError(LSPErrorCodes.RequestCancelled, "Cancelled.");
}

/** Runs the computation until no project has a question open for which it is worth waiting. */
function settle<T>(projects: readonly Project[], compute: () => T): T | Promise<Awaited<T>> {
  const [first, ...rest] = projects;
  if (!first) return compute();
  return first.settle(() => settle(rest, compute), MODULE_PATIENCE_MS) as Promise<Awaited<T>>;
}

/** Finds the handler of a request, and the file and offset that it is about. */
export class RequestRouter implements Router {
  private readonly handlers = new Map<string, Handler<RequestContext, unknown, unknown>>();
  private readonly commands = new Map<string, Handler<RequestContext, readonly unknown[], unknown>>();

  constructor(
    private readonly workspace: Workspace,
    private readonly shared: Omit<RequestContext, "token">,
  ) {
    this.handlers.set(ExecuteCommandRequest.method, (context, params) => {
      const { command, arguments: given } = isRecord(params) ? params : ({} as Record<string, unknown>);
      const handler = this.commands.get(String(command));
      if (!handler) throw invalidParams(`there is no command \`${command}\``);
      return handler(context, Array.isArray(given) ? given : []);
    });
  }

  get capabilities(): ServerCapabilities {
    const methods = [...this.handlers.keys()].filter((method) => method.startsWith(CUSTOM_PREFIX)).sort();
    const commands = [...this.commands.keys()];
    return { experimental: { methods }, ...(commands.length > 0 && { executeCommandProvider: { commands } }) };
  }

  handle(method: string, params: unknown, token: CancellationToken): unknown {
    const handler = this.handlers.get(method);
    if (!handler) throw new ResponseError(ErrorCodes.MethodNotFound, `lcats has no method \`${method}\`.`);
    throwIfCancelled(token);
    return handler({ ...this.shared, token }, params);
  }

  onRequest<P, R>(type: RequestType<P, R, unknown>, handler: Handler<RequestContext, P, R>): void {
    this.handlers.set(type.method, (context, params) => {
      if (!isRecord(params) && !type.method.startsWith(CUSTOM_PREFIX)) throw invalidParams("they are no object");
      const projects = this.workspace.folders.map((folder) => folder.project);
      return settle(projects, () => handler(context, (params ?? {}) as P));
    });
  }

  onDocument<P extends { textDocument: TextDocumentIdentifier }, R>(
    type: RequestType<P, R, unknown>,
    handler: Handler<DocumentContext, P, R>,
  ): void {
    this.onTarget(type, handler, null);
  }

  /** As `onDocument`, for the parts of the server that know its folders. */
  onTarget<P>(
    type: { readonly method: string },
    handler: (context: DocumentContext, params: P, target: Target) => unknown,
    answerForNoLua: unknown,
  ): void {
    this.handlers.set(type.method, (context, params) => {
      if (!isRecord(params) || !TextDocumentIdentifier.is(params.textDocument)) throw invalidParams("no document");
      if (params.range !== undefined && !Range.is(params.range)) throw invalidParams("`range` is no range");
      const target = this.workspace.targetAt(params.textDocument.uri);
      if (!target) return answerForNoLua;
      const { file } = target;
      const program = target.folder.project;
      const text = file.originalText;
      return settle([program], () => {
        throwIfCancelled(context.token);
        if (file.originalText !== text) throw new ResponseError(LSPErrorCodes.ContentModified, "The text changed.");
        return handler({ ...context, program, file }, params as P, target);
      });
    });
  }

  onPosition<P extends TextDocumentPositionParams, R>(
    type: RequestType<P, R, unknown>,
    handler: Handler<PositionContext, P, R>,
  ): void {
    this.onDocument(type, (context, params) => {
      if (!Position.is(params.position)) throw invalidParams("no position");
      return handler({ ...context, offset: context.offsetAt(context.file, params.position) }, params);
    });
  }

  onCommand(name: string, handler: Handler<RequestContext, readonly unknown[], unknown>): void {
    this.commands.set(name, handler);
  }
}
