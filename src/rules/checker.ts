import type { Settings } from "../config/settings.ts";
import type { Program, SourceFile } from "../project/program.ts";
import { contextOf } from "../semantic/model.ts";
import type { Node, Span } from "../syntax/ast.ts";
import type { Diagnostic, Severity } from "./diagnostic.ts";
import { Findings } from "./findings.ts";
import { levelsOf } from "./levels.ts";
import { codesOf, type FileScope, type MultiScope, type Rule, type Scope } from "./rule.ts";
import { limitedSuggestions } from "./suggest.ts";

/** One of a rule's functions, with the kind of its node and of its scope erased. */
interface Visitor {
  readonly rule: Rule;
  /** The place of the rule among those that are on. */
  readonly index: number;
  readonly visit: (node: Node, scope: Scope | MultiScope | undefined) => void;
}

/** About a millisecond of work. */
const NODES_PER_STEP = 64;

const fileStart: Span = { start: 0, end: 0 };

/** Runs the rules that are on under given settings, all in one loop over a file's nodes. */
export class Checker {
  private readonly levels: ReadonlyMap<string, Severity>;
  private readonly rules: readonly Rule[];
  private readonly fileVisitors: Visitor[] = [];
  private readonly visitorsByKind: Visitor[][] = [];

  constructor(rules: readonly Rule[], settings: Settings, lowest: Severity, isOpen: boolean) {
    this.levels = levelsOf(settings, lowest, isOpen);
    this.rules = rules.filter((rule) => codesOf(rule).some((code) => this.levels.has(code)));
    this.rules.forEach((rule, index) => {
      if (rule.file) this.fileVisitors.push({ rule, index, visit: (_root, scope) => rule.file?.(scope as never) });
      for (const [key, visit] of Object.entries(rule.visit ?? {})) {
        const kind = Number(key);
        this.visitorsByKind[kind] ??= [];
        this.visitorsByKind[kind].push({ rule, index, visit: visit as Visitor["visit"] });
      }
    });
  }

  check(program: Program, file: SourceFile): Diagnostic[] {
    const steps = this.checkInSteps(program, file);
    for (;;) {
      const step = steps.next();
      if (step.done) return step.value;
    }
  }

  /** Pauses often. It must not go on once the program has changed. */
  *checkInSteps(program: Program, file: SourceFile): Generator<void, Diagnostic[]> {
    if (this.levels.size === 0) return [];
    const findings = new Findings(file, this.levels);
    try {
      for (const problem of file.tree.problems) findings.add(problem.code, problem, problem.message);
      yield;
      const { bound } = file;
      const scope = { cx: contextOf(program), file, bound, settings: program.settings, suggest: limitedSuggestions() };
      yield* this.runRules(scope, findings);
    } catch (error) {
      findings.addFailure("reading this file", fileStart, error);
    }
    return findings.sorted();
  }

  private *runRules(fileScope: FileScope, findings: Findings): Generator<void> {
    const scopes = this.rules.map((rule) => this.scopeFor(rule, fileScope, findings));
    const { root, nodes } = fileScope.file.tree;

    const { visitorsByKind } = this;

    function run(visitors: readonly Visitor[], node: Node): void {
      for (let at = 0; at < visitors.length; at++) {
        const visitor = visitors[at] as Visitor;
        try {
          visitor.visit(node, scopes[visitor.index]);
        } catch (error) {
          findings.addFailure(`checking for \`${codesOf(visitor.rule)[0]}\``, node === root ? fileStart : node, error);
        }
      }
    }

    function runOver(from: number, to: number): void {
      for (let id = from; id < to; id++) {
        const node = nodes[id] as Node;
        const visitors = visitorsByKind[node.kind];
        if (visitors) run(visitors, node);
      }
    }

    for (const visitor of this.fileVisitors) {
      yield;
      run([visitor], root);
    }
    for (let from = 0; from < nodes.length; from += NODES_PER_STEP) {
      yield;
      runOver(from, Math.min(from + NODES_PER_STEP, nodes.length));
    }
  }

  private scopeFor(
    rule: Rule,
    { cx, file, bound, settings, suggest }: FileScope,
    findings: Findings,
  ): Scope | MultiScope {
    if ("code" in rule) return { cx, file, bound, settings, suggest, report: findings.add.bind(findings, rule.code) };
    return {
      cx,
      file,
      bound,
      settings,
      suggest,
      report: findings.add.bind(findings),
      isOn: (code) => this.levels.has(code),
    };
  }
}
