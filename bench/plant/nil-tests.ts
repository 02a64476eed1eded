import type { Block, Expression, IfStatement, Node, Span } from "../../src/syntax/ast.ts";
import { Kind } from "../../src/syntax/kind.ts";
import { contains, dottedName, enclosingFunction, isAssignTarget, textOf } from "../../src/syntax/queries.ts";
import type { Declarations } from "./declarations.ts";
import type { Edit } from "./fault.ts";
import type { SiteFinder } from "./site.ts";

interface Guard {
  readonly subject: Expression;
  /** The code that runs only if the subject is not nil. */
  readonly guarded: Span;
  readonly removal: Edit;
}

/** The `x` of `x` and `x ~= nil`, or, where the test is for absence, of `not x` and `x == nil`. */
function subjectOf(test: Expression, isForAbsence: boolean): Expression | undefined {
  if (test.kind === Kind.Binary) {
    return test.operator === (isForAbsence ? "==" : "~=") && test.right.kind === Kind.Nil ? test.left : undefined;
  }
  if (!isForAbsence) return test;
  return test.kind === Kind.Unary && test.operator === "not" ? test.operand : undefined;
}

function leaves({ statements }: Block): boolean {
  const last = statements.at(-1);
  if (last?.kind === Kind.Return || last?.kind === Kind.Break || last?.kind === Kind.Goto) return true;
  const call = last?.kind === Kind.ExpressionStatement ? last.expression : undefined;
  return call?.kind === Kind.Call && dottedName(call.callee) === "error";
}

/** `if x then ... end` becomes `do ... end`, and `if not x then return end` goes. */
function statementGuard({ clauses, start, end, parent }: IfStatement): Guard | undefined {
  const [clause] = clauses;
  if (clauses.length > 1 || !clause?.condition || !parent) return undefined;
  const absent = subjectOf(clause.condition, true);
  if (absent) {
    const removal = { start, end, text: "" };
    return leaves(clause.body) ? { subject: absent, guarded: { start: end, end: parent.end }, removal } : undefined;
  }
  const subject = subjectOf(clause.condition, false);
  return subject && { subject, guarded: clause.body, removal: { start, end: clause.body.start, text: "do" } };
}

/** `x and y` and `not x or y` become `y`. */
function guardAt(node: Node): Guard | undefined {
  if (node.kind === Kind.If) return statementGuard(node);
  if (node.kind !== Kind.Binary || (node.operator !== "and" && node.operator !== "or")) return undefined;
  const subject = subjectOf(node.left, node.operator === "or");
  return subject && { subject, guarded: node.right, removal: { start: node.start, end: node.right.start, text: "" } };
}

const failingOperators = new Set(["..", "+", "-", "*", "/", "//", "%", "^", "<", "<=", ">", ">="]);

function failsOnNil(use: Expression, declarations: Declarations): boolean {
  const { parent } = use;
  switch (parent?.kind) {
    case Kind.Member:
    case Kind.Index:
      return parent.object === use;
    case Kind.Unary:
      return parent.operator !== "not";
    case Kind.Binary:
      return failingOperators.has(parent.operator);
    case Kind.Call: {
      if (parent.callee === use) return true;
      const parameter = declarations.signatureOf(parent)?.parameters[parent.args.indexOf(use)];
      return parameter !== undefined && declarations.types.demandsValue(parameter);
    }
    default:
      return false;
  }
}

const rootOf = (path: Expression): Expression => (path.kind === Kind.Member ? rootOf(path.object) : path);

/** The places that name the same variable or path, in source order, in the function that declares its root. */
function mentionsOf(subject: Expression, declarations: Declarations): Expression[] {
  const local = declarations.localOf(rootOf(subject));
  const scope = local?.func ?? enclosingFunction(subject);
  const name = dottedName(subject);
  return subject.tree.nodes
    .filter((node) => node.kind === Kind.Name || node.kind === Kind.Member)
    .filter(
      (node) => contains(scope, node) && dottedName(node) === name && declarations.localOf(rootOf(node)) === local,
    )
    .sort((a, b) => a.start - b.start);
}

export const removedNilTest: SiteFinder = (node, { declarations }) => {
  const guard = guardAt(node);
  if (!guard || dottedName(guard.subject) === undefined) return undefined;
  const { subject, guarded, removal } = guard;
  const annotation = declarations.annotationOf(subject);
  const types = annotation && declarations.types.luaTypes(annotation);
  if (!types?.has("nil") || types.has("unknown")) return undefined;

  // An earlier mention might be another test, or an assignment, that makes this test needless.
  const [first, ...later] = mentionsOf(subject, declarations);
  const use = later.find((mention) => mention.start >= guarded.start);
  if (first !== subject || !use || !contains(guarded, use)) return undefined;
  if (isAssignTarget(use) || !failsOnNil(use, declarations) || node.tree.asTags.has(use.end)) return undefined;
  const isCast = node.tree.casts.some(
    (cast) => cast.name.text === textOf(subject) && contains(enclosingFunction(node), cast) && cast.start < use.start,
  );
  return isCast ? undefined : { kind: "removed nil test", edit: removal, places: [use.start] };
};
