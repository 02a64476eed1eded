import type { SourceFile } from "../../project/program.ts";
import type { Context } from "../../semantic/context.ts";
import type { FunctionExpression, Node } from "../../syntax/ast.ts";
import { commentIndexAt, commentStart } from "../../syntax/comments.ts";
import type { Tag } from "../../syntax/doc-ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { nodeAt } from "../../syntax/navigate.ts";
import type { CodeEdit, Fix } from "./action.ts";
import { missingSignatureTags, type SignatureTag } from "./signature-tags.ts";
import { isInsideText, lineStartAt, linesAbove, startsLine } from "./text-edits.ts";

/** The function whose header, from the start of its line, holds the offset. A comment above can reach only the first. */
function functionHeadedAt(file: SourceFile, offset: number): FunctionExpression | undefined {
  let header: Node | undefined = nodeAt(file.tree, offset);
  while (header && !(header.kind === Kind.Function && offset <= header.headerEnd)) header = header.parent;
  const line = file.lines.lineOf(header?.start ?? offset);
  const [first] = [...file.bound.functions.keys()]
    .filter((func) => func.kind === Kind.Function)
    .filter(({ start }) => file.lines.lineOf(start) === line)
    .sort((a, b) => a.start - b.start);
  const isHeader = first && offset <= first.headerEnd && !isInsideText(file, lineStartAt(file, first.start));
  return isHeader ? first : undefined;
}

function spell({ tag, name, type }: SignatureTag): string {
  return [`---@${tag}`, ...(tag === "param" ? [name, type] : [type, name])].filter(Boolean).join(" ");
}

/** The tag that a new one belongs above, so that parameters stay in their order and before the results. */
function followerOf(file: SourceFile, func: FunctionExpression, { tag, name }: SignatureTag): Tag | undefined {
  if (tag === "return") return undefined;
  const names = [...func.parameters.map((parameter) => parameter.name), "..."];
  const later = names.slice(names.indexOf(name?.replace("?", "") ?? ""));
  return func.doc?.tags.find((other) => {
    const follows = other.kind === Kind.ReturnTag || (other.kind === Kind.ParamTag && later.includes(other.name.text));
    const comment = commentStart(file.tree, commentIndexAt(file.tree, other.start));
    return follows && other.start < func.start && startsLine(file, comment);
  });
}

export function annotateFunction(cx: Context, file: SourceFile, offset: number): CodeEdit[] {
  const func = functionHeadedAt(file, offset);
  if (!func) return [];
  const linesByPlace = new Map<number, string[]>();
  for (const tag of missingSignatureTags(cx, func)) {
    const { start } = followerOf(file, func, tag) ?? func;
    linesByPlace.set(start, [...(linesByPlace.get(start) ?? []), spell(tag)]);
  }
  const changes = [...linesByPlace].map(([place, lines]) => linesAbove(file, place, lines));
  return changes.length > 0 ? [{ title: "Annotate the function", file, changes }] : [];
}

const codes = new Set(["incomplete-signature-doc", "missing-global-doc", "missing-local-export-doc", "no-unknown"]);

export const completeAnnotations: Fix = (cx, file, { code, start }) =>
  codes.has(code) ? annotateFunction(cx, file, start) : [];
