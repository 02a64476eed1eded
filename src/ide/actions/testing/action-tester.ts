import { expect } from "vitest";
import { checkFile } from "../../../rules/check-file.ts";
import { type Fixture, fixture, type Sources } from "../../fixture.ts";
import { codeActions, type OfferedAction } from "../code-actions.ts";

type Settings = Readonly<Record<string, unknown>>;

function offersAt({ program, cx, file, cursor }: Fixture): OfferedAction[] {
  return codeActions(cx, file, { start: cursor, end: cursor }, checkFile(program, file));
}

/** What a fix adds may well be unused at first, so hints count only where they are what it answers. */
function codesIn({ program }: Fixture, withHints: boolean): string[] {
  const files = program.workspaceFiles();
  return files.flatMap((file) => checkFile(program, file, withHints ? "hint" : "information").map(({ code }) => code));
}

/** The titles of the actions at the cursor, apart from those that disable a code. */
export function fixTitles(sources: Sources, settings?: Settings): string[] {
  return actionTitles(sources, settings).filter((title) => !title.startsWith("Disable"));
}

export function actionTitles(sources: Sources, settings?: Settings): string[] {
  return offersAt(fixture(sources, settings)).map(({ action }) => action.title);
}

/** Gives the sources after the action of this title, having checked that its diagnostic went and no other came. */
export function afterAction(title: string, sources: Sources, settings: Settings = {}): Sources {
  const before = fixture(sources, settings);
  const offers = offersAt(before);
  const offer = offers.find(({ action }) => action.title.includes(title));
  if (!offer) throw new Error(`"${title}" is not among ${JSON.stringify(offers.map(({ action }) => action.title))}.`);
  const { action, diagnostics } = offer;
  const changed = before.changed(
    "file" in action ? action.changes.map((each) => ({ ...each, file: action.file })) : [],
  );
  const after = fixture(changed, "setting" in action ? { [action.setting.key]: [action.setting.item] } : settings);

  const withHints = diagnostics.some(({ severity }) => severity === "hint");
  const [old, now] = [codesIn(before, withHints), codesIn(after, withHints)];
  const count = (codes: readonly string[], code: string) => codes.filter((each) => each === code).length;
  const answered = diagnostics.map(({ code }) => code);
  expect(now.filter((code) => count(now, code) > count(old, code) - count(answered, code))).toEqual([]);
  return changed;
}
