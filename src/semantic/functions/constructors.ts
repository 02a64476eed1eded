import type { AttributeTag } from "../../syntax/doc-ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { flatMapped } from "../../syntax/lists.ts";
import { findTags } from "../../syntax/queries.ts";
import { unionMembers } from "../../types/primitives.ts";
import { type ClassType, type Signature, TypeKind } from "../../types/type.ts";
import type { Context } from "../context.ts";
import { classVariables } from "../members/classes.ts";
import { readKey } from "../members/indexing.ts";

/** The `---@[constructor(...)]` of the function that made the class's variable. */
function constructorAttribute(cx: Context, type: ClassType): AttributeTag | undefined {
  const factories = flatMapped(classVariables(cx, type.symbol), ({ value }) =>
    value?.kind === Kind.Call ? unionMembers(cx.typeOf(value.callee)) : [],
  );
  return flatMapped(factories, (factory) =>
    factory.kind === TypeKind.Closure ? findTags(factory.node.doc, Kind.AttributeTag) : [],
  ).find((attribute) => attribute.name.text === "constructor");
}

/** How a class is called whose factory names one of its methods as the constructor. */
export function constructorOfClass(cx: Context, type: ClassType): Signature[] {
  const [name, , stripsSelf = true, returnMode] = constructorAttribute(cx, type)?.args ?? [];
  const method = typeof name === "string" ? readKey(cx, type, name) : undefined;
  return (method ? cx.signaturesOf(method) : []).map((signature) => {
    const keepsResults = returnMode !== "self" && returnMode !== true && signature.results.kind !== TypeKind.Deferred;
    return cx.types.signature({
      ...signature,
      parameters:
        stripsSelf && signature.parameters[0]?.name === "self" ? signature.parameters.slice(1) : signature.parameters,
      results: keepsResults ? signature.results : cx.types.pack([type]),
    });
  });
}
