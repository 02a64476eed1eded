import type { Expression, Node, TableField } from "../../src/syntax/ast.ts";
import type { TypeNode } from "../../src/syntax/doc-ast.ts";
import { isValidName } from "../../src/syntax/keywords.ts";
import { Kind } from "../../src/syntax/kind.ts";
import { enclosingFunction, isAssignTarget, memberNameSpan, targetOf } from "../../src/syntax/queries.ts";
import { type Declarations, firstResultOf } from "./declarations.ts";
import type { Edit } from "./fault.ts";
import type { SiteFinder, Surroundings } from "./site.ts";

/** A shorter name with a letter changed is another name, not a slip. */
const SHORTEST_NAME = 3;

const alphabet = [..."abcdefghijklmnopqrstuvwxyz"];

/** After the first letter, one is dropped, doubled, swapped with the next, replaced by the stray or followed by it. */
function slipsOf(name: string, stray: string): string[] {
  return [...name].flatMap((letter, at) => {
    if (at === 0 || !/[a-z]/i.test(letter)) return [];
    const [before, after] = [name.slice(0, at), name.slice(at + 1)];
    const other = /[A-Z]/.test(letter) ? stray.toUpperCase() : stray;
    const swapped = before + after.slice(0, 1) + letter + after.slice(1);
    return [swapped, ...["", letter + letter, other, letter + other].map((typed) => before + typed + after)];
  });
}

/** The new name is written nowhere else, so nothing defines or reads it. */
function misspell(node: Node, name: string, start: number, { words, choose }: Surroundings): Edit | undefined {
  if (name.length < SHORTEST_NAME) return undefined;
  const slips = slipsOf(name, choose(node, alphabet) ?? "").filter((slip) => !words.has(slip) && isValidName(slip));
  const text = choose(node, slips);
  return text === undefined ? undefined : { start, end: start + name.length, text };
}

export const misspeltMember: SiteFinder = (node, surroundings) => {
  if (node.kind !== Kind.Member || isAssignTarget(node)) return undefined;
  const edit = misspell(node, node.name, memberNameSpan(node).start, surroundings);
  return edit && { kind: node.isMethod ? "misspelt method" : "misspelt member", edit, places: [edit.start] };
};

export const misspeltLocal: SiteFinder = (node, surroundings) => {
  if (node.kind !== Kind.Name || isAssignTarget(node) || !surroundings.declarations.localOf(node)) return undefined;
  const edit = misspell(node, node.name, node.start, surroundings);
  return edit && { kind: "misspelt local", edit, places: [node.start] };
};

export const misspeltOption: SiteFinder = (node, surroundings) => {
  if (node.kind !== Kind.TableField || node.name === undefined || node.parent?.kind !== Kind.Table) return undefined;
  if (declaredFieldTypes(node, surroundings.declarations).length === 0) return undefined;
  const edit = misspell(node, node.name, node.start, surroundings);
  // The table keeps its declared type, so the fault hides none outside it.
  const table = node.parent;
  return edit && { kind: "misspelt option", edit, places: [node.start, table.start], territory: table };
};

/** The types of the declared fields that the constructor's field sets. */
function declaredFieldTypes(field: TableField, declarations: Declarations): (TypeNode | undefined)[] {
  return expectedTypes(field.parent, declarations).flatMap((type) => {
    const declared = declarations.types.fieldsOf(type).find(({ name }) => name && name.text === field.name);
    return declared ? [declared.type] : [];
  });
}

function expectedTypes(table: Node | undefined, declarations: Declarations): TypeNode[] {
  if (table?.kind !== Kind.Table) return [];
  return annotationsAbout(table, declarations).flatMap((type) => declarations.types.alternatives(type));
}

function annotationsAbout(value: Expression, declarations: Declarations): (TypeNode | undefined)[] {
  const { parent } = value;
  switch (parent?.kind) {
    case Kind.Call:
      return [declarations.signatureOf(parent)?.parameters[parent.args.indexOf(value)]?.type];
    case Kind.Return: {
      const func = enclosingFunction(parent);
      const own = parent.doc?.tags.flatMap((tag) => (tag.kind === Kind.TypeTag ? tag.types : [])) ?? [];
      const declared = func.kind === Kind.Function ? firstResultOf(func)?.type : undefined;
      return parent.values[0] === value ? [own[0] ?? declared] : [];
    }
    case Kind.TableField: {
      const elements = expectedTypes(parent.parent, declarations).map((type) => declarations.types.elementOf(type));
      return [...declaredFieldTypes(parent, declarations), ...elements];
    }
    default: {
      const target = targetOf(value);
      return [target && declarations.annotationOf(target)?.type];
    }
  }
}
