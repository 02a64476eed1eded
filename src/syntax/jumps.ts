import type { Block, GotoStatement, LabelStatement, Node, Statement } from "./ast.ts";
import { Kind } from "./kind.ts";
import type { Parser } from "./parser.ts";

interface Target {
  readonly label: LabelStatement;
  /** The latest declaration in the label's block whose scope holds the label. */
  readonly declaration: Statement | undefined;
}

type TargetsByBlock = Map<Node, Map<string, Target>>;

/** Links every `goto` to its label, and reports the jumps and labels that Lua refuses. */
export function resolveJumps(p: Parser): void {
  if (p.jumps.length === 0) return;
  const targets: TargetsByBlock = new Map();
  for (const { kind, parent } of p.jumps) {
    if (kind === Kind.Label && parent?.kind === Kind.Block && !targets.has(parent))
      targets.set(parent, targetsOf(parent));
  }
  for (const jump of p.jumps) {
    if (jump.kind === Kind.Goto) resolveGoto(p, jump, targets);
    else if (jump.kind === Kind.Label && isRedefined(p, jump, targets)) {
      p.report("redefined-label", `The label \`${jump.name}\` is already defined.`, jump.start, jump.end);
    }
  }
}

function targetsOf({ statements, parent }: Block): Map<string, Target> {
  // The scope of a local ends before the labels that close its block, unless an `until` can still see it.
  const scopeEnd =
    parent?.kind === Kind.Repeat ? statements.length : statements.findLastIndex(({ kind }) => kind !== Kind.Label);
  const targets = new Map<string, Target>();
  let declaration: Statement | undefined;
  statements.forEach((statement, index) => {
    if (declares(statement)) declaration = statement;
    if (statement.kind !== Kind.Label || targets.has(statement.name)) return;
    targets.set(statement.name, { label: statement, declaration: index < scopeEnd ? declaration : undefined });
  });
  return targets;
}

function declares(statement: Statement): boolean {
  if (statement.kind === Kind.FunctionStatement) return statement.declaresGlobal;
  return statement.kind === Kind.Local || statement.kind === Kind.LocalFunction || statement.kind === Kind.Global;
}

/** The labels of this name in the blocks round the jump, innermost first. */
function visibleTargets(jump: GotoStatement | LabelStatement, targets: TargetsByBlock): Target[] {
  const visible: Target[] = [];
  for (let at = jump.parent; at && at.kind !== Kind.Function; at = at.parent) {
    const target = targets.get(at)?.get(jump.name);
    if (target) visible.push(target);
  }
  return visible;
}

function isRedefined(p: Parser, label: LabelStatement, targets: TargetsByBlock): boolean {
  // Before Lua 5.4, a label may hide one of an outer block.
  return visibleTargets(label, targets).some(
    ({ label: other }) => other.start < label.start && (other.parent === label.parent || p.features.minor >= 4),
  );
}

function resolveGoto(p: Parser, jump: GotoStatement, targets: TargetsByBlock): void {
  const { name, start, end } = jump;
  const [target] = visibleTargets(jump, targets);
  if (!target) {
    p.report("no-visible-label", `No label \`${name}\` is visible from here.`, end - name.length, end);
    return;
  }
  jump.label = target.label;
  target.label.gotos.push(jump);
  const { declaration } = target;
  if (declaration && declaration.start > start) {
    const variable = declaration.kind === Kind.Local ? declaration.names[0] : undefined;
    const what = variable ? `the local \`${variable.name}\`` : "a later declaration";
    p.report("jump-local-scope", `\`goto ${name}\` jumps into the scope of ${what}.`, end - name.length, end);
  }
}
