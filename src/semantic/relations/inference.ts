import { Kind } from "../../syntax/kind.ts";
import type { Key } from "../../syntax/queries.ts";
import { dropItems, itemAt, mergeRows, rowsOf } from "../../types/packs.ts";
import {
  anyType,
  hasOpaque,
  integerType,
  isFunctionLike,
  isGuess,
  isOpaque,
  literalOf,
  neverType,
  nilType,
  numberType,
  primitivesByName,
  tableType,
  unionMembers,
  unknownType,
} from "../../types/primitives.ts";
import { substitute, substituteSignature } from "../../types/substitute.ts";
import {
  type Bindings,
  type ClassType,
  type ClosureType,
  Holds,
  type PackType,
  type Signature,
  type TemplateType,
  type Type,
  TypeKind,
  type TypeParameter,
  type UnionType,
} from "../../types/type.ts";
import { filterUnion, guessOf, mapUnion, pin, unionOf, widen, withoutNil } from "../../types/unions.ts";
import { flatPack, isValueList, resultRows } from "../annotations/packs.ts";
import { boundOfParameter, defaultOfParameter, instantiateSymbol } from "../annotations/resolve.ts";
import { symbolNamed } from "../annotations/symbols.ts";
import type { Context } from "../context.ts";
import { asAncestor } from "../members/ancestry.ts";
import { elementOf, entriesOf } from "../members/entries.ts";
import { readKey } from "../members/indexing.ts";
import { findMember, keysOf } from "../members/lookup.ts";
import { classOfObject } from "../members/objects.ts";
import { isAssignable, isTableLike } from "./assignability.ts";

/** A type parameter stands near the top of a parameter's type; recursive aliases never end. */
const MAX_INFERENCE_DEPTH = 6;

/** How much a finding counts, the strongest first. */
enum Strength {
  /** From a declared container, which later arguments must fit. */
  Fixed,
  /** From a value; several give their union. */
  Given,
  /** From what a callback accepts. */
  Accepted,
  /** From what the place of the call expects. */
  Expected,
}

interface Findings {
  strength: Strength;
  argument: number;
  types: Type[];
  isGuess: boolean;
  /** Whether the first came from what a function returns. */
  fromResult: boolean;
}

/** Finds values for type parameters by matching types against the patterns that mention them. */
export class Inference {
  /** The number of the argument being matched: the first to fix a parameter wins. */
  argument = 0;
  /** Whether what is being matched is only a guess. */
  inGuess = false;
  private readonly findings = new Map<TypeParameter, Findings>();
  private depth = 0;

  private inResult = false;

  constructor(
    private readonly cx: Context,
    private readonly parameters: readonly TypeParameter[],
    /** A function whose own parameters wait for this inference cannot be looked into. */
    private readonly isOpen: (closure: ClosureType) => boolean = () => true,
    private readonly outer: Bindings | undefined = undefined,
  ) {}

  match(pattern: Type, given: Type, strength = Strength.Given): void {
    if (!(pattern.holds & Holds.Parameter) || this.depth >= MAX_INFERENCE_DEPTH) return;
    this.depth++;
    if (pattern.kind === TypeKind.Parameter) this.record(pattern, given, strength);
    else if (pattern.kind === TypeKind.Alias && pattern.symbol.name === "std.ConstTpl")
      this.matchAll(pattern.args, [pin(this.cx.types, given)], strength);
    else if (pattern.kind === TypeKind.Alias && given.kind === TypeKind.Alias && given.symbol === pattern.symbol) {
      this.matchAll(pattern.args, given.args, strength);
    } else if (pattern.kind === TypeKind.Alias) this.match(this.cx.expand(pattern), given, strength);
    else if (pattern.kind === TypeKind.Union) this.matchUnion(pattern, this.cx.expand(given), strength);
    else this.eachMember(this.cx.expand(given), (member) => this.matchStructure(pattern, member, strength));
    this.depth--;
  }

  get isComplete(): boolean {
    return this.findings.size === this.parameters.length;
  }

  /** Settles what no argument did by the type that is expected of the result. */
  matchResult(pattern: Type, expected: Type): void {
    this.match(pattern, withoutNil(this.cx.types, this.cx.expand(expected)), Strength.Expected);
  }

  /** Matches a list of values; a `T...` at the end takes all that remain. */
  matchPack(pattern: PackType, given: PackType, strength = Strength.Given): void {
    pattern.items.forEach((item, index) => {
      const value = itemAt(given, index);
      if (value) this.match(item, value, strength);
    });
    const { rest } = pattern;
    if (!rest) return;
    const remaining = dropItems(this.cx.types, given, pattern.items.length);
    if (rest.kind === TypeKind.Spread) this.match(rest.type, remaining, strength);
    else
      for (const item of remaining.rest ? [...remaining.items, remaining.rest] : remaining.items)
        this.match(rest, item, strength);
  }

  private matchAll(patterns: readonly Type[], given: readonly Type[], strength: Strength): void {
    patterns.forEach((pattern, index) => {
      this.match(pattern, given[index] ?? unknownType, strength);
    });
  }

  private eachMember(type: Type, visit: (member: Type) => void): void {
    const wasInGuess = this.inGuess;
    this.inGuess ||= isGuess(type);
    if (type.kind === TypeKind.Union) type.members.forEach(visit);
    else visit(type);
    this.inGuess = wasInGuess;
  }

  private record(parameter: TypeParameter, type: Type, stated: Strength): void {
    if (!this.parameters.includes(parameter)) return;
    // An empty list fixes nothing.
    const strength = type === neverType && stated === Strength.Fixed ? Strength.Given : stated;
    const known = this.findings.get(parameter);
    if (!known || strength < known.strength) {
      this.findings.set(parameter, {
        strength,
        argument: this.argument,
        types: [type],
        isGuess: this.inGuess,
        fromResult: this.inResult,
      });
    } else if (strength === known.strength && (strength === Strength.Given || known.argument === this.argument)) {
      known.types.push(type);
      // One name for a result and for unrelated arguments is a common slip in annotations.
      known.isGuess ||= this.inGuess || known.fromResult !== this.inResult;
    }
  }

  private matchUnion(pattern: UnionType, given: Type, strength: Strength): void {
    const { cx } = this;
    const options = unionMembers(cx.expand(pattern));
    const bare = options.find((option) => option.kind === TypeKind.Parameter);
    const plain = options.filter((option) => !(option.holds & Holds.Parameter));
    const structured = options.filter((option) => option.holds & Holds.Parameter && option.kind !== TypeKind.Parameter);
    this.eachMember(given, (member) => {
      const alike = structured.filter((option) => this.isAlike(option, member));
      if (alike.length > 0) for (const option of alike) this.match(option, member, strength);
      else if (bare && (member.kind <= TypeKind.Never || !plain.some((option) => cx.isSubtype(member, option)))) {
        this.match(bare, member, strength);
      }
    });
  }

  private isAlike(pattern: Type, given: Type): boolean {
    const { cx } = this;
    if (given.kind <= TypeKind.Never) return true;
    if (pattern.kind === TypeKind.Template) return literalOf(given) !== undefined;
    if (pattern.kind === TypeKind.Signature) return isFunctionLike(given);
    if (pattern.kind === TypeKind.Class) return this.asClass(given, pattern) !== undefined;
    if (pattern.kind !== TypeKind.Array || !isTableLike(given)) return isTableLike(given);
    return given === tableType || !isOpaque(elementOf(cx, given)) || keysOf(cx, given).length === 0;
  }

  private asClass(given: Type, pattern: ClassType): ClassType | undefined {
    const instance = given.kind === TypeKind.Object ? classOfObject(this.cx, given) : given;
    return instance?.kind === TypeKind.Class ? asAncestor(this.cx, instance, pattern.symbol) : undefined;
  }

  private matchStructure(pattern: Type, given: Type, outer: Strength): void {
    const { cx } = this;
    if (given.kind === TypeKind.Parameter) {
      const bound = boundOfParameter(cx, given);
      if (bound) this.match(pattern, bound, outer);
      return;
    }
    const isVague = given.kind <= TypeKind.Never || given === tableType;
    if (pattern.kind === TypeKind.Template) this.matchTemplate(pattern, given);
    else if (pattern.kind === TypeKind.Signature) this.matchFunction(pattern, given);
    else if (pattern.kind === TypeKind.Intersection) for (const part of pattern.members) this.match(part, given, outer);
    else if (isVague) this.matchVague(pattern, given === tableType ? anyType : given);
    else if (isTableLike(given)) {
      const isDeclared = given.kind !== TypeKind.Object && given.kind !== TypeKind.Tuple && this.depth <= 2;
      this.matchTable(pattern, given, isDeclared && outer === Strength.Given ? Strength.Fixed : outer);
    }
  }

  private matchVague(pattern: Type, given: Type): void {
    if (pattern.kind === TypeKind.Array) this.match(pattern.element, given);
    else if (pattern.kind === TypeKind.Map) this.matchAll([pattern.key, pattern.value], [given, given], Strength.Given);
    else if (pattern.kind === TypeKind.Class) for (const arg of pattern.args) this.match(arg, given);
  }

  private matchTable(pattern: Type, given: Type, strength: Strength): void {
    const { cx } = this;
    const matchEntries = (key: Type, value: Type): void => {
      const entries = entriesOf(cx, given);
      this.matchAll([key, value], [entries.key, entries.value], strength);
    };
    const matchField = (key: Key, type: Type | undefined): void => {
      const value = type && type.holds & Holds.Parameter ? readKey(cx, given, key) : undefined;
      if (type && value) this.match(type, value, strength);
    };
    switch (pattern.kind) {
      case TypeKind.Array:
        this.match(pattern.element, elementOf(cx, given), strength);
        break;
      case TypeKind.Map:
        matchEntries(pattern.key, pattern.value);
        break;
      case TypeKind.Shape:
        for (const field of pattern.fields.values()) matchField(field.key, field.type);
        for (const { key, value } of pattern.indexers) matchEntries(key, value);
        break;
      case TypeKind.Tuple:
        if (given.kind === TypeKind.Tuple) this.matchPack(pattern.elements, flatPack(cx, given.elements), strength);
        else for (const [index, item] of pattern.elements.items.entries()) matchField(index + 1, item);
        break;
      case TypeKind.Class: {
        const ancestor = this.asClass(given, pattern);
        if (ancestor) this.matchAll(pattern.args, ancestor.args, strength);
        else if (given.kind !== TypeKind.Class) {
          for (const key of keysOf(cx, given)) matchField(key, declaredType(cx, pattern, key));
        }
        break;
      }
    }
  }

  private matchTemplate({ parameter, prefix, suffix }: TemplateType, given: Type): void {
    const name = literalOf(given);
    const symbol = typeof name === "string" ? symbolNamed(this.cx, prefix + name + suffix) : undefined;
    const primitive = typeof name === "string" ? primitivesByName.get(prefix + name + suffix) : undefined;
    const type = primitive ?? (symbol ? instantiateSymbol(this.cx, symbol) : isTableLike(given) ? given : unknownType);
    this.record(parameter, type, type === unknownType ? Strength.Given : Strength.Fixed);
  }

  private matchFunction(pattern: Signature, given: Type): void {
    const { cx } = this;
    if (given.kind === TypeKind.Closure && !this.isOpen(given)) return;
    const signatures = cx.signaturesOf(given);
    const [found] = signatures;
    if (!found) return;
    const source = found.typeParameters.length > 0 ? this.instanceFor(pattern, found) : found;
    // Which overload will be called is not known here.
    if (signatures.length === 1) this.matchParameters(pattern, source);

    if (!(pattern.results.holds & Holds.Parameter) || pattern.results.kind !== TypeKind.Pack) return;
    const results =
      signatures.length === 1
        ? resultRows(cx, source)
        : guessOf(
            cx.types,
            signatures.map((each) => resultRows(cx, this.instanceFor(pattern, each))),
          );
    const rows = mapUnion(cx.types, results, (row) => this.widenPack(row));
    const [first] = pattern.results.items;
    const takesAll =
      pattern.results.items.length === 1 && isInferred(first) && rowsOf(rows).some((row) => row.items.length > 1);
    const spread =
      pattern.results.items.length === 0 && pattern.results.rest?.kind === TypeKind.Spread
        ? pattern.results.rest.type
        : undefined;
    const wasInResult = this.inResult;
    this.inResult = true;
    if (spread || (takesAll && first)) this.match(spread ?? first ?? unknownType, rows);
    else this.matchPack(pattern.results, withNil(cx, mergeRows(cx.types, rows)));
    this.inResult = wasInResult;
  }

  /** A generic function as it is when called with what has been found so far. */
  private instanceFor(pattern: Signature, generic: Signature): Signature {
    const { cx } = this;
    const sofar = this.bindings(false);
    const inner = new Inference(cx, generic.typeParameters);
    generic.parameters.forEach(({ type }, index) => {
      const given = pattern.parameters[index];
      if (given) inner.match(type, substitute(cx.types, given.type, sofar));
    });
    return substituteSignature(cx.types, generic, inner.bindings(false));
  }

  private matchParameters(pattern: Signature, source: Signature): void {
    const { types } = this.cx;
    const taken = source.parameters.map((parameter) => (parameter.isDeclared ? parameter.type : anyType));
    pattern.parameters.forEach((parameter, index) => {
      const type = source.parameters[index]?.isDeclared ? taken[index] : undefined;
      if (type) this.match(parameter.type, type, Strength.Accepted);
    });
    const rest = pattern.rest?.type;
    const remaining = types.pack(taken.slice(pattern.parameters.length), source.rest?.type);
    if (isInferred(rest)) this.record(rest, types.tuple(remaining), Strength.Fixed);
    else if (rest?.kind === TypeKind.Spread && source.parameters.every(({ isDeclared }) => isDeclared)) {
      this.match(rest.type, remaining, Strength.Fixed);
    }
  }

  private widenPack(type: Type): Type {
    const { types } = this.cx;
    return type.kind === TypeKind.Pack
      ? types.pack(
          type.items.map((item) => widen(types, item)),
          type.rest,
        )
      : type;
  }

  /** `keepsLiterals`: the pattern computes types from its parameters, so `"a"` may mean more than `string`. */
  bindings(keepsLiterals: boolean, known: readonly Type[] = []): Bindings {
    const { cx, parameters } = this;
    const { types } = cx;
    const found = parameters.map((parameter, index) => known[index] ?? this.valueOf(parameter, keepsLiterals));
    const unchecked = types.bindings(
      parameters,
      found.map((value) => value ?? unknownType),
    );
    const values = parameters.map((parameter, index) => {
      const declared = this.boundOf(parameter);
      const bound = declared && substitute(types, declared, unchecked);
      const value = found[index];
      if (!value) {
        const fallback = defaultOfParameter(cx, parameter) ?? (bound?.kind === TypeKind.Class ? bound : unknownType);
        return substitute(types, substitute(types, fallback, this.outer), unchecked);
      }
      // A value outside the bound then shows as an argument that does not fit.
      return !bound || isValueList(value) || isAssignable(cx, value, bound) ? value : bound;
    });
    return types.bindings(parameters, values);
  }

  private boundOf(parameter: TypeParameter): Type | undefined {
    const bound = boundOfParameter(this.cx, parameter);
    return bound && substitute(this.cx.types, bound, this.outer);
  }

  private valueOf(parameter: TypeParameter, keepsLiterals: boolean): Type | undefined {
    const { cx } = this;
    const findings = this.findings.get(parameter);
    if (!findings) return undefined;
    const { types } = cx;
    const value = unionOf(types, findings.types, findings.isGuess);
    if (parameter.node.isConst) return pin(types, value);
    // A `nil` holds the place of what comes later.
    if (value === nilType && !keepsLiterals && !findings.fromResult && findings.strength === Strength.Given)
      return unknownType;
    if (isValueList(value)) return mapUnion(types, value, (row) => this.widenPack(row));
    const bound = this.boundOf(parameter);
    const isListed =
      bound &&
      unionMembers(cx.expand(bound)).some((member) => member.kind >= TypeKind.Literal && member.kind <= TypeKind.Enum);
    if (isListed && !hasOpaque(value)) return pin(types, value);
    const wide = keepsLiterals ? value : widen(types, value);
    return findings.types.length > 1 && unionMembers(wide).includes(numberType)
      ? filterUnion(types, wide, (member) => member !== integerType)
      : wide;
  }
}

/** A function that declares no result gives `nil`. */
function withNil(cx: Context, pack: PackType): PackType {
  return pack.items.length === 0 && !pack.rest ? cx.types.pack([nilType]) : pack;
}

function isInferred(type: Type | undefined): type is TypeParameter {
  return type?.kind === TypeKind.Parameter && type.node.parent?.kind === Kind.InferType;
}

function declaredType(cx: Context, owner: Type, key: Key): Type | undefined {
  const member = findMember(cx, owner, key);
  return member && cx.typeOfMember(member);
}
