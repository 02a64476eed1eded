/** For tests of completion at the `$0` of a fixture. */
import { fixture, type Sources } from "../fixture.ts";
import { completion } from "./completion.ts";
import type { Completion } from "./item.ts";

type Settings = Parameters<typeof fixture>[1];

export function offered(sources: Sources, settings?: Settings): readonly Completion[] {
  const { cx, file, cursor } = fixture(sources, settings);
  return completion(cx, file, cursor, { hasSnippets: true })?.items ?? [];
}

/** In the order of the list. */
export function labels(sources: Sources, settings?: Settings): string[] {
  return offered(sources, settings).map(({ label }) => label);
}

/** The text of the cursor's file after the item is chosen; a snippet keeps its placeholders. */
export function accepted(label: string, sources: Sources, settings?: Settings): string {
  const { cx, file, cursor, changed } = fixture(sources, settings);
  const list = completion(cx, file, cursor, { hasSnippets: true });
  const item = list?.items.find((each) => each.label === label);
  if (!list || !item) throw new Error(`"${label}" is not among ${JSON.stringify(labels(sources, settings))}.`);
  const result = changed([{ ...list.span, text: item.snippet ?? item.text ?? label }, ...(item.furtherChanges ?? [])]);
  return typeof result === "string" ? result : (Object.values(result)[0] ?? "");
}
