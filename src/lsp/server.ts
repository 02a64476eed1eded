/** An initialized server: its parts, and what each must hear of the others. */
import {
  DidChangeConfigurationNotification,
  RegistrationRequest,
  type ServerCapabilities,
  TextDocumentSyncKind,
} from "vscode-languageserver-protocol/node";
import type { Program } from "../project/program.ts";
import { convertersFor } from "./converters.ts";
import { Decorations } from "./decorations.ts";
import { Checks } from "./diagnostics/checks.ts";
import { ClosedFileDiagnostics } from "./diagnostics/closed-files.ts";
import { Delivery } from "./diagnostics/delivery.ts";
import { OpenFileDiagnostics } from "./diagnostics/open-files.ts";
import { Presenter } from "./diagnostics/presenter.ts";
import { runRequestedCheck } from "./diagnostics/requested-check.ts";
import type { Extension, ExtensionHost } from "./extension.ts";
import type { RequestContext } from "./feature.ts";
import { editorFeatures, mergeCapabilities } from "./features.ts";
import type { Listener } from "./notifications.ts";
import { RequestRouter } from "./router.ts";
import type { Session } from "./session.ts";
import { ClientSettings } from "./workspace/client-settings.ts";
import { DiskChanges } from "./workspace/disk-changes.ts";
import { Workspace, type WorkspaceChange } from "./workspace/workspace.ts";

/** A client that is free answers within a few milliseconds. One that sits at a prompt may never answer. */
const SETTINGS_PATIENCE_MS = 100;

const ownCapabilities: ServerCapabilities = {
  positionEncoding: "utf-16",
  textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: { includeText: false } },
  workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
};

export class Server implements Listener {
  readonly workspace: Workspace;
  readonly router: RequestRouter;
  readonly capabilities: ServerCapabilities;
  private readonly extensions: Extension[] = [];
  private readonly settings: ClientSettings;
  private readonly checks: Checks;
  private readonly openFiles: OpenFileDiagnostics;
  private readonly closedFiles: ClosedFileDiagnostics;
  private readonly decorations: Decorations;
  private readonly disk: DiskChanges;
  private readonly hasInitialSettings: boolean;

  constructor(
    private readonly session: Session,
    folderUris: readonly string[],
  ) {
    this.settings = new ClientSettings(session);
    this.hasInitialSettings = this.settings.receive(session.initializationOptions.settings);
    const workspace = new Workspace(session, this.settings, this.extensions);
    this.workspace = workspace;
    workspace.changeFolders(folderUris, []);
    this.disk = new DiskChanges(session, workspace);

    this.checks = new Checks(session, workspace);
    const presenter = new Presenter(session, workspace);
    const delivery = new Delivery(session, workspace);
    this.openFiles = new OpenFileDiagnostics(session, workspace, this.checks, presenter, delivery);
    this.closedFiles = new ClosedFileDiagnostics(session, workspace, this.checks, presenter, delivery, this.openFiles);

    const host = this.extensionHost();
    this.extensions.push(...(session.options.extensions ?? []).flatMap((create) => create(host) ?? []));
    const features = [...editorFeatures, ...this.extensions.flatMap((extension) => extension.features ?? [])];
    this.router = new RequestRouter(workspace, this.requestContext());
    for (const feature of [this.openFiles, ...features]) feature.register(this.router);
    this.capabilities = mergeCapabilities([
      ownCapabilities,
      this.openFiles.capabilities,
      ...features.map((feature) => feature.capabilities?.(session.client)),
      this.router.capabilities,
    ]);
    this.decorations = new Decorations(session, this.capabilities);
    workspace.onChange((change) => session.messages.guard("following a change", () => this.follow(change)));
  }

  start(): void {
    const { client, channel, messages } = this.session;
    this.askForSettings(!this.hasInitialSettings);
    if (client.workspace?.didChangeConfiguration?.dynamicRegistration) {
      const { method } = DidChangeConfigurationNotification;
      const registrations = [{ id: method, method }];
      channel.connection.sendRequest(RegistrationRequest.type, { registrations }).catch(() => {});
    }
    this.disk.start();
    this.follow({ kind: "reload" });
    for (const extension of this.extensions) messages.guard("starting", () => extension.start?.());
  }

  settingsChanged(settings: unknown): void {
    const hasSettings = this.settings.receive(settings);
    this.workspace.reconfigure(false);
    this.askForSettings(!hasSettings);
  }

  foldersChanged(addedUris: readonly string[], removedUris: readonly string[]): void {
    this.workspace.changeFolders(addedUris, removedUris);
    this.askForSettings(true);
  }

  filesChanged(paths: readonly string[]): void {
    this.disk.apply(paths);
  }

  private askForSettings(isWorthWaiting: boolean): void {
    const { client, channel, messages } = this.session;
    if (!client.workspace?.configuration) return;
    const applied = this.settings
      .ask(this.workspace.folderUris)
      .then(() => this.workspace.reconfigure(false))
      .catch((error) => messages.reportFault("applying settings", error));
    if (isWorthWaiting) channel.hold(applied, SETTINGS_PATIENCE_MS);
  }

  private follow(change: WorkspaceChange): void {
    this.openFiles.update(change);
    this.closedFiles.update(change);
    if (change.kind === "reload" || change.kind === "open") this.disk.updateWatchers();
    const changesOthers = change.kind === "reload" || change.kind === "answer" || change.kind === "save";
    if (changesOthers && this.workspace.openDocuments.length > 0) this.decorations.refresh();
  }

  private folderOf(program: Program) {
    return this.workspace.folders.find((folder) => folder.isLoaded && folder.project === program);
  }

  private requestContext(): Omit<RequestContext, "token"> {
    const { session, workspace } = this;
    return {
      ...convertersFor(session, workspace),
      client: session.client,
      connection: session.channel.connection,
      programs: () => workspace.folders.map((folder) => folder.project),
      fileAt(uri) {
        const target = workspace.targetAt(uri);
        return target && { program: target.folder.project, file: target.file };
      },
      diagnosticsOf: ({ program, file }) => {
        const folder = this.folderOf(program);
        return folder ? this.checks.shownFor({ folder, file }) : [];
      },
    };
  }

  private extensionHost(): ExtensionHost {
    const { session, workspace } = this;
    return {
      initializationOptions: session.initializationOptions,
      connection: session.channel.connection,
      check: (request) => runRequestedCheck(session, workspace, this.checks, request),
      rootOf: (program) => this.folderOf(program)?.location?.root,
      refresh: () => workspace.reconfigure(true),
      reportFault: (activity, error) => session.messages.reportFault(activity, error),
    };
  }
}
