import type { Settings } from "../config/settings.ts";
import type { Program, SourceFile } from "../project/program.ts";
import { memo } from "../semantic/context.ts";
import { contextOf } from "../semantic/model.ts";
import { Checker } from "./checker.ts";
import type { Diagnostic, Severity } from "./diagnostic.ts";
import { typedRules } from "./typed/index.ts";
import { untypedRules } from "./untyped/index.ts";

const checkersBySettings = new WeakMap<Settings, Map<string, Checker>>();

function checkerFor(settings: Settings, lowest: Severity, isOpen: boolean): Checker {
  const checkers = checkersBySettings.get(settings) ?? new Map<string, Checker>();
  checkersBySettings.set(settings, checkers);
  const key = `${lowest} ${isOpen}`;
  const checker = checkers.get(key) ?? new Checker([...untypedRules, ...typedRules], settings, lowest, isOpen);
  checkers.set(key, checker);
  return checker;
}

/**
 * The diagnostics of a file that are at least as severe as `lowest`, sorted by position. Offsets are in `file.text`.
 * A file that is not open in the editor goes without the codes whose file status is `Opened`.
 */
export function checkFile(program: Program, file: SourceFile, lowest: Severity = "hint", isOpen = true): Diagnostic[] {
  const checker = checkerFor(program.settings, lowest, isOpen);
  return prepared(contextOf(program), checker).get(file) ?? checker.check(program, file);
}

const prepared = memo((_cx, _checker: Checker) => new Map<SourceFile, Diagnostic[]>());

/** Does the work of `checkFile` ahead of it, in short steps. It must not go on once the program has changed. */
export function* prepareCheck(program: Program, file: SourceFile, lowest: Severity, isOpen: boolean): Generator<void> {
  const checker = checkerFor(program.settings, lowest, isOpen);
  const diagnostics = yield* checker.checkInSteps(program, file);
  prepared(contextOf(program), checker).set(file, diagnostics);
}
