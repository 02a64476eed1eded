import type { SourceFile } from "../../project/program.ts";
import type { NameExpression, Span } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { nodeAt } from "../../syntax/navigate.ts";
import { contains } from "../../syntax/queries.ts";
import type { Action, Fix } from "./action.ts";
import { insertion } from "./text-edits.ts";

/** Where a local would be visible if the statement that assigns the name declared it. */
function scopeAsLocal({ parent: statement }: NameExpression): Span | undefined {
  const end = statement?.parent?.end ?? 0;
  if (statement?.kind === Kind.FunctionStatement && !statement.declaresGlobal) return { start: statement.start, end };
  const isPlain = statement?.kind === Kind.Assign && statement.targets.length === 1 && !statement.operator;
  return isPlain ? { start: statement.end, end } : undefined;
}

function makeLocal(file: SourceFile, name: NameExpression): Action[] {
  const scope = scopeAsLocal(name);
  const uses = file.bound.globalUses.get(name.name) ?? [];
  if (!scope || !name.parent || !uses.every((use) => use === name || contains(scope, use))) return [];
  return [{ title: `Make \`${name.name}\` local`, file, changes: [insertion(name.parent.start, "local ")] }];
}

export const declareVariable: Fix = (_cx, file, { code, start }) => {
  const isWrite = code === "lowercase-global" || code === "global-element";
  const name = isWrite || code === "undefined-global" ? nodeAt(file.tree, start) : undefined;
  if (name?.kind !== Kind.Name) return [];
  const setting = { key: "diagnostics.globals", item: name.name } as const;
  return [...(isWrite ? makeLocal(file, name) : []), { title: `Declare \`${name.name}\` as a global`, setting }];
};
