import { type Context, fileOf } from "../../semantic/context.ts";
import { classTags } from "../../semantic/members/ancestry.ts";
import { assignedType } from "../../semantic/members/member-type.ts";
import { exportingFile } from "../../semantic/members/modules.ts";
import { classOfObject } from "../../semantic/members/objects.ts";
import type { MemberExpression } from "../../syntax/ast.ts";
import { commentEnd, commentIndexAt, hangsUnder, isContinued } from "../../syntax/comments.ts";
import type { ClassTag } from "../../syntax/doc-ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { nodeAt } from "../../syntax/navigate.ts";
import { isAssignTarget } from "../../syntax/queries.ts";
import { anyType } from "../../types/primitives.ts";
import { type ClassType, type ObjectType, TypeKind } from "../../types/type.ts";
import { truthyPart, withoutNil } from "../../types/unions.ts";
import type { Action, Fix } from "./action.ts";
import { annotationFor } from "./annotation-text.ts";
import { indentationAt, linesAbove, linesBelow, startsLine } from "./text-edits.ts";

/** Where the last field of a class ends, with the description that hangs under it. */
function endOfFields(tag: ClassTag): number {
  const { tree, start, end } = tag.fields.at(-1) ?? tag;
  let index = commentIndexAt(tree, end);
  while (isContinued(tree, index) && hangsUnder(tree, index + 1, start)) index++;
  return commentEnd(tree, index);
}

function declareInClass(cx: Context, access: MemberExpression, { symbol }: ClassType): Action[] {
  const own = classTags(cx, symbol).filter((tag) => fileOf(cx, tag).origin === "workspace");
  const tag = own.find(({ fields }) => fields.length > 0) ?? own[0];
  if (!tag) return [];
  const file = fileOf(cx, tag);
  const type = annotationFor(cx, isAssignTarget(access) ? withoutNil(cx.types, assignedType(cx, access)) : anyType);
  // The constructors of the class lack the field so far, so it cannot be required of them.
  const line = `---@field ${access.name}${type === "any" ? "" : "?"} ${type}`;
  const changes = [linesBelow(file, endOfFields(tag), [line], indentationAt(file, tag.start))];
  return [{ title: `Declare the field \`${access.name}\` in \`${symbol.name}\``, file, changes }];
}

function defineInModule(cx: Context, access: MemberExpression, module: ObjectType): Action[] {
  const call = access.parent;
  const file = exportingFile(cx, module);
  const last = file?.tree.root.body.statements.at(-1);
  if (file?.origin !== "workspace" || last?.kind !== Kind.Return || !startsLine(file, last.start)) return [];
  const [table] = last.values;
  if (table?.kind !== Kind.Name || call?.kind !== Kind.Call || call.callee !== access) return [];

  const spelt = call.args.map((argument) => (argument.kind === Kind.Name ? argument.name : undefined));
  const parameters = spelt.map((name, index) => (name && spelt.indexOf(name) === index ? name : `arg${index + 1}`));
  const name = `${table.name}${access.isMethod ? ":" : "."}${access.name}`;
  const lines = [`function ${name}(${parameters.join(", ")}) end`, ""];
  const changes = [linesAbove(file, last.doc?.blocks[0]?.start ?? last.start, lines)];
  return [{ title: `Define the function \`${name}\``, file, changes }];
}

export const declareField: Fix = (cx, file, { code, end }) => {
  const access = code === "undefined-field" || code === "inject-field" ? nodeAt(file.tree, end) : undefined;
  if (access?.kind !== Kind.Member) return [];
  const owner = truthyPart(cx.types, cx.typeOf(access.object));
  if (owner.kind === TypeKind.Class) return declareInClass(cx, access, owner);
  if (owner.kind !== TypeKind.Object) return [];
  const instanceOf = classOfObject(cx, owner);
  return instanceOf ? declareInClass(cx, access, instanceOf) : defineInModule(cx, access, owner);
};
