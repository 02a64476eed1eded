/** The strings that name something: a key, a module or a class. */
import { builtinName } from "../../binder/special.ts";
import { parameterAt } from "../../semantic/annotations/packs.ts";
import { symbolSeenFrom } from "../../semantic/annotations/symbols.ts";
import { choiceOf, siteOf } from "../../semantic/calls/resolve-call.ts";
import { boundOf, type Context, fileOf } from "../../semantic/context.ts";
import type { CallExpression, Node, StringLiteral } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { unionMembers } from "../../types/primitives.ts";
import { type Type, TypeKind } from "../../types/type.ts";
import { keyInCode } from "./key-strings.ts";
import { constructorKey, memberOfValue } from "./members.ts";
import { type ModuleSymbol, type NamedSymbol, typeSymbol } from "./symbol.ts";

export function moduleSymbol(cx: Context, name: string, from: Node): ModuleSymbol {
  return { kind: "module", name, files: cx.program.resolveModule(name, fileOf(cx, from)) };
}

/** The module or script that a string loads. No type is evaluated. */
export function loadedModule(cx: Context, node: StringLiteral): ModuleSymbol | undefined {
  const call = node.parent;
  if (call?.kind !== Kind.Call) return undefined;
  const bound = boundOf(cx, node);
  const site = siteOf(cx, call);
  if (site.written[0] !== node) return undefined;
  const loader = builtinName(bound, site.callee === call.callee ? call : { ...call, callee: site.callee });
  if (loader === "require") return moduleSymbol(cx, node.value, node);
  if (loader !== "dofile" && loader !== "loadfile") return undefined;
  const script = cx.program.resolveScript(node.value, fileOf(cx, node));
  return script && { kind: "module", name: node.value, files: [script] };
}

/** The types of the parameter that takes the argument, with their type parameters still in them. */
function parameterTypes(cx: Context, call: CallExpression, argument: StringLiteral): Type[] {
  const index = siteOf(cx, call).written.indexOf(argument);
  if (index < 0) return [];
  return choiceOf(cx, call).signatures.flatMap((signature) => {
    const parameter = parameterAt(signature, index);
    return parameter ? unionMembers(parameter.type) : [];
  });
}

function argumentSymbol(cx: Context, call: CallExpression, node: StringLiteral): NamedSymbol | undefined {
  const [table, key] = call.args;
  const builtin = key === node ? builtinName(boundOf(cx, call), call) : undefined;
  if (table && (builtin === "rawget" || builtin === "rawset")) return memberOfValue(cx, table, node.value);
  const declared = parameterTypes(cx, call, node);
  for (const type of declared) {
    const named = type.kind === TypeKind.Template && symbolSeenFrom(cx, type.prefix + node.value + type.suffix, node);
    if (named) return typeSymbol(named);
  }
  return keyInCode(cx, node, declared);
}

export function stringSymbol(cx: Context, node: StringLiteral): NamedSymbol | undefined {
  const { parent, value } = node;
  switch (parent?.kind) {
    case Kind.Index:
      return parent.key === node ? memberOfValue(cx, parent.object, value) : undefined;
    case Kind.TableField:
      return parent.key === node ? constructorKey(cx, parent, value) : keyInCode(cx, node);
    case Kind.Call:
      return loadedModule(cx, node) ?? argumentSymbol(cx, parent, node);
    default:
      return keyInCode(cx, node);
  }
}
