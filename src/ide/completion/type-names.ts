import { symbolNamed } from "../../semantic/annotations/symbols.ts";
import { describeTypeName } from "../documentation/describe.ts";
import { type Cursor, readerAt } from "./cursor.ts";
import { type Completion, matches, Rank } from "./item.ts";

/** The declared types, by the names that they have in the cursor's file. Their files are not parsed. */
export function declaredTypeItems(
  cursor: Cursor,
  spell: (name: string) => string | undefined = (name) => name,
): Completion[] {
  const { cx, file, typed } = cursor;
  const { typePrefixes, typeDeclarations } = file.bound;
  return [...new Set(cx.program.typeNames())].sort().flatMap((name): Completion | [] => {
    const prefix = typePrefixes.find((each) => name.startsWith(each)) ?? "";
    const label = spell(name.slice(prefix.length));
    if (!label || !matches(typed, label)) return [];
    const describe: Completion["describe"] = (linkTo) => {
      const symbol = symbolNamed(cx, name);
      return symbol ? describeTypeName(readerAt(cursor, linkTo), symbol) : "";
    };
    return { label, kind: "class", rank: typeDeclarations.has(name) ? Rank.Near : Rank.Far, describe };
  });
}
