import type { Rule } from "../rule.ts";
import { ambiguity1 } from "./ambiguity-1.ts";
import { assignConstGlobal } from "./assign-const-global.ts";
import { codeAfterBreak } from "./code-after-break.ts";
import { countDownLoop } from "./count-down-loop.ts";
import { differentRequires } from "./different-requires.ts";
import { docFieldNoClass } from "./doc-field-no-class.ts";
import { duplicateDocAlias } from "./duplicate-doc-alias.ts";
import { duplicateDocField } from "./duplicate-doc-field.ts";
import { duplicateDocParam } from "./duplicate-doc-param.ts";
import { duplicateIndex } from "./duplicate-index.ts";
import { emptyBlock } from "./empty-block.ts";
import { globalElement } from "./global-element.ts";
import { incompleteSignatureDoc } from "./incomplete-signature-doc.ts";
import { localLimit } from "./local-limit.ts";
import { lowercaseGlobal } from "./lowercase-global.ts";
import { missingGlobalDoc } from "./missing-global-doc.ts";
import { missingLocalExportDoc } from "./missing-local-export-doc.ts";
import { newfieldCall } from "./newfield-call.ts";
import { newlineCall } from "./newline-call.ts";
import { redefinedLocal } from "./redefined-local.ts";
import { redundantReturn } from "./redundant-return.ts";
import { redundantValue } from "./redundant-value.ts";
import { setConst } from "./set-const.ts";
import { trailingSpace } from "./trailing-space.ts";
import { unbalancedAssignments } from "./unbalanced-assignments.ts";
import { undefinedDocParam } from "./undefined-doc-param.ts";
import { unknownCastVariable } from "./unknown-cast-variable.ts";
import { unknownDiagCode } from "./unknown-diag-code.ts";
import { unknownOperator } from "./unknown-operator.ts";
import { unreachableCode } from "./unreachable-code.ts";
import { unresolvedRequire } from "./unresolved-require.ts";
import { unusedFunction } from "./unused-function.ts";
import { unusedLabel } from "./unused-label.ts";
import { unusedLocal } from "./unused-local.ts";
import { unusedVararg } from "./unused-vararg.ts";
import { variableNotDeclared } from "./variable-not-declared.ts";

/** The rules that need no types. */
export const untypedRules: readonly Rule[] = [
  ambiguity1,
  assignConstGlobal,
  codeAfterBreak,
  countDownLoop,
  differentRequires,
  docFieldNoClass,
  duplicateDocAlias,
  duplicateDocField,
  duplicateDocParam,
  duplicateIndex,
  emptyBlock,
  globalElement,
  incompleteSignatureDoc,
  localLimit,
  lowercaseGlobal,
  missingGlobalDoc,
  missingLocalExportDoc,
  newfieldCall,
  newlineCall,
  redefinedLocal,
  redundantReturn,
  redundantValue,
  setConst,
  trailingSpace,
  unbalancedAssignments,
  undefinedDocParam,
  unknownCastVariable,
  unknownDiagCode,
  unknownOperator,
  unreachableCode,
  unresolvedRequire,
  unusedFunction,
  unusedLabel,
  unusedLocal,
  unusedVararg,
  variableNotDeclared,
];
