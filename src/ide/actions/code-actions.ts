import { isDeepStrictEqual } from "node:util";
import type { SourceFile } from "../../project/program.ts";
import type { Diagnostic } from "../../rules/diagnostic.ts";
import type { Context } from "../../semantic/context.ts";
import type { Span } from "../../syntax/ast.ts";
import type { Action, Fix } from "./action.ts";
import { addFields } from "./add-fields.ts";
import { addRequire } from "./add-require.ts";
import { annotateFunction, completeAnnotations } from "./annotate-function.ts";
import { correctName } from "./correct-name.ts";
import { declareField } from "./declare-field.ts";
import { declareVariable } from "./declare-variable.ts";
import { disableCode } from "./disable-code.ts";
import { removeUnused } from "./remove-unused.ts";
import { underscoreName } from "./underscore-name.ts";

/** In the order in which their actions are listed. */
const fixes: readonly Fix[] = [
  addRequire,
  correctName,
  addFields,
  declareField,
  completeAnnotations,
  removeUnused,
  underscoreName,
  declareVariable,
];

/** A selection may hold a whole file's diagnostics, and nobody chooses from a longer menu. */
const MAX_ANSWERED_DIAGNOSTICS = 20;

export interface OfferedAction {
  readonly action: Action;
  /** Those that it answers; none for a refactoring. */
  readonly diagnostics: Diagnostic[];
}

/** Where the span touches none, those that start on its lines: the cursor need not be moved onto a warning. */
function diagnosticsNear({ lines }: SourceFile, span: Span, all: readonly Diagnostic[]): Diagnostic[] {
  const touching = all.filter(({ start, end }) => start <= span.end && span.start <= end);
  const line = lines.lineOf(span.start);
  const near = touching.length > 0 ? touching : all.filter(({ start }) => lines.lineOf(start) === line);
  return near.slice(0, MAX_ANSWERED_DIAGNOSTICS);
}

function effectOf(action: Action): unknown {
  return "setting" in action ? action.setting : [action.file.id, action.changes];
}

/** What can be done at a span, given all diagnostics of the file. */
export function codeActions(cx: Context, file: SourceFile, span: Span, all: readonly Diagnostic[]): OfferedAction[] {
  const offers: OfferedAction[] = [];
  const offer = (action: Action, diagnostics: Diagnostic[]) => {
    const same = offers.find((other) => isDeepStrictEqual(effectOf(other.action), effectOf(action)));
    if (same) same.diagnostics.push(...diagnostics.filter((each) => !same.diagnostics.includes(each)));
    else offers.push({ action, diagnostics });
  };
  const near = diagnosticsNear(file, span, all);
  const answerWith = (fix: Fix) => {
    for (const diagnostic of near) for (const action of fix(cx, file, diagnostic)) offer(action, [diagnostic]);
  };
  fixes.forEach(answerWith);
  for (const action of annotateFunction(cx, file, span.start)) offer(action, []);
  answerWith(disableCode);
  return offers;
}
