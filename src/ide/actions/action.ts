import type { SourceFile } from "../../project/program.ts";
import type { TextChange } from "../../project/rewritten-text.ts";
import type { Diagnostic } from "../../rules/diagnostic.ts";
import type { Context } from "../../semantic/context.ts";

export const listSettings = ["diagnostics.disable", "diagnostics.globals"] as const;

/** An item to add to a list in the project's settings. */
export interface SettingItem {
  readonly key: (typeof listSettings)[number];
  readonly item: string;
}

interface Offer {
  readonly title: string;
  /** Whether it is so surely what is wanted that an editor may apply it without asking. */
  readonly isPreferred?: boolean;
}

export interface CodeEdit extends Offer {
  readonly file: SourceFile;
  readonly changes: readonly TextChange[];
}

export interface SettingsEdit extends Offer {
  readonly setting: SettingItem;
}

export type Action = CodeEdit | SettingsEdit;

/** Gives the actions that answer a diagnostic; none where its code is not one that the fix knows. */
export type Fix = (cx: Context, file: SourceFile, diagnostic: Diagnostic) => readonly Action[];
