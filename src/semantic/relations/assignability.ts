import { Kind } from "../../syntax/kind.ts";
import { textOf } from "../../syntax/queries.ts";
import { itemAt, mergeRows } from "../../types/packs.ts";
import {
  hasNil,
  hasOpaque,
  integerType,
  isFunctionLike,
  isOpaque,
  neverType,
  nilType,
  numberType,
  someMember,
  stringType,
  unionMembers,
} from "../../types/primitives.ts";
import { printKey } from "../../types/print.ts";
import type { Parameter } from "../../types/type.ts";
import {
  type ClassType,
  type LiteralType,
  type ShapeType,
  type Signature,
  type Type,
  TypeKind,
  type UnionType,
} from "../../types/type.ts";
import { withoutNil } from "../../types/unions.ts";
import { flatPack, parameterAt, resultRows, spliceParameters } from "../annotations/packs.ts";
import { boundOfParameter } from "../annotations/resolve.ts";
import { boundOf, type Context, fileOf, memo, query2 } from "../context.ts";
import { ancestryOf, asAncestor, hasUnknownAncestor, inheritsKind } from "../members/ancestry.ts";
import { describeObject } from "../members/describe.ts";
import { enumMembers } from "../members/enums.ts";
import { indexersOf, keysOverlap, readKey } from "../members/indexing.ts";
import { classOfObject } from "../members/objects.ts";
import { statedMembers } from "./required.ts";

/** Why a type does not fit: the innermost pair that differs, and the way to it. */
export interface Mismatch {
  readonly source: Type;
  readonly target: Type;
  /** From the outside in, such as "field `a`". */
  readonly path: readonly string[];
  /** The target demands this field, and the source has none. */
  readonly missing?: string;
}

/** Generic types can unfold without end; what agrees this far down is taken to agree. */
const MAX_COMPARISON_DEPTH = 8;

/** Above any type's number, so that two numbers make one key. */
const PAIR_BASE = 2 ** 26;

const memberSet = memo((_cx, union: UnionType) => new Set(union.members));

/** Up to this size a union is quicker to search than to index. */
const SMALL_UNION = 16;

function hasMember(cx: Context, union: UnionType, type: Type): boolean {
  return union.members.length <= SMALL_UNION ? union.members.includes(type) : memberSet(cx, union).has(type);
}

const valueKinds = [TypeKind.String, TypeKind.Number, TypeKind.Integer, TypeKind.Boolean, TypeKind.Thread];

export function isTableLike(type: Type): boolean {
  switch (type.kind) {
    case TypeKind.Table:
    case TypeKind.Class:
    case TypeKind.Array:
    case TypeKind.Map:
    case TypeKind.Tuple:
    case TypeKind.Shape:
    case TypeKind.Object:
      return true;
    default:
      return type.kind === TypeKind.Intersection && type.members.some(isTableLike);
  }
}

/** The `string` of `---@class Id: string`. */
export function primitiveParent(cx: Context, type: ClassType): Type | undefined {
  return ancestryOf(cx, type).find((ancestor) => valueKinds.includes(ancestor.kind));
}

export function isInResult({ path: [step = ""] }: Mismatch): boolean {
  return step === "the result" || step.startsWith("result ");
}

function within(step: string, inner: Mismatch | undefined): Mismatch | undefined {
  return inner && { ...inner, path: [step, ...inner.path] };
}

/** One comparison. `exact` forgives nothing; otherwise the settings say how much is forgiven. */
class Comparison {
  private depth = 0;
  private seen: Map<number, Mismatch | undefined> | undefined;
  private readonly strict: boolean;

  constructor(
    private readonly cx: Context,
    private readonly exact: boolean,
  ) {
    this.strict = exact || cx.settings["type.strict"];
  }

  compare(given: Type, wanted: Type): Mismatch | undefined {
    if (given === wanted) return undefined;
    const source = this.cx.expand(given);
    const target = this.cx.expand(wanted);
    if (source === target || source.kind <= TypeKind.Never || isOpaque(target)) return undefined;
    const outcome = this.relate(source, target);
    if (outcome === true || outcome === undefined) return undefined;
    return outcome || { source: given, target: wanted, path: [] };
  }

  private fits(source: Type, target: Type): boolean {
    return this.compare(source, target) === undefined;
  }

  /** True or undefined if it fits; false or the reason if not. */
  private relate(source: Type, target: Type): Mismatch | boolean | undefined {
    const { cx } = this;
    if (target.kind === TypeKind.Union && hasMember(cx, target, source)) return true;
    if (source.kind === TypeKind.Union) return this.fromUnion(source, target);
    if (source.kind === TypeKind.Parameter) {
      const bound = boundOfParameter(cx, source);
      // A test for `nil` cannot take it out of a type parameter.
      return bound ? this.deeper(source, target, () => this.compareNested(bound, target)) : !this.exact;
    }
    if (source.kind === TypeKind.Template) return !this.exact || this.fits(stringType, target);
    if (source.kind === TypeKind.Enum)
      return this.deeper(source, target, () => this.compare(enumMembers(cx, source), target)) === undefined;
    if (target.kind === TypeKind.Union) return this.toUnion(source, target);
    switch (target.kind) {
      case TypeKind.Intersection:
        // One function rarely spells out all the overloads that it serves.
        if (isFunctionLike(target) && !this.exact) return target.members.some((member) => this.fits(source, member));
        return this.firstMismatch(target.members, (member) => this.compare(source, member));
      case TypeKind.Parameter: {
        if (source.kind === TypeKind.Array && source.element === target) return false;
        const bound = boundOfParameter(cx, target);
        return bound ? this.deeper(source, target, () => this.compare(source, bound)) : !this.exact;
      }
      case TypeKind.Enum:
        if (source.kind === TypeKind.EnumMember && source.base === target) return true;

        return this.deeper(source, target, () => this.compare(source, enumMembers(cx, target))) === undefined;
      case TypeKind.EnumMember:
        if (target.isFresh) return this.fits(source, target.base);
        return this.deeper(source, target, () => this.compare(source, target.value)) === undefined;
    }
    if (source.kind === TypeKind.EnumMember)
      return this.deeper(source, target, () => this.compare(source.value, target)) === undefined;
    if (source.kind === TypeKind.Intersection) {
      if (target.kind !== TypeKind.Shape) return source.members.some((member) => this.fits(member, target));
      if (source.members.includes(target)) return true;
    }
    if (source.kind === TypeKind.Object && source.bases.some(isOpaque) && !this.exact) return true;
    return this.toSingle(source, target);
  }

  private firstMismatch<T>(items: Iterable<T>, check: (item: T) => Mismatch | undefined): Mismatch | undefined {
    for (const item of items) {
      const mismatch = check(item);
      if (mismatch) return mismatch;
    }
    return undefined;
  }

  private deeper(source: Type, target: Type, compare: () => Mismatch | undefined): Mismatch | undefined {
    const pair = source.id * PAIR_BASE + target.id;
    this.seen ??= new Map();
    if (this.seen.has(pair) || this.depth >= MAX_COMPARISON_DEPTH) return this.seen.get(pair);
    this.seen.set(pair, undefined);
    this.depth++;
    const mismatch = compare();
    this.depth--;
    this.seen.set(pair, mismatch);
    return mismatch;
  }

  private fromUnion(source: UnionType, target: Type): Mismatch | boolean | undefined {
    const { settings } = this.cx;
    if (!this.exact && (source.isGuess || settings["type.weakUnionCheck"])) {
      // What may be `nil` may be meant as a truth value, as a match often is.
      const isFlag = source.isGuess && hasNil(source) && someMember(target, isBoolean);
      return isFlag || source.members.some((member) => this.fits(member, target));
    }
    const ignoresNil = !this.exact && settings["type.weakNilCheck"];
    return this.firstMismatch(source.members, (member) =>
      ignoresNil && member === nilType ? undefined : this.compare(member, target),
    );
  }

  private toUnion(source: Type, target: UnionType): Mismatch | boolean {
    const { types } = this.cx;
    if (source.kind === TypeKind.Literal && hasMember(this.cx, target, types.literal(source.value))) return true;
    const reasons: Mismatch[] = [];
    for (const member of target.members) {
      const mismatch = this.compare(source, member);
      if (!mismatch) return true;
      if (mismatch.path.length > 0 || mismatch.missing) reasons.push(mismatch);
    }
    return (reasons.length === 1 && reasons[0]) || false;
  }

  private toSingle(source: Type, target: Type): Mismatch | boolean | undefined {
    const { cx } = this;
    const base = source.kind === TypeKind.Literal ? source.base : source;
    if (source.kind === TypeKind.Class) {
      if (hasUnknownAncestor(cx, source) && !this.exact) return true;
      const primitive = target.kind !== TypeKind.Class && primitiveParent(cx, source);
      if (primitive) return this.fits(primitive, target);
    }
    switch (target.kind) {
      case TypeKind.Literal:
        return this.toLiteral(source, target);
      case TypeKind.Number:
        return base.kind === TypeKind.Number || base.kind === TypeKind.Integer;
      case TypeKind.Integer:
        return (
          base === integerType ||
          (base.kind === TypeKind.Number && !this.strict && cx.settings["type.castNumberToInteger"])
        );
      case TypeKind.Template:
        return base.kind === TypeKind.String || isTableLike(source);
      case TypeKind.Table:
      case TypeKind.Object:
        return isTableLike(source);
      case TypeKind.Userdata:
      case TypeKind.LightUserdata:
        return source.kind === TypeKind.Class
          ? inheritsKind(cx, source, target.kind)
          : source.kind === TypeKind.LightUserdata || source === target;
      case TypeKind.Function:
        return isFunctionLike(source) || (!this.exact && this.isCallableTable(source));
      case TypeKind.Signature:
      case TypeKind.Closure:
        if (source.kind === TypeKind.Function) return true;
        if (!isFunctionLike(source) && !this.isCallableTable(source)) return false;
        return target.kind === TypeKind.Closure || this.deeper(source, target, () => this.toSignature(source, target));
      case TypeKind.Class:
        return this.toClass(source, target);
      case TypeKind.Array:
      case TypeKind.Map:
      case TypeKind.Tuple:
      case TypeKind.Shape:
        return this.toTableType(source, target);
      default:
        return base === target;
    }
  }

  private isCallableTable(source: Type): boolean {
    if (source.kind === TypeKind.Class && inheritsKind(this.cx, source, TypeKind.Function)) return true;
    return isTableLike(source) && this.cx.signaturesOf(source).length > 0;
  }

  private toLiteral(source: Type, target: LiteralType): boolean {
    if (target.isFresh && !this.exact) return this.fits(source, target.base);
    if (source.kind === TypeKind.Literal) return source.value === target.value;
    return !this.strict && this.fits(source, target.base);
  }

  private toClass(source: Type, target: ClassType): Mismatch | boolean | undefined {
    const { cx } = this;
    if (source.kind === TypeKind.Class) {
      const ancestor = asAncestor(cx, source, target.symbol);
      if (!ancestor) return false;
      return this.deeper(source, target, () =>
        this.firstMismatch(target.args.entries(), ([index, wanted]) =>
          within(`type argument ${index + 1}`, this.compareNested(ancestor.args[index] ?? wanted, wanted)),
        ),
      );
    }
    const primitive = primitiveParent(cx, target);
    if (primitive) return !this.exact && this.fits(source, primitive);
    if (!isTableLike(source)) {
      const kind = isFunctionLike(source) ? TypeKind.Function : source.kind;
      const isCallable = kind === TypeKind.Function && cx.signaturesOf(target).length > 0;
      return (
        !this.exact &&
        source !== nilType &&
        (isCallable || inheritsKind(cx, target, kind) || hasUnknownAncestor(cx, target))
      );
    }
    const instanceOf = source.kind === TypeKind.Object ? classOfObject(cx, source) : undefined;
    // A constructor may make an instance of a parent and finish it as a child.
    if (instanceOf && (this.exact || this.fits(instanceOf, target))) return this.fits(instanceOf, target);
    if (instanceOf) return this.fits(target, instanceOf) || (!this.strict && this.resembles(instanceOf, target));
    if (source.kind === TypeKind.Table) return !this.exact;
    if (!this.exact && !cx.settings["type.checkTableShape"]) return true;
    return this.deeper(source, target, () => this.compareMembers(source, target, true));
  }

  /** Annotations are loose about what a container holds, so by default it only has to overlap with what is wanted. */
  private compareNested(source: Type, target: Type): Mismatch | undefined {
    if (this.strict) return this.compare(source, target);
    const { cx } = this;
    const given = withoutNil(cx.types, cx.expand(source));
    const mismatch = this.compare(given, target);
    if (!mismatch || this.holdsStrayValue(given, target)) return mismatch;
    return someMember(given, (member) => this.fits(member, target) || this.resembles(member, target))
      ? undefined
      : mismatch;
  }

  /** Plain values are told apart by `type`, so code that takes one kind rarely copes with another. */
  private holdsStrayValue(source: Type, target: Type): boolean {
    if (source.kind !== TypeKind.Union || source.isGuess || this.cx.settings["type.weakUnionCheck"]) return false;
    const isPlain = (member: Type): boolean => valueKinds.includes(member.kind);
    return source.members.every(isPlain) && source.members.some((member) => !this.fits(member, target));
  }

  /** Whether a class has the fields of the wanted one, without being its parent. */
  private resembles(source: Type, target: Type): boolean {
    if (source.kind !== TypeKind.Class) return false;
    return someMember(this.cx.expand(target), (wanted) => {
      if (wanted.kind !== TypeKind.Class || asAncestor(this.cx, wanted, source.symbol)) return false;
      const sharesFields = statedMembers(this.cx, wanted).some(({ key }) => readKey(this.cx, source, key));
      return sharesFields && this.deeper(wanted, source, () => this.compareMembers(source, wanted, true)) === undefined;
    });
  }

  private toTableType(source: Type, target: Type): Mismatch | boolean | undefined {
    const { cx, exact } = this;
    if (!isTableLike(source)) return false;
    if (source.kind === TypeKind.Table) return !exact || (target.kind === TypeKind.Shape && target.fields.size === 0);
    if (source.kind === TypeKind.Object)
      return !exact || this.deeper(source, target, () => this.compare(describeObject(cx, source), target));
    return this.deeper(source, target, () => {
      const whole = { source, target, path: [] };
      const isList = source.kind === TypeKind.Array || source.kind === TypeKind.Tuple;
      if (exact && target.kind === TypeKind.Array && !isList && !this.inheritsList(source)) return whole;
      if (exact && target.kind === TypeKind.Tuple && source.kind === TypeKind.Array) return whole;
      const demandsFields =
        exact ||
        source.kind === TypeKind.Shape ||
        (source.kind === TypeKind.Tuple && target.kind === TypeKind.Tuple) ||
        (this.strict && source.kind === TypeKind.Class);
      return this.compareMembers(source, target, demandsFields) ?? this.compareIndexers(source, target);
    });
  }

  private inheritsList(source: Type): boolean {
    return source.kind === TypeKind.Class && inheritsKind(this.cx, source, TypeKind.Array);
  }

  private compareMembers(source: Type, target: Type, demandsFields: boolean): Mismatch | undefined {
    const { cx } = this;
    return this.firstMismatch(statedMembers(cx, target), (member) => {
      const wanted = cx.typeOfMember(member);
      const given = readKey(cx, source, member.key);
      const name = printKey(member.key);
      if (given) return within(`field \`${name}\``, this.compareNested(given, wanted));
      const expanded = cx.expand(wanted);
      const isNeeded = demandsFields && !hasNil(expanded) && !hasOpaque(expanded) && !isEmptyShape(source);
      return isNeeded || (this.exact && !hasNil(expanded)) ? { source, target, path: [], missing: name } : undefined;
    });
  }

  private compareIndexers(source: Type, target: Type): Mismatch | undefined {
    const { cx } = this;
    const offered = indexersOf(cx, source);
    return this.firstMismatch(indexersOf(cx, target), (wanted) => {
      const step = wanted.key === integerType ? "the items" : "the values";
      if (source.kind === TypeKind.Tuple && keysOverlap(cx, integerType, wanted.key)) {
        return this.firstMismatch(flatPack(cx, source.elements).items, (item) =>
          within(step, this.compareNested(item, wanted.value)),
        );
      }
      const given = offered.find(({ key }) => keysOverlap(cx, cx.expand(key), wanted.key));
      if (given) return within(step, this.compareNested(given.value, wanted.value));
      const [only] = offered;
      // `table<string, any>` is often written for any table, and a variable may hold a list before it holds a map.
      const isPlain =
        source.kind === TypeKind.Map
          ? !isOpaque(source.value) || this.strict
          : source.kind === TypeKind.Array && this.strict;
      return only && isPlain && target.kind !== TypeKind.Shape
        ? within("the keys", this.compare(only.key, wanted.key))
        : undefined;
    });
  }

  private toSignature(source: Type, target: Signature): Mismatch | undefined {
    const wanted = spliceParameters(this.cx, target);
    const reasons = this.cx.signaturesOf(source).map((signature) => this.compareSignatures(signature, wanted));
    return reasons.includes(undefined) ? undefined : reasons[0];
  }

  /** Types that have a value in common. A callback is often written for just the values that it will get. */
  private overlaps(left: Type, right: Type): boolean {
    const [first = neverType, second = neverType] = [left, right].map((type) =>
      withoutNil(this.cx.types, this.cx.expand(type)),
    );
    if (first === neverType || second === neverType) return true;
    if (this.holdsStrayValue(first, second)) return false;
    return (
      someMember(first, (member) => this.fits(member, second)) ||
      someMember(second, (member) => this.fits(member, first))
    );
  }

  /** A bare `fun()` is often written for any callback, a field's type may leave out `self`, and a library's more. */
  private lacksArgument({ declaration, type }: Parameter, source: Signature, target: Signature): boolean {
    const isOffset = source.parameters[0]?.name === "self" && target.parameters[0]?.name !== "self";
    if (this.exact || isOffset || target.parameters.length === 0 || declaration?.kind !== Kind.ParamTag) return false;
    if (fileOf(this.cx, target.declaration).origin !== "workspace") return false;
    return this.isOwed(type);
  }

  /** An empty function is a stub, and one that ends in `error` is abstract. */
  private returnsNothing({ declaration, results }: Signature): boolean {
    if (declaration.kind !== Kind.Function || results.kind !== TypeKind.Deferred) return false;
    const last = declaration.body.statements.at(-1);
    if (!last || textOf(last).startsWith("error")) return false;
    return boundOf(this.cx, declaration).functions.get(declaration)?.returns.length === 0;
  }

  private isOwed(type: Type): boolean {
    const value = this.cx.expand(type);
    return (
      !hasNil(value) &&
      !hasOpaque(value) &&
      !someMember(value, (member) => isBoolean(member) || member.kind === TypeKind.Parameter)
    );
  }

  private compareSignatures(source: Signature, target: Signature): Mismatch | undefined {
    const { cx } = this;
    const isStrict = this.strict && !this.exact;
    for (const [index, taken] of source.parameters.entries()) {
      const given = parameterAt(target, index);
      if (!given && this.lacksArgument(taken, source, target))
        return { source: taken.type, target: nilType, path: [`parameter \`${taken.name}\``] };
      if (!taken.isDeclared || !given?.isDeclared || taken.name === "self") continue;
      if (isStrict ? this.fits(given.type, taken.type) : this.overlaps(given.type, taken.type)) continue;
      return { source: taken.type, target: given.type, path: [`parameter \`${taken.name}\``] };
    }
    const wanted = flatPack(cx, target.results);
    if (wanted.items.length === 0) return undefined;
    const [first] = wanted.items;
    if (first && !this.exact && this.returnsNothing(source) && this.isOwed(first))
      return { source: nilType, target: first, path: ["the result"] };
    const results = mergeRows(cx.types, resultRows(cx, source));
    return this.firstMismatch(wanted.items.entries(), ([index, type]) => {
      const result = itemAt(results, index);
      // Any value can serve as a condition.
      if (!result || (source.results.kind === TypeKind.Deferred && unionMembers(cx.expand(type)).some(isBoolean)))
        return undefined;
      return within(wanted.items.length > 1 ? `result ${index + 1}` : "the result", this.compareNested(result, type));
    });
  }
}

function isBoolean(type: Type): boolean {
  return type.kind === TypeKind.Boolean;
}

/** `{}` stands for any table. */
function isEmptyShape(type: Type): type is ShapeType {
  return type.kind === TypeKind.Shape && type.fields.size === 0;
}

const wideMismatch = query2(
  (cx, source: Type, target: Type) => new Comparison(cx, false).compare(source, target) ?? null,
  null,
);

/** Most values fit in one of these ways, under any settings. */
export function isPlainFit(source: Type, target: Type): boolean {
  if (source === target || source.kind <= TypeKind.Never || target.kind <= TypeKind.Unknown) return true;
  const base = source.kind === TypeKind.Literal ? source.base : source;
  if (target.kind !== TypeKind.Union) return base === target || (base === integerType && target === numberType);
  return target.members[0] === base || target.members[1] === base;
}

/** Undefined if a value of `source` may be stored as a `target`, under the settings in force. */
export function findMismatch(cx: Context, source: Type, target: Type): Mismatch | undefined {
  if (isPlainFit(source, target)) return undefined;
  const expanded = cx.expand(source);
  if (expanded.kind === TypeKind.Union && expanded.members.length > SMALL_UNION)
    return wideMismatch(cx, source, target) ?? undefined;
  return new Comparison(cx, false).compare(source, target);
}

export function isAssignable(cx: Context, source: Type, target: Type): boolean {
  return findMismatch(cx, source, target) === undefined;
}

export function isSubtype(cx: Context, source: Type, target: Type): boolean {
  if (isPlainFit(source, target)) return true;
  return new Comparison(cx, true).compare(source, target) === undefined;
}
