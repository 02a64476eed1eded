/** A table that is given where another type is expected has to keep the names of that type's fields. */

import type { SourceFile } from "../../../project/program.ts";
import type { Context } from "../../../semantic/context.ts";
import { indexersOf } from "../../../semantic/members/indexing.ts";
import { findMembers, keysOf } from "../../../semantic/members/lookup.ts";
import { isTableLike } from "../../../semantic/relations/assignability.ts";
import type { Node } from "../../../syntax/ast.ts";
import { Kind } from "../../../syntax/kind.ts";
import { isExpression } from "../../../syntax/queries.ts";
import { unionMembers } from "../../../types/primitives.ts";
import { type Member, type Type, TypeKind } from "../../../types/type.ts";
import { isLiteralKey, keySources } from "./dictated-keys.ts";

/** Options nest a few tables deep; a recursive type would go on for ever. */
const MAX_NESTING = 4;

function isClass(type: Type): boolean {
  return type.kind === TypeKind.Class;
}

/** Members that have to keep one name. */
export interface Tie {
  readonly members: readonly Member[];
  /** A type that demands the name as a string, if any. */
  readonly dictator: Type | undefined;
}

class StandIns {
  readonly ties: Tie[] = [];
  private readonly compared = new Set<string>();

  constructor(
    private readonly cx: Context,
    private readonly name: string,
  ) {}

  compare(given: Type, expected: Type, depth: number): void {
    const tablesIn = (type: Type) => unionMembers(this.cx.expand(type)).filter(isTableLike);
    const targets = tablesIn(expected);
    for (const source of tablesIn(given).filter((each) => !targets.includes(each))) {
      for (const target of targets) this.compareTables(source, target, depth);
    }
  }

  private compareTables(given: Type, expected: Type, depth: number): void {
    const { cx, name } = this;
    const pair = `${given.id} ${expected.id} ${depth}`;
    // Between classes only inheritance counts.
    if (this.compared.has(pair) || (isClass(given) && isClass(expected))) return;
    this.compared.add(pair);
    const own = findMembers(cx, given, name);
    if (own.length > 0) {
      const members = [...own, ...findMembers(cx, expected, name), ...keySources(cx, [expected], name)];
      this.ties.push({ members, dictator: isLiteralKey(cx, expected, name) ? expected : undefined });
    }
    if (depth === MAX_NESTING) return;
    const valuesOf = (type: Type) => indexersOf(cx, type).map(({ value }) => value);
    const slots = valuesOf(expected);
    for (const value of valuesOf(given)) for (const slot of slots) this.compare(value, slot, depth + 1);
    for (const key of keysOf(cx, isClass(given) ? expected : given)) {
      const typesAt = (type: Type) => findMembers(cx, type, key).map((member) => cx.typeOfMember(member));
      const declared = typesAt(expected);
      for (const slot of declared.length > 0 ? declared : slots)
        for (const value of typesAt(given)) this.compare(value, slot, depth + 1);
    }
  }
}

/** A constructor is not among these: its keys lead to the expected fields by themselves. */
function passesValueOn({ kind }: Node): boolean {
  return kind === Kind.Name || kind === Kind.Member || kind === Kind.Index || kind === Kind.Call;
}

/** The members of this name that stand in for each other somewhere in the files. */
export function standIns(cx: Context, files: readonly SourceFile[], name: string): Tie[] {
  const search = new StandIns(cx, name);
  for (const node of files.flatMap(({ tree }) => tree.nodes.filter(passesValueOn))) {
    const expected = isExpression(node) && cx.expectedType(node);
    if (expected) search.compare(cx.typeOf(node), expected, 0);
  }
  return search.ties;
}
