import type { Local } from "../../../binder/bound-file.ts";
import { initialValue, requiredName } from "../../../binder/paths.ts";
import { boundOf, type Context, fileOf, memo } from "../../../semantic/context.ts";
import { isAsync } from "../../../semantic/functions/signatures.ts";
import { accessedMembers, deprecationOf } from "../../../semantic/members/access.ts";
import { annotationOf, keySpan, tagsOf } from "../../../semantic/members/declarations.ts";
import { enumTagOf } from "../../../semantic/members/enums.ts";
import { globalSeenFrom } from "../../../semantic/members/globals.ts";
import type { Binding, MemberExpression, NameExpression, Node, TableField } from "../../../syntax/ast.ts";
import type { Tag } from "../../../syntax/doc-ast.ts";
import { Kind } from "../../../syntax/kind.ts";
import { isAssignTarget, memberNameSpan } from "../../../syntax/queries.ts";
import { isFunctionLike, unionMembers } from "../../../types/primitives.ts";
import { type Declaration, type Member, type Type, TypeKind } from "../../../types/type.ts";
import { truthyPart } from "../../../types/unions.ts";
import { spanFrom } from "../../symbols/symbol.ts";
import { type Modifiers, type SemanticToken, type TokenType, token } from "./token.ts";

interface Look {
  readonly type: TokenType;
  readonly modifiers: Modifiers;
}

/** How a name looks that holds a function, if it does. */
export function functionLook(cx: Context, type: Type): Look | undefined {
  const present = truthyPart(cx.types, cx.expand(type));
  if (!unionMembers(present).some(isFunctionLike) || !unionMembers(present).every(isFunctionLike)) return undefined;
  const signatures = cx.signaturesOf(present);
  const isMethod = signatures[0]?.parameters[0]?.name === "self";
  return { type: isMethod ? "method" : "function", modifiers: { async: signatures.some(isAsync) } };
}

function declaredKind(declaration: Declaration | Binding): TokenType | undefined {
  const kind = annotationOf(declaration)?.kind;
  return kind === Kind.ClassTag ? "class" : kind === Kind.EnumTag ? "enum" : undefined;
}

function isEnumItem(declaration: Declaration): boolean {
  return declaration.parent?.kind === Kind.Table && enumTagOf(declaration.parent) !== undefined;
}

function tagModifiers(tags: readonly Tag[]): Modifiers {
  return {
    deprecated: tags.some((tag) => tag.kind === Kind.DeprecatedTag),
    readonly: tags.some((tag) => tag.kind === Kind.FlagTag && tag.flag === "readonly"),
  };
}

const localLook = memo((cx, local: Local): Look => {
  const { binding, kind, name } = local;
  if (kind === "self" || kind === "parameter")
    return { type: name === "self" ? "selfParameter" : "parameter", modifiers: {} };
  const modifiers = { ...tagModifiers(tagsOf(binding)), ...(binding.attribute && { readonly: true }) };
  const callable = functionLook(cx, cx.typeOfLocal(local));
  if (callable) return { type: "function", modifiers: { ...modifiers, ...callable.modifiers } };
  const value = initialValue(local);
  const isModule = value?.kind === Kind.Call && requiredName(boundOf(cx, value), value) !== undefined;
  return { type: declaredKind(binding) ?? (isModule ? "namespace" : "variable"), modifiers };
});

function memberLook(cx: Context, member: Member | undefined, type: Type, plain: TokenType): Look {
  const declarations = member?.declarations ?? [];
  const [first] = declarations;
  const modifiers = {
    ...tagModifiers(first ? tagsOf(first) : []),
    deprecated: member !== undefined && deprecationOf(cx, member) !== undefined,
    defaultLibrary: declarations.some((declaration) => fileOf(cx, declaration).origin === "builtin"),
  };
  const callable = functionLook(cx, type);
  if (callable) return { type: callable.type, modifiers: { ...modifiers, ...callable.modifiers } };
  if (first && isEnumItem(first)) return { type: "enumMember", modifiers };
  const isLibrary = modifiers.defaultLibrary && plain === "variable" && type.kind >= TypeKind.Class;
  return { type: isLibrary ? "namespace" : ((first && declaredKind(first)) ?? plain), modifiers };
}

function writeModifiers(target: NameExpression | MemberExpression): Modifiers {
  if (!isAssignTarget(target)) return {};
  return target.parent?.kind === Kind.Assign ? { modification: true } : { declaration: true };
}

function variableToken(cx: Context, node: NameExpression | Binding): SemanticToken | undefined {
  const local = boundOf(cx, node).localOf[node.id];
  const use = node.kind === Kind.Binding ? { declaration: true } : writeModifiers(node);
  if (local) {
    const { type, modifiers } = localLook(cx, local);
    return token(node, type, { ...modifiers, ...use });
  }
  if (node.kind === Kind.Binding) return undefined;
  const member = globalSeenFrom(cx, node.name, node);
  const { type, modifiers } = memberLook(cx, member, cx.typeOf(node), "variable");
  return token(node, type === "method" ? "function" : type, { ...modifiers, ...use, global: true });
}

function memberToken(cx: Context, node: MemberExpression): SemanticToken {
  const { type, modifiers } = memberLook(cx, accessedMembers(cx, node)[0], cx.typeOf(node), "property");
  const { parent } = node;
  const isCalled = (parent?.kind === Kind.Call && parent.callee === node) || parent?.kind === Kind.FunctionStatement;
  const guessed = isCalled && type === "property" ? "function" : type;
  return token(memberNameSpan(node), node.isMethod ? "method" : guessed, { ...modifiers, ...writeModifiers(node) });
}

function fieldToken(cx: Context, field: TableField): SemanticToken {
  const callable = functionLook(cx, cx.typeOf(field.value));
  const type = isEnumItem(field) ? "enumMember" : (callable?.type ?? "property");
  return token(keySpan(field), type, { ...tagModifiers(tagsOf(field)), ...callable?.modifiers, declaration: true });
}

/** The token of the variable, field or label that a Lua node spells. */
export function nameToken(cx: Context, node: Node): SemanticToken | undefined {
  switch (node.kind) {
    case Kind.Name:
    case Kind.Binding:
      return node.name === "" || node.name === "..." ? undefined : variableToken(cx, node);
    case Kind.Member:
      return memberToken(cx, node);
    case Kind.TableField:
      return node.name === undefined ? undefined : fieldToken(cx, node);
    case Kind.Label:
      return token(spanFrom(node.nameStart, node.name), "label", { declaration: true });
    case Kind.Goto:
      return token(spanFrom(node.end - node.name.length, node.name), "label");
    default:
      return undefined;
  }
}
