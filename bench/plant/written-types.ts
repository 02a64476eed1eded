/** Reads type annotations as they are written, following nothing but aliases and the parents of classes. */
import type { Program } from "../../src/project/program.ts";
import type { ClassTag, FieldSyntax, TypeNode } from "../../src/syntax/doc-ast.ts";
import { Kind } from "../../src/syntax/kind.ts";

/** The annotation of a parameter, a result, a field or a variable. */
export interface Annotation {
  readonly type: TypeNode | undefined;
  readonly isOptional: boolean;
}

/** What Lua's `type` returns, or `unknown` for `any`, a type parameter and whatever would need evaluation. */
export type LuaType = "nil" | "boolean" | "number" | "string" | "table" | "function" | "unknown";

const luaTypeByName = new Map<string, LuaType>([
  ["nil", "nil"],
  ["boolean", "boolean"],
  ["number", "number"],
  ["integer", "number"],
  ["string", "string"],
  ["table", "table"],
  ["function", "function"],
]);

export class WrittenTypes {
  constructor(private readonly program: Program) {}

  /** The members of a union, without the nil of a `T?`. */
  alternatives(type: TypeNode | undefined): TypeNode[] {
    return this.expand(type).filter((part) => part.kind !== Kind.OptionalType && this.luaTypeOf(part) !== "nil");
  }

  luaTypes({ type, isOptional }: Annotation): Set<LuaType> {
    const types = new Set(type ? this.expand(type).map((part) => this.luaTypeOf(part)) : ["unknown" as const]);
    return isOptional ? types.add("nil") : types;
  }

  /** Whether the annotation is understood in full, and rules nil out. */
  demandsValue(annotation: Annotation): boolean {
    const types = this.luaTypes(annotation);
    return !types.has("nil") && !types.has("unknown");
  }

  /** The declarations of a class, then those of its ancestors. */
  lineage(name: string): ClassTag[] {
    const names = new Set([name]);
    const classes: ClassTag[] = [];
    for (const next of names) {
      for (const tag of this.program.typeDeclarations(next)) {
        if (tag.kind !== Kind.ClassTag) continue;
        classes.push(tag);
        for (const parent of tag.parents) if (parent.kind === Kind.NamedType) names.add(parent.name);
      }
    }
    return classes;
  }

  /** The named fields of a class or a table type, the nearest declaration first. */
  fieldsOf(type: TypeNode): readonly FieldSyntax[] {
    if (type.kind === Kind.TableType) return type.fields;
    return type.kind === Kind.NamedType ? this.lineage(type.name).flatMap((tag) => tag.fields) : [];
  }

  /** The `V` of `V[]` and `table<K, V>`. */
  elementOf(type: TypeNode): TypeNode | undefined {
    if (type.kind === Kind.ArrayType) return type.element;
    return type.kind === Kind.NamedType && type.name === "table" ? type.args[1] : undefined;
  }

  /** A `T?` stays in the list, beside `T`, to stand for its nil. */
  private expand(type: TypeNode | undefined): TypeNode[] {
    const pending = new Set(type && [type]);
    const parts: TypeNode[] = [];
    for (const part of pending) {
      const [declaration] = part.kind === Kind.NamedType ? this.program.typeDeclarations(part.name) : [];
      if (part.kind === Kind.OptionalType) pending.add(part.type);
      if (part.kind === Kind.UnionType) for (const member of part.members) pending.add(member);
      else if (declaration?.kind === Kind.AliasTag) pending.add(declaration.type);
      else parts.push(part);
    }
    return parts;
  }

  private luaTypeOf(type: TypeNode): LuaType {
    switch (type.kind) {
      case Kind.OptionalType:
        return "nil";
      case Kind.LiteralType:
        return luaTypeByName.get(typeof type.value) ?? "unknown";
      case Kind.FunctionType:
        return "function";
      case Kind.ArrayType:
      case Kind.TupleType:
      case Kind.TableType:
        return "table";
      case Kind.NamedType:
        return luaTypeByName.get(type.name) ?? (this.isTableClass(type.name) ? "table" : "unknown");
      default:
        return "unknown";
    }
  }

  /** A class may also extend `string`, `integer` or `any`. */
  private isTableClass(name: string): boolean {
    const classes = this.lineage(name);
    const isTable = (parent: TypeNode) =>
      parent.kind !== Kind.NamedType || ["table", "userdata"].includes(parent.name) || this.lineage(parent.name)[0];
    return classes.length > 0 && classes.every((tag) => tag.parents.every(isTable));
  }
}
