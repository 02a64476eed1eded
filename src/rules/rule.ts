import type { BoundFile } from "../binder/bound-file.ts";
import type { Settings } from "../config/settings.ts";
import type { SourceFile } from "../project/program.ts";
import type { Context } from "../semantic/context.ts";
import type { NodeOf, Span } from "../syntax/ast.ts";
import type { Kind } from "../syntax/kind.ts";
import type { Code } from "./catalogue/codes.ts";
import type { DiagnosticDetails } from "./diagnostic.ts";
import type { Suggest } from "./suggest.ts";

/** The file under check. */
export interface FileScope {
  readonly cx: Context;
  readonly file: SourceFile;
  readonly bound: BoundFile;
  readonly settings: Settings;
  readonly suggest: Suggest;
}

/** What a rule with one code is given. */
export interface Scope extends FileScope {
  readonly report: (span: Span, message: string, details?: DiagnosticDetails) => void;
}

/** What a rule with several codes is given. A report under a code that is off is dropped. */
export interface MultiScope<C extends Code = Code> extends FileScope {
  readonly report: (code: C, span: Span, message: string, details?: DiagnosticDetails) => void;
  readonly isOn: (code: C) => boolean;
}

interface Checks<S> {
  /** Called for each node of a kind, children before their parents and Lua before annotations. */
  readonly visit?: { readonly [K in Kind]?: (node: NodeOf<K>, scope: S) => void };
  /** Called once for each file, before the nodes are visited. */
  readonly file?: (scope: S) => void;
}

export interface SingleCodeRule extends Checks<Scope> {
  readonly code: Code;
}

/** One analysis that yields several codes. It runs if any of them is on. */
export interface MultiCodeRule<C extends Code = Code> extends Checks<MultiScope<C>> {
  readonly codes: readonly C[];
}

export type Rule = SingleCodeRule | MultiCodeRule;

export function defineRule(rule: SingleCodeRule): Rule;
export function defineRule<const C extends Code>(rule: MultiCodeRule<C>): Rule;
export function defineRule(rule: Rule): Rule {
  return rule;
}

export function codesOf(rule: Rule): readonly Code[] {
  return "code" in rule ? [rule.code] : rule.codes;
}
