import type { SourceFile } from "../../project/program.ts";
import { instantiateSymbol, resolveType, shapeField } from "../../semantic/annotations/resolve.ts";
import type { Context } from "../../semantic/context.ts";
import { printType } from "../../semantic/display.ts";
import { describeObject } from "../../semantic/members/describe.ts";
import { enumValues } from "../../semantic/members/enums.ts";
import { indexersOf } from "../../semantic/members/indexing.ts";
import { membersOf } from "../../semantic/members/lookup.ts";
import { moduleType } from "../../semantic/members/modules.ts";
import { Kind } from "../../syntax/kind.ts";
import type { PrintLimits } from "../../types/print.ts";
import { type PackType, type Parameter, type Signature, type Type, TypeKind } from "../../types/type.ts";
import { mapUnion } from "../../types/unions.ts";
import { layOut } from "../documentation/layout.ts";
import type { Occurrence } from "../symbols/symbol.ts";
import { symbolAt } from "../symbols/symbol-at.ts";
import { valueAt } from "./value-at.ts";

/** More than this does not fit a window that anyone would scroll through. */
const limits: PrintLimits = { depth: 6, fields: 100, unionMembers: 200 };

/** Each level may multiply the size of the type, so the expansion as a whole has a bound too. */
const MAX_EXPANDED_TYPES = 2000;

/** Replaces aliases at any depth. One that contains itself keeps its name there. */
class Expander {
  private readonly open: Type[] = [];
  private budget = MAX_EXPANDED_TYPES;

  constructor(private readonly cx: Context) {}

  expand(type: Type): Type {
    if (type.kind === TypeKind.Union) return mapUnion(this.cx.types, type, (member) => this.expand(member));
    const expanded = type.kind === TypeKind.Self || type.kind === TypeKind.Spread ? type : this.cx.expand(type);
    if (this.open.includes(expanded) || this.open.length > 2 * limits.depth || this.budget-- <= 0) return type;
    return this.within(expanded, () => this.expandParts(expanded));
  }

  /** A class shows its fields only where it is the type that was asked about. */
  expandTop(type: Type): Type {
    const { cx } = this;
    const top = cx.expand(type);
    const spellOut = (member: Type) => {
      if (member.kind === TypeKind.Enum) return enumValues(cx, member);
      const hasFields = member.kind === TypeKind.Class && membersOf(cx, member).length > 0;
      return hasFields ? this.fieldsOf(member) : this.expandParts(member);
    };
    return this.within(top, () => mapUnion(cx.types, top, spellOut));
  }

  private within(type: Type, work: () => Type): Type {
    this.open.push(type);
    const result = work();
    this.open.pop();
    return result;
  }

  private expandParts(type: Type): Type {
    const { cx } = this;
    const { types } = cx;
    const all = (parts: readonly Type[]) => parts.map((part) => this.expand(part));
    switch (type.kind) {
      case TypeKind.Union:
        return this.expand(type);
      case TypeKind.Array:
        return types.array(this.expand(type.element));
      case TypeKind.Map:
        return types.map(this.expand(type.key), this.expand(type.value));
      case TypeKind.Tuple:
        return types.tuple(this.pack(type.elements));
      case TypeKind.Pack:
        return this.pack(type);
      case TypeKind.Class:
        return types.class(type.symbol, all(type.args));
      case TypeKind.Intersection:
        return types.intersection(all(type.members));
      case TypeKind.Shape:
        return this.fieldsOf(type);
      case TypeKind.Object:
        return this.expandParts(describeObject(cx, type));
      case TypeKind.Signature:
      case TypeKind.Closure:
        return types.intersection(cx.signaturesOf(type).map((signature) => this.signature(signature)));
      default:
        return type;
    }
  }

  private fieldsOf(type: Type): Type {
    const { cx } = this;
    const fields = membersOf(cx, type).map((member) =>
      shapeField(member.key, this.expand(cx.typeOfMember(member)), []),
    );
    const indexers = indexersOf(cx, type).map(({ key, value }) => ({
      key: this.expand(key),
      value: this.expand(value),
    }));
    return cx.types.shape(fields, indexers);
  }

  private pack({ items, rest }: PackType): PackType {
    return this.cx.types.pack(
      items.map((item) => this.expand(item)),
      rest && this.expand(rest),
    );
  }

  private signature(signature: Signature): Signature {
    const parameter = (each: Parameter) => ({ ...each, type: this.expand(each.type) });
    const { parameters, rest, results } = signature;
    return this.cx.types.signature({
      ...signature,
      parameters: parameters.map(parameter),
      rest: rest && parameter(rest),
      results: results.kind === TypeKind.Pack ? this.pack(results) : results,
    });
  }
}

function typeOfName(cx: Context, name: Occurrence): Type | undefined {
  const { node, symbol } = name;
  if (node.kind === Kind.NamedType) return resolveType(cx, node);
  if (symbol.kind === "type") return instantiateSymbol(cx, symbol.type, symbol.type.typeParameters);
  if (symbol.kind === "module") return symbol.files[0] && moduleType(cx, symbol.files[0]);
  return valueAt(cx, name)?.type;
}

/** The type of the name at an offset, with its aliases and helper types expanded at any depth. */
export function expandType(cx: Context, file: SourceFile, offset: number): string | undefined {
  const name = symbolAt(cx, file, offset);
  const type = name && typeOfName(cx, name);
  return type && layOut(printType(cx, new Expander(cx).expandTop(type), limits));
}
