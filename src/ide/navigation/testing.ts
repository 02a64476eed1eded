/** For tests of the features that start from the name at the cursor. */
import { expect } from "vitest";
import type { Context } from "../../semantic/context.ts";
import type { Span } from "../../syntax/ast.ts";
import { type Fixture, fixture, type Sources } from "../fixture.ts";
import type { Occurrence } from "../symbols/symbol.ts";
import { symbolAt } from "../symbols/symbol-at.ts";

export function atCursor(...given: Parameters<typeof fixture>): Fixture & { name: Occurrence } {
  const project = fixture(...given);
  const name = symbolAt(project.cx, project.file, project.cursor);
  if (!name) throw new Error("There is no name at the cursor.");
  return { ...project, name };
}

/** Gives a function that expects the feature to lead to exactly the `[|ranges|]`. */
export function leadsTo(feature: (cx: Context, name: Occurrence) => readonly Span[]): (sources: Sources) => void {
  return (sources) => {
    const { cx, name, marked, expected } = atCursor(sources);
    expect(marked(feature(cx, name))).toEqual(expected);
  };
}
