import type { Local } from "../../binder/bound-file.ts";
import type { SourceFile } from "../../project/program.ts";
import type { LabelStatement, Node, Span } from "../../syntax/ast.ts";
import type { TypeParameterNode } from "../../syntax/doc-ast.ts";
import type { Member, Type, TypeSymbol } from "../../types/type.ts";

/** A field, a method or a global. */
export interface MemberSymbol {
  readonly kind: "member";
  readonly name: string;
  /** One for each part of a union that has it, and none where nothing declares it. */
  readonly members: readonly Member[];
  /** The types in which it was looked up; none for the bare name of a global. */
  readonly owners: readonly Type[];
  readonly isGlobal: boolean;
}

export interface ModuleSymbol {
  readonly kind: "module";
  readonly name: string;
  /** The best match first; none where the name leads nowhere. */
  readonly files: readonly SourceFile[];
}

/** What a name denotes. */
export type NamedSymbol =
  | { readonly kind: "local"; readonly name: string; readonly local: Local }
  | MemberSymbol
  | { readonly kind: "type"; readonly name: string; readonly type: TypeSymbol }
  | { readonly kind: "typeParameter"; readonly name: string; readonly parameter: TypeParameterNode }
  | ModuleSymbol
  | { readonly kind: "label"; readonly name: string; readonly label: LabelStatement };

/** A name in the code or in an annotation. The span is the name's alone, without quotes. */
export interface Occurrence extends Span {
  /** The node that spells it: for `a["b"]` the string, for `@param a` the tag. */
  readonly node: Node;
  readonly symbol: NamedSymbol;
}

export function occurrence(node: Node, { start, end }: Span, symbol: NamedSymbol | undefined): Occurrence[] {
  return symbol ? [{ node, start, end, symbol }] : [];
}

export function spanFrom(start: number, name: string): Span {
  return { start, end: start + name.length };
}

export function localSymbol(local: Local | undefined): NamedSymbol | undefined {
  return local && { kind: "local", name: local.name, local };
}

export function typeSymbol(type: TypeSymbol | undefined): NamedSymbol | undefined {
  return type && { kind: "type", name: type.name, type };
}
