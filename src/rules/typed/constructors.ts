import { isGrown, pathOf } from "../../binder/paths.ts";
import { builtinName } from "../../binder/special.ts";
import { choiceOf, siteOf } from "../../semantic/calls/resolve-call.ts";
import { boundOf, type Context, fileOf } from "../../semantic/context.ts";
import { instanceClassOf } from "../../semantic/expressions/expected.ts";
import { hasAttribute } from "../../semantic/members/ancestry.ts";
import { annotationOf, annotationOfValue, keySpan } from "../../semantic/members/declarations.ts";
import { findMember, keysOf } from "../../semantic/members/lookup.ts";
import { literalField } from "../../semantic/members/tables.ts";
import {
  chooseTargets,
  constructorOf,
  declaredSlot,
  keyOfField,
  missingFields,
  storedFieldType,
} from "../../semantic/relations/values.ts";
import type { Expression, TableExpression, TableField } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { flatMapped } from "../../syntax/lists.ts";
import { fieldKey, type Key, targetOf, textOf } from "../../syntax/queries.ts";
import { printKey } from "../../types/print.ts";
import { type Type, TypeKind } from "../../types/type.ts";
import { withoutNil } from "../../types/unions.ts";
import { defineRule, type MultiScope } from "../rule.ts";
import { didYouMean, isNearMiss } from "../suggest.ts";
import { checkMapKey } from "./support/map-key.ts";
import { describeMismatch, mismatchToReport, quoted, spanOfValue } from "./support/mismatch.ts";
import { isWrittenOnce, keyNear } from "./support/slips.ts";

const codes = ["assign-type-mismatch", "missing-fields", "misspelt-key", "inject-field"] as const;

type Scope = MultiScope<(typeof codes)[number]>;

function checkValue({ cx, report }: Scope, field: TableField, slot: Type): void {
  const mismatch = mismatchToReport(cx, field.value, storedFieldType(cx, field), slot);
  if (!mismatch) return;
  const key = keyOfField(cx, field);
  const what =
    field.position > 0 ? `item ${field.position}` : typeof key === "object" ? "this key" : `field \`${printKey(key)}\``;
  const wording = describeMismatch(cx, mismatch, {
    what,
    given: cx.typeOf(field.value),
    wanted: slot,
    value: field.value,
  });
  report("assign-type-mismatch", spanOfValue(field.value), wording.message, wording);
}

/** The key of the targets that a name is a slip for, unless the table has that one too. */
function intendedKey(scope: Scope, table: TableExpression, targets: readonly Type[], name: string): string | undefined {
  const { cx } = scope;
  const isMeant = (key: Key): key is string =>
    typeof key === "string" && (isNearMiss(name, key) || key === `${name}s`) && !literalField(cx, table, key);
  const likely = targets.map((target) => keysOf(cx, target).find(isMeant)).find((key) => key !== undefined);
  // A new instance may be given any field, and one that is read elsewhere is no slip.
  if (likely !== undefined) return instanceClassOf(cx, table) && !isWrittenOnce(scope, name) ? undefined : likely;
  const possible = targets
    .map((target) => keyNear(cx, target, name))
    .find((key) => key !== undefined && !literalField(cx, table, key));
  return possible !== undefined && isWrittenOnce(scope, name) ? possible : undefined;
}

function isDeclaredField(cx: Context, target: Type, field: TableField): boolean {
  const member = findMember(cx, target, fieldKey(field) ?? "");
  return member !== undefined && (member.declarations[0] !== field || field.value.kind === Kind.Function);
}

/** A table under `... T` is merged with the others as a rule, and may be there to add a key. */
function isMerged(cx: Context, table: TableExpression): boolean {
  let argument: Expression = table;
  while (argument.parent?.kind === Kind.TableField && argument.parent.parent?.kind === Kind.Table)
    argument = argument.parent.parent;
  const call = argument.parent;
  if (call?.kind !== Kind.Call) return false;
  const index = siteOf(cx, call).written.indexOf(argument);
  return choiceOf(cx, call).signatures.some(
    ({ parameters, rest }) => index >= parameters.length && rest?.type.kind === TypeKind.Parameter,
  );
}

/** Reports the keys that no target has, and gives the keys that they were meant to be. */
function checkExtraKeys(
  scope: Scope,
  table: TableExpression,
  targets: readonly Type[],
  declaresClass: boolean,
): string[] {
  const { cx, report } = scope;
  const [first] = targets;
  return flatMapped(table.fields, (field) => {
    const name = fieldKey(field);
    if (!first || typeof name !== "string" || targets.some((target) => isDeclaredField(cx, target, field))) return [];
    const suggestion =
      declaresClass || targets.some((target) => target.kind === TypeKind.Map)
        ? undefined
        : intendedKey(scope, table, targets, name);
    const isExact =
      !instanceClassOf(cx, table) &&
      targets.every(
        (target) =>
          target.kind === TypeKind.Class && hasAttribute(target.symbol, "exact") && !declaredSlot(cx, target, name),
      ) &&
      !isMerged(cx, table);
    if (!isExact && suggestion === undefined) return [];
    const message = `${quoted(cx, first)} has no field \`${name}\`${isExact ? ", and it is exact" : ""}.${didYouMean(suggestion)}`;
    report(isExact ? "inject-field" : "misspelt-key", keySpan(field), message, field.key ? {} : { suggestion });
    return suggestion ?? [];
  });
}

/** An empty default, as in `opts or {}`, and a table that the following statements fill, are not complete yet. */
function isUnfinished({ cx, bound }: Scope, table: TableExpression, type: Type, missing: readonly Key[]): boolean {
  let value: Expression = table;
  while (value.parent?.kind === Kind.Paren) value = value.parent;
  if (value.parent?.kind === Kind.Binary) return table.fields.length === 0;
  const target = targetOf(value);
  // Any function or file may fill a member that is declared or initialised here.
  const isMade = target?.kind === Kind.Member && (annotationOf(target) || textOf(target.object) === "self");
  const isEmptyMember = isMade && table.fields.length === 0;
  if (isEmptyMember && type.kind !== TypeKind.Class && !cx.settings["type.strict"]) return true;
  const path = target && target.kind !== Kind.TableField ? pathOf(bound, target) : undefined;
  if (!path) return false;
  const isFilled =
    table.fields.length === 0 ? isGrown(path) : missing.some((key) => path.children?.get(key)?.writes.length);
  return isFilled || path.computedWrites.length > 0 || path.metatableCalls.length > 0;
}

/** Other checkers demand no fields of table types and tuples, so libraries do not mark the optional ones. */
function isGivenToLibrary(cx: Context, table: TableExpression): boolean {
  let { parent } = table;
  while (parent?.kind === Kind.TableField || parent?.kind === Kind.Table) ({ parent } = parent);
  if (parent?.kind !== Kind.Call || cx.settings["type.strict"]) return false;
  return choiceOf(cx, parent).signatures.some(({ declaration }) => fileOf(cx, declaration).origin === "library");
}

/** A `T` that the function only reads or hands on, as a search does, need not be a whole item of its list. */
function isSearchKey(cx: Context, table: TableExpression): boolean {
  const call = table.parent;
  const signature = call?.kind === Kind.Call ? choiceOf(cx, call).signatures[0] : undefined;
  if (call?.kind !== Kind.Call || signature?.declaration.kind !== Kind.Function) return false;
  const parameter = signature.parameters[siteOf(cx, call).written.indexOf(table)];
  if (
    parameter?.type.kind !== TypeKind.Parameter ||
    parameter.type.node.bound ||
    !signature.typeParameters.includes(parameter.type)
  )
    return false;
  const bound = boundOf(cx, signature.declaration);
  const binding = signature.declaration.parameters.find(({ name }) => name === parameter.name);
  const isStored = (read: Expression): boolean =>
    targetOf(read) !== undefined ||
    read.parent?.kind === Kind.Return ||
    (read.parent?.kind === Kind.Call && builtinName(bound, read.parent) === "table.insert");
  const reads = (binding && bound.localOf[binding.id]?.reads) ?? [];
  return (
    reads.length > 0 &&
    !reads.some(isStored) &&
    signature.parameters.some(({ type }) => type.kind === TypeKind.Array && type.element === parameter.type)
  );
}

function checkConstructor(table: TableExpression, scope: Scope): void {
  const { cx, report } = scope;
  const declaresClass = annotationOfValue(table)?.kind === Kind.ClassTag;
  if (declaresClass && table.fields.length === 0) return;
  const expected = constructorOf(table) && cx.expectedType(table);
  if (!expected) return;
  const { targets, isFree, isSatisfied, needsNoFields } = chooseTargets(cx, table, expected);
  const [target] = targets;
  if (!target) return;

  const intended = checkExtraKeys(scope, table, targets, declaresClass);
  if (isFree) return;
  for (const field of table.fields) {
    // Choosing the target only asks whether a function is welcome.
    const isNamedFunction =
      targets.length === 1 && field.value.kind !== Kind.Function && cx.typeOf(field.value).kind === TypeKind.Closure;
    const slot =
      (isSatisfied && !isNamedFunction) || annotationOf(field)
        ? undefined
        : declaredSlot(cx, target, keyOfField(cx, field));
    if (slot) checkValue(scope, field, slot);
    const fault =
      target === withoutNil(cx.types, cx.expand(expected))
        ? checkMapKey(cx, target, field.name ?? field.key ?? field.position)
        : undefined;
    // A library may have the key type wrong, and its users cannot mend that.
    if (fault && (fault.suggestion !== undefined || !isGivenToLibrary(cx, table)))
      report("assign-type-mismatch", keySpan(field), fault.message, field.key ? fault : {});
  }
  if (
    needsNoFields ||
    declaresClass ||
    instanceClassOf(cx, table) ||
    (target.kind !== TypeKind.Class && isGivenToLibrary(cx, table))
  )
    return;
  const missing = missingFields(cx, table, target).filter((key) => !intended.includes(key as string));
  if (missing.length === 0 || isUnfinished(scope, table, target, missing) || isSearchKey(cx, table)) return;
  const names = missing.map((key) => `\`${printKey(key)}\``).join(", ");
  const message = `This table lacks the ${missing.length > 1 ? "fields" : "field"} ${names} of ${quoted(cx, target)}.`;
  report("missing-fields", table, message, { missingFields: missing.filter((key) => typeof key === "string") });
}

/** A constructor is checked field by field against the type that its place expects. */
export const constructors = defineRule({
  codes,
  visit: {
    [Kind.Table]: checkConstructor,
    [Kind.TableField](field, scope) {
      const annotation = field.doc && annotationOf(field);
      const slot = annotation && annotation.kind < Kind.DocBlock ? scope.cx.expectedType(field.value) : undefined;
      if (slot) checkValue(scope, field, slot);
    },
  },
});
