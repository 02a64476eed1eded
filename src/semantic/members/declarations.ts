import type { AssignTarget, Binding, Expression, FunctionExpression, Span, TableField } from "../../syntax/ast.ts";
import type { ClassTag, Doc, EnumTag, ModuleTag, Tag, TypeNode } from "../../syntax/doc-ast.ts";
import { repeatsClass } from "../../syntax/doc-groups.ts";
import { Kind } from "../../syntax/kind.ts";
import { assignmentOf, dottedName, findTag, memberNameSpan, targetOf, unparenthesized } from "../../syntax/queries.ts";
import type { Declaration } from "../../types/type.ts";

/** What a tag says of a variable's type. */
export type Annotation = TypeNode | ClassTag | EnumTag | ModuleTag;

export function docOf(declaration: Declaration | Binding): Doc | undefined {
  switch (declaration.kind) {
    case Kind.FieldTag:
    case Kind.TypeField:
      return undefined;
    case Kind.Call:
      return declaration.parent?.kind === Kind.ExpressionStatement ? declaration.parent.doc : undefined;
    case Kind.Binding:
      return declaration.doc ?? assignmentOf(declaration)?.doc;
    default:
      return assignmentOf(declaration)?.doc;
  }
}

/** The tags that modify a declaration: `@deprecated`, `@private` and the like. */
export function tagsOf(declaration: Declaration | Binding): readonly Tag[] {
  return declaration.kind === Kind.FieldTag ? declaration.modifiers : (docOf(declaration)?.tags ?? []);
}

/** The expression that is assigned, unless the value is a further result of a call. */
export function assignedValue(declaration: Declaration | Binding): Expression | undefined {
  if (declaration.kind === Kind.FieldTag || declaration.kind === Kind.TypeField) return undefined;
  if (declaration.kind === Kind.Call) return declaration.args[2];
  const assignment = assignmentOf(declaration);
  return assignment?.values[assignment.index];
}

export function definedFunction(declaration: Declaration | Binding): FunctionExpression | undefined {
  const value = assignedValue(declaration);
  const inner = value && unparenthesized(value);
  return inner?.kind === Kind.Function ? inner : undefined;
}

export function annotationIn(doc: Doc | undefined, index: number): Annotation | undefined {
  let found: Annotation | undefined;
  for (const tag of doc?.tags ?? []) {
    if (tag.kind === Kind.TypeTag) found = repeatsClass(found, tag) ? found : (tag.types[index] ?? found);
    else if (index > 0) continue;
    else if (tag.kind === Kind.ClassTag || tag.kind === Kind.EnumTag || tag.kind === Kind.ModuleTag) found = tag;
  }
  return found;
}

export function annotationOf(declaration: Declaration | Binding): Annotation | undefined {
  if (declaration.kind === Kind.FieldTag || declaration.kind === Kind.TypeField) return declaration.type;
  const doc = docOf(declaration);
  if (!doc) return undefined;
  const isOwn = declaration.kind === Kind.Call || (declaration.kind === Kind.Binding && declaration.doc);
  const annotation = annotationIn(doc, isOwn ? 0 : (assignmentOf(declaration)?.index ?? 0));
  // A class that stands above a function describes its options, not the function.
  return annotation?.kind === Kind.ClassTag && definedFunction(declaration) ? undefined : annotation;
}

/** The tag over the variable, the field or the `return` that an expression is the value of. */
export function annotationOfValue(value: Expression): Annotation | undefined {
  if (value.parent?.kind === Kind.Return) return annotationIn(value.parent.doc, value.parent.values.indexOf(value));
  const target = targetOf(value);
  return target && isDeclaration(target) ? annotationOf(target) : undefined;
}

function isDeclaration(target: Expression | Binding | TableField): target is AssignTarget | Binding | TableField {
  const { kind } = target;
  return (
    kind === Kind.Binding ||
    kind === Kind.TableField ||
    kind === Kind.Name ||
    kind === Kind.Member ||
    kind === Kind.Index
  );
}

/** Whether the function has a tag that says anything about its signature. */
export function hasSignatureTags(func: FunctionExpression): boolean {
  return func.doc?.tags.some((tag) => signatureTags.has(tag.kind)) ?? false;
}

const signatureTags = new Set([Kind.ParamTag, Kind.ReturnTag, Kind.ReturnOverloadTag, Kind.OverloadTag]);

/** `a.b = a.b`, which only attaches tags to a member. */
export function isSelfAssignment(declaration: Declaration): boolean {
  if (declaration.kind !== Kind.Name && declaration.kind !== Kind.Member) return false;
  const value = assignedValue(declaration);
  if (value?.kind !== declaration.kind || value.name !== declaration.name) return false;
  return declaration.kind === Kind.Member && dottedName(value) === dottedName(declaration);
}

export function isForThisVersion(declaration: Declaration): boolean {
  return findTag(docOf(declaration), Kind.VersionTag)?.applies ?? true;
}

/** Where the declaration spells its key. */
export function keySpan(declaration: Declaration): Span {
  switch (declaration.kind) {
    case Kind.FieldTag:
    case Kind.TypeField:
      return declaration.name ?? declaration.key ?? declaration;
    case Kind.TableField: {
      const { name, start } = declaration;
      return name === undefined ? (declaration.key ?? declaration) : { start, end: start + name.length };
    }
    case Kind.Member:
      return memberNameSpan(declaration);
    case Kind.Index:
      return declaration.key;
    case Kind.Call:
      return declaration.args[1] ?? declaration;
    default:
      return declaration;
  }
}
