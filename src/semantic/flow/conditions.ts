import type { BoundFile, Local } from "../../binder/bound-file.ts";
import { type Flow, lastOrderUpTo, type Reference } from "../../binder/flow.ts";
import { fellowResults, keptCondition, MAX_CONDITION_ALIASES, referenceOf } from "../../binder/references.ts";
import { builtinName } from "../../binder/special.ts";
import type { BinaryExpression, Binding, CallExpression, Expression } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { accessKey, assignmentOf, findTags, unparenthesized } from "../../syntax/queries.ts";
import { itemAt, rowsOf, valueAt } from "../../types/packs.ts";
import { isFalsy, isOpaque, literalOf, neverType, nilType, unionMembers } from "../../types/primitives.ts";
import { type Type, TypeKind } from "../../types/type.ts";
import { filterUnion, unionOf } from "../../types/unions.ts";
import { plainSite } from "../calls/call-site.ts";
import { instancesOf } from "../calls/resolve-call.ts";
import type { Context } from "../context.ts";
import { functionOf } from "../functions/signatures.ts";
import { readKey } from "../members/indexing.ts";
import { isClosed } from "../members/openness.ts";
import { applyCast, castOperand } from "./casts.ts";
import {
  callableTest,
  equalityTest,
  fileTest,
  guardTest,
  kindTest,
  metatableTest,
  numberKindTest,
  type Test,
  truthinessTest,
} from "./tests.ts";

/** Works out what one condition says about one reference. */
export class ConditionReader {
  private aliases = 0;

  constructor(
    private readonly cx: Context,
    private readonly bound: BoundFile,
    private readonly reference: Reference,
    /** The flow just before the condition's outcome. */
    private readonly flow: Flow,
  ) {}

  narrow(type: Type, condition: Expression, isTrue: boolean): Type {
    const test = unparenthesized(condition);
    if (test.kind === Kind.Unary) return test.operator === "not" ? this.narrow(type, test.operand, !isTrue) : type;
    if (test.kind === Kind.Binary) return this.narrowByOperator(type, test, isTrue);
    if (test.kind === Kind.Call) return this.narrowByCall(type, test, isTrue);
    const narrowed = this.apply(type, test, truthinessTest(this.cx, isTrue));
    const kept = this.keptIn(test);
    if (!kept) return narrowed;
    this.aliases++;
    const result = this.narrow(narrowed, kept, isTrue);
    this.aliases--;
    return result;
  }

  /** The condition that a local holds, if neither it nor the reference has changed since. */
  private keptIn(name: Expression): Expression | undefined {
    const local = name.kind === Kind.Name ? this.bound.localOf[name.id] : undefined;
    if (!local || local.writes.length > 0 || this.aliases >= MAX_CONDITION_ALIASES) return undefined;
    for (let at: Reference | undefined = this.reference; at; at = at.parent) {
      if (lastOrderUpTo(at.assignments, this.flow.order) > local.declaredAfter) return undefined;
    }
    return keptCondition(local);
  }

  private narrowByOperator(type: Type, { operator, left, right }: BinaryExpression, isTrue: boolean): Type {
    if (operator === "and" || operator === "or") {
      const goesOn = operator === "and";
      const throughRight = this.narrow(this.narrow(type, left, goesOn), right, isTrue);
      return isTrue === goesOn ? throughRight : unionOf(this.cx.types, [this.narrow(type, left, isTrue), throughRight]);
    }
    if (operator !== "==" && operator !== "~=") return type;
    const isEqual = (operator === "==") === isTrue;
    return this.narrowByEquality(this.narrowByEquality(type, left, right, isEqual), right, left, isEqual);
  }

  private narrowByEquality(type: Type, side: Expression, other: Expression, isEqual: boolean): Type {
    const { cx } = this;
    const subject = unparenthesized(side);
    // The other side is only evaluated once it is known to matter.
    const lazily = (make: (other: Type) => Test | undefined): Test => {
      let test: Test | undefined;
      return (given) => {
        test ??= make(cx.typeOf(other));
        return test ? test(given) : given;
      };
    };
    const equality = lazily((value) => equalityTest(cx, value, isEqual));
    const narrowed = this.apply(type, subject, equality);
    const call = subject.kind === Kind.Call ? subject : this.keptIn(subject);
    if (call?.kind === Kind.Member) return this.apply(narrowed, call, equality);
    if (call?.kind !== Kind.Call) return narrowed;
    const name = builtinName(this.bound, call);
    const [argument] = call.args;
    if (argument && (name === "type" || name === "math.type")) {
      const test = name === "type" ? kindTest : numberKindTest;
      return this.apply(
        narrowed,
        argument,
        lazily((value) => {
          const kind = literalOf(value);
          return typeof kind === "string" ? test(cx, kind, isEqual) : undefined;
        }),
      );
    }
    if (argument && name === "getmetatable" && isEqual)
      return this.apply(
        narrowed,
        argument,
        lazily((value) => metatableTest(cx, value)),
      );
    if (name === "io.type" && other.kind === Kind.String && isEqual) return this.narrowByCall(narrowed, call, true);
    return other.kind === Kind.Boolean ? this.narrowByCall(narrowed, call, other.value === isEqual) : narrowed;
  }

  private narrowByCall(type: Type, call: CallExpression, isTrue: boolean): Type {
    const { cx } = this;
    const { written } = plainSite(call);
    if (!written.some((argument) => this.concerns(argument))) return type;
    const name = builtinName(this.bound, call);
    if (written[0] && name === "math.type") return this.apply(type, written[0], kindTest(cx, "number", isTrue));
    if (written[0] && name === "io.type") return this.apply(type, written[0], fileTest(cx, isTrue));
    if (written[0] && name === "vim.is_callable") return this.apply(type, written[0], callableTest(cx, isTrue));
    const [signature, other] = cx.signaturesOf(cx.typeOf(call.callee));
    if (!signature || other) return type;
    const result = signature.results.kind === TypeKind.Pack ? signature.results.items[0] : undefined;
    if (result?.kind === TypeKind.Alias && result.symbol.name === "TypeGuard") {
      const results = instancesOf(cx, call)[0]?.results;
      const guard = results?.kind === TypeKind.Pack ? results.items[0] : undefined;
      const subject = written[signature.parameters[0]?.name === "self" && written.length > 1 ? 1 : 0];
      const guarded = guard?.kind === TypeKind.Alias ? guard.args[0] : undefined;
      return subject && guarded ? this.apply(type, subject, guardTest(cx, guarded, isTrue)) : type;
    }
    return findTags(functionOf(signature)?.doc, Kind.ReturnCastTag).reduce((sofar, { name, whenTrue, whenFalse }) => {
      const subject = written[signature.parameters.findIndex((parameter) => parameter.name === name.text)];
      const step = isTrue ? whenTrue : whenFalse;
      const isGuard = whenTrue.mode === "replace" && !(step && !isTrue);
      if (!subject || (!step && !isGuard)) return sofar;
      const test: Test = (given) =>
        isGuard || !step ? guardTest(cx, castOperand(cx, whenTrue), isTrue)(given) : applyCast(cx, given, step);
      return this.apply(sofar, subject, test);
    }, type);
  }

  private concerns(expression: Expression): boolean {
    const reference = referenceOf(this.bound, expression);
    return reference === this.reference || reference?.parent === this.reference;
  }

  /** Applies a test of `subject` to the reference, which may be the subject, its table or a fellow result. */
  private apply(type: Type, subject: Expression, test: Test): Type {
    const inner = unparenthesized(subject);
    const reference = referenceOf(this.bound, inner);
    if (reference === this.reference) return test(type);
    if (reference?.parent === this.reference) return this.narrowByField(type, inner, test);
    const local = inner.kind === Kind.Name ? this.bound.localOf[inner.id] : undefined;
    return local ? this.narrowByFellow(type, local, test) : type;
  }

  private narrowByField(type: Type, access: Expression, test: Test): Type {
    const { cx } = this;
    const key = accessKey(access);
    if (key === undefined) return type;
    if (type.kind !== TypeKind.Union) {
      const tag = type.kind === TypeKind.Class || type.kind === TypeKind.Shape ? readKey(cx, type, key) : undefined;
      const isTag = tag !== undefined && typeof (literalOf(tag) ?? true) !== "boolean";
      return isTag && test(tag) === neverType ? neverType : type;
    }
    const addsField = (member: Type): boolean => {
      const field = member.kind === TypeKind.Shape ? member.fields.get(key) : undefined;
      return field !== undefined && literalOf(field.type) === undefined;
    };
    const narrowed = filterUnion(cx.types, type, (member) => {
      if (isFalsy(member) || isOpaque(member)) return true;
      const field = member.kind === TypeKind.Object ? undefined : readKey(cx, member, key);
      if (field)
        return (
          test(field) !== neverType ||
          (typeof key === "number" && test(nilType) !== neverType && member.kind !== TypeKind.Tuple)
        );
      // `Class|{ extra: T }` is how annotations spell a value with more fields.
      if (member.kind === TypeKind.Class && type.members.some(addsField)) return true;
      return (
        !isClosed(cx, member, typeof key === "number" && member.kind !== TypeKind.Array ? "" : key) ||
        test(nilType) !== neverType
      );
    });
    return unionMembers(narrowed).every(isFalsy) ? type : narrowed;
  }

  /** The assignment that gave a local the value that it has at the condition, judged by position. */
  private lastTarget(local: Local): Expression | Binding {
    const end = this.flow.node?.start ?? 0;
    return local.writes.findLast((write) => (write.parent?.end ?? 0) <= end) ?? local.binding;
  }

  /** Keeps what the reference can be in those rows of a call's results that the tested result can be in. */
  private narrowByFellow(type: Type, tested: Local, test: Test): Type {
    const { cx } = this;
    const target = this.lastTarget(tested);
    const fellows = fellowResults(target);
    const position = fellows.findIndex((fellow) => {
      const local = this.bound.localOf[fellow.id];
      return local?.reference === this.reference && this.lastTarget(local) === fellow;
    });
    const call = position < 0 ? undefined : assignmentOf(target)?.values.at(-1);
    const values = call && cx.valuesOf(call);
    if (values?.kind !== TypeKind.Union) return type;
    const index = fellows.indexOf(target);
    const rows = rowsOf(values).filter((row) => test(cx.expand(itemAt(row, index) ?? nilType)) !== neverType);
    if (rows.length === 0 || rows.length === values.members.length) return type;
    const possible = cx.expand(valueAt(cx.types, values, position, rows));
    const current = unionMembers(type);
    if (isOpaque(type) || unionMembers(possible).every((member) => current.includes(member))) return possible;
    const narrowed = filterUnion(cx.types, type, (member) =>
      unionMembers(possible).some((each) => isOpaque(each) || cx.isSubtype(each, member) || cx.isSubtype(member, each)),
    );
    return narrowed === neverType ? type : narrowed;
  }
}
