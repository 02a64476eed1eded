import { builtinName } from "../../binder/special.ts";
import { parameterAt } from "../../semantic/annotations/packs.ts";
import { boundOfParameter, instantiateSymbol } from "../../semantic/annotations/resolve.ts";
import { symbolNamed } from "../../semantic/annotations/symbols.ts";
import { type Arguments, argumentsOf, type CallSite } from "../../semantic/calls/call-site.ts";
import { instantiate } from "../../semantic/calls/instantiate.ts";
import { hasTooFew, hasTooMany, isChecked, requiredCount } from "../../semantic/calls/overloads.ts";
import { choiceOf, instancesOf, siteOf } from "../../semantic/calls/resolve-call.ts";
import type { Context } from "../../semantic/context.ts";
import { fileOf } from "../../semantic/context.ts";
import { runtimeKind } from "../../semantic/flow/tests.ts";
import { expectationOf, omittedSelf } from "../../semantic/functions/expectation.ts";
import { implementedType, takesSelf } from "../../semantic/functions/overrides.ts";
import { hasSignatureTags } from "../../semantic/members/declarations.ts";
import type { Mismatch } from "../../semantic/relations/assignability.ts";
import { isAssignable, isPlainFit, isTableLike } from "../../semantic/relations/assignability.ts";
import type { CallExpression, FunctionExpression } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { isMultiValued } from "../../syntax/queries.ts";
import {
  integerType,
  isGuess,
  isOpaque,
  nilType,
  someMember,
  stringType,
  unknownType,
} from "../../types/primitives.ts";
import type { Parameter } from "../../types/type.ts";
import { type Signature, TypeKind } from "../../types/type.ts";
import { truthyPart, withoutNil } from "../../types/unions.ts";
import { defineRule, type MultiScope } from "../rule.ts";
import { counted, spanOfAll } from "../wording.ts";
import { mention } from "./support/access.ts";
import { describeMismatch, mismatchToReport, quoted, spanOfValue } from "./support/mismatch.ts";
import { isForOlderRelease } from "./support/tested.ts";

const codes = ["param-type-mismatch", "missing-parameter", "redundant-parameter"] as const;

type Scope = MultiScope<(typeof codes)[number]>;

interface Faults {
  readonly isShort: boolean;
  readonly isLong: boolean;
  readonly mismatches: readonly { readonly index: number; readonly mismatch: Mismatch }[];
}

/** `on_done = function() end` holds the place of a function that does take arguments. */
function isPlaceholder({ declaration }: Signature): boolean {
  if (declaration.kind !== Kind.Function || declaration.body.statements.length > 0 || hasSignatureTags(declaration))
    return false;
  return declaration.parent?.kind !== Kind.FunctionStatement && declaration.parent?.kind !== Kind.LocalFunction;
}

function isMarkedOptional({ declaration }: Parameter): boolean {
  return declaration !== undefined && declaration.kind !== Kind.Binding && declaration.isOptional;
}

function findFaults(cx: Context, signature: Signature, args: Arguments, site: CallSite): Faults | undefined {
  const { isMethod } = site;
  const isShort = hasTooFew(cx, signature, args);
  const isLong = hasTooMany(signature, args) && !(isMethod && args.written === 1) && !isPlaceholder(signature);
  const mismatches: { index: number; mismatch: Mismatch }[] = [];
  args.list.forEach(({ node, type }, index) => {
    const parameter = parameterAt(signature, index);
    if (!parameter || isPlainFit(type, parameter.type) || !isChecked(cx, signature, args, index, isMethod)) return;
    // A `...` is often given a `nil` to skip, and `pcall` one to refuse.
    const skipsNil =
      (parameter === signature.rest || site.callee !== site.call.callee) &&
      type.kind === TypeKind.Union &&
      !cx.settings["type.strict"];
    if (type === nilType && parameter === signature.rest && isMarkedOptional(parameter)) return;
    const mismatch = mismatchToReport(cx, node, skipsNil ? withoutNil(cx.types, type) : type, parameter.type);
    if (mismatch) mismatches.push({ index, mismatch });
  });
  return isShort || isLong || mismatches.length > 0 ? { isShort, isLong, mismatches } : undefined;
}

function fitsAny(cx: Context, signatures: readonly Signature[], site: CallSite): boolean {
  const args = argumentsOf(cx, site.written, site.isMethod);
  return signatures.some((signature) => !findFaults(cx, instantiate(cx, signature, args, site.call), args, site));
}

/** Reports a call that would be right with `:` for `.`, or the other way round. */
function reportWrongSeparator(scope: Scope, site: CallSite, signatures: readonly Signature[], faults: Faults): boolean {
  const { cx } = scope;
  const { call, callee, isMethod } = site;
  if (callee !== call.callee || callee.kind !== Kind.Member) return false;
  const takesSelf = signatures[0]?.parameters[0]?.name === "self";
  const isString = someMember(cx.typeOf(callee.object), (part) => runtimeKind(cx, part) === "string");
  if (isMethod ? takesSelf || isString : !takesSelf && !isString) return false;
  // Whoever passes `self` knows that it is needed.
  if (!isMethod && call.args[0]?.kind === Kind.Name && call.args[0].name === "self") return false;
  const self = takesSelf ? signatures[0]?.parameters[0] : undefined;
  const lacksObject =
    self &&
    faults.mismatches[0]?.index === 0 &&
    isAssignable(cx, truthyPart(cx.types, cx.typeOf(callee.object)), self.type);
  if (
    !(lacksObject && cx.expand(self.type).kind === TypeKind.Class && !isTableLike(cx.typeOf(call.args[0] ?? call))) &&
    !fitsAny(cx, signatures, {
      ...site,
      isMethod: !isMethod,
      written: isMethod ? call.args : [callee.object, ...call.args],
    })
  )
    return false;
  const code = faults.isShort ? "missing-parameter" : faults.isLong ? "redundant-parameter" : "param-type-mismatch";
  const start = call.tree.text.lastIndexOf(isMethod ? ":" : ".", callee.end - callee.name.length);
  const object = mention(callee.object, "the object");
  const message = isMethod
    ? `\`${callee.name}\` is no method, but \`:\` passes ${object} as its first argument. Call it with \`.\`.`
    : `\`${callee.name}\` is a method, but \`.\` does not pass ${object} as its first argument. Call it with \`:\`.`;
  scope.report(code, { start, end: callee.end }, message, { suggestion: (isMethod ? "." : ":") + callee.name });
  return true;
}

function reportCount(
  { cx, report }: Scope,
  site: CallSite,
  signature: Signature,
  args: Arguments,
  faults: Faults,
): void {
  const implicit = site.isMethod ? 1 : 0;
  const name = mention(site.callee, "The function");
  if (faults.isShort) {
    const missing = signature.parameters.slice(args.list.length, requiredCount(cx, signature));
    const list = missing.map((parameter) => `\`${parameter.name}\` (${quoted(cx, parameter.type)})`).join(", ");
    const needed = counted(requiredCount(cx, signature) - implicit, "argument");
    report(
      "missing-parameter",
      site.call,
      `${name} needs ${needed} but is given ${args.list.length - implicit}: ${list} missing.`,
    );
  } else if (faults.isLong) {
    const surplus = site.written.slice(Math.max(implicit, signature.parameters.length), args.written);
    const taken = counted(Math.max(0, signature.parameters.length - implicit), "argument");
    report(
      "redundant-parameter",
      spanOfAll(surplus.map(spanOfValue)),
      `${name} takes ${taken} but is given ${args.written - implicit}.`,
    );
  }
}

/** `table.insert(list, text:gsub(...))` has three arguments, and so takes the text for a position. */
function checkSpill({ call }: CallSite, { list }: Arguments, { cx, bound, report }: Scope): void {
  const [, value, further] = list;
  if (call.args.length !== 2 || value?.type !== stringType || further?.type !== integerType) return;
  if (!value.node || builtinName(bound, call) !== "table.insert" || isGuess(cx.valuesOf(value.node))) return;
  report(
    "param-type-mismatch",
    value.node,
    "This call gives two values, so `table.insert` takes the first for a position. Put it in parentheses.",
  );
}

/** The class that a string names must fit the bound of its type parameter. */
function checkClassNames({ call, written }: CallSite, { cx, report }: Scope): void {
  const { signatures } = choiceOf(cx, call);
  if (signatures.length !== 1 || signatures[0]?.typeParameters.length === 0) return;
  signatures[0]?.parameters.forEach(({ type }, index) => {
    const argument = written[index];
    if (type.kind !== TypeKind.Template || argument?.kind !== Kind.String) return;
    const bound = boundOfParameter(cx, type.parameter);
    const symbol = symbolNamed(cx, type.prefix + argument.value + type.suffix);
    if (bound?.kind !== TypeKind.Class || !symbol || isAssignable(cx, instantiateSymbol(cx, symbol), bound)) return;
    report("param-type-mismatch", argument, `Expected the name of a ${quoted(cx, bound)}, found \`${symbol.name}\`.`);
  });
}

/** Passes most calls without evaluating the arguments that may be anything. */
function isPlainlyRight(cx: Context, { parameters, rest }: Signature, { written, isMethod }: CallSite): boolean {
  const takesAnything = (parameter: Parameter): boolean => !parameter.isDeclared || isOpaque(parameter.type);
  if (written.length < parameters.length || (written.length > parameters.length && !rest)) return false;
  // A second value of the last call matters to `table.insert`.
  if (written.length === 2 && written[1]?.kind === Kind.Call && !rest) return false;
  if (rest && !takesAnything(rest) && isMultiValued(written.at(-1))) return false;
  return written.every((argument, index) => {
    const parameter = parameters[index] ?? rest;
    if (!parameter || takesAnything(parameter) || (isMethod && index === 0 && parameter.name === "self")) return true;
    return isPlainFit(cx.typeOf(argument), parameter.type);
  });
}

function checkCall(call: CallExpression, scope: Scope): void {
  const { cx } = scope;
  const signature = instancesOf(cx, call)[0];
  if (!signature) return;
  const site = siteOf(cx, call);
  checkClassNames(site, scope);
  if (isPlainlyRight(cx, signature, site)) return;
  const args = argumentsOf(cx, site.written, site.isMethod);
  if (args.list.length > args.written) checkSpill(site, args, scope);
  const faults = findFaults(cx, signature, args, site);
  if (!faults || choiceOf(cx, call).isSplit) return;
  const callee = cx.typeOf(site.callee);
  if (someMember(callee, (part) => isOpaque(part) || part.kind === TypeKind.Function)) return;
  if (fileOf(cx, signature.declaration).origin === "library" && isForOlderRelease(scope.bound, call)) return;
  const signatures = cx.signaturesOf(callee);
  if ((signatures.length > 1 && fitsAny(cx, signatures, site)) || reportWrongSeparator(scope, site, signatures, faults))
    return;

  reportCount(scope, site, signature, args, faults);
  if (signatures.length > 1 && (faults.isShort || faults.isLong)) return;
  const overloads =
    signatures.length > 1 ? `\nNone of the ${signatures.length} signatures fits; this is the closest.` : "";
  for (const { index, mismatch } of faults.mismatches) {
    const argument = args.list[index];
    const parameter = parameterAt(signature, index);
    const value = argument?.node ?? site.written.at(-1);
    if (!argument || !parameter || !value) continue;
    const what = `parameter \`${parameter.name}\``;
    const wording = describeMismatch(cx, mismatch, {
      what,
      given: argument.type,
      wanted: parameter.type,
      value: argument.node,
    });
    scope.report("param-type-mismatch", spanOfValue(value), wording.message + overloads, wording);
  }
}

function checkCallback(func: FunctionExpression, { cx, report }: Scope): void {
  const isAssigned = func.parent?.kind === Kind.Assign && !takesSelf(func);
  if (func.parameters.length === 0 || !(isAssigned || cx.expectedType(func))) return;
  const { source, signatures } = expectationOf(cx, func);
  const isOpen = someMember(
    cx.expand(cx.expectedType(func) ?? implementedType(cx, func) ?? unknownType),
    (part) => isOpaque(part) || part.kind === TypeKind.Function,
  );
  if (source === "usage" || signatures.length === 0 || isOpen) return;
  if (signatures.some(({ rest, declaration }) => rest || declaration.kind === Kind.Function)) return;
  const given =
    Math.max(...signatures.map((each) => each.parameters.length + omittedSelf(func, each))) - (func.self ? 1 : 0);
  const surplus = func.parameters.slice(Math.max(0, given));
  if (surplus.length === 0) return;
  report(
    "redundant-parameter",
    spanOfAll(surplus),
    `This function is called with ${counted(given, "argument")}, so \`${surplus[0]?.name}\` is always \`nil\`.`,
  );
}

/** The arguments of a call must fit one signature as a whole. */
export const argumentsRule = defineRule({ codes, visit: { [Kind.Call]: checkCall, [Kind.Function]: checkCallback } });
