import type { Rule } from "../rule.ts";
import { argumentsRule } from "./arguments.ts";
import { assignments } from "./assignments.ts";
import { awaitRule } from "./await.ts";
import { callNonCallable } from "./call-non-callable.ts";
import { castTypeMismatch } from "./cast-type-mismatch.ts";
import { circleDocClass } from "./circle-doc-class.ts";
import { closeNonObject } from "./close-non-object.ts";
import { constructors } from "./constructors.ts";
import { deprecated } from "./deprecated.ts";
import { discardReturns } from "./discard-returns.ts";
import { duplicateSetField } from "./duplicate-set-field.ts";
import { impossibleComparison } from "./impossible-comparison.ts";
import { injectField } from "./inject-field.ts";
import { invalidOperand } from "./invalid-operand.ts";
import { invisible } from "./invisible.ts";
import { needCheckNil } from "./need-check-nil.ts";
import { neverValue } from "./never-value.ts";
import { noUnknown } from "./no-unknown.ts";
import { override } from "./override.ts";
import { readOnly } from "./read-only.ts";
import { returns } from "./returns.ts";
import { tuples } from "./tuples.ts";
import { typeKeys } from "./type-keys.ts";
import { typeNames } from "./type-names.ts";
import { typeTooComplex } from "./type-too-complex.ts";
import { undefinedField } from "./undefined-field.ts";
import { undefinedGlobal } from "./undefined-global.ts";
import { unusableOperator } from "./unusable-operator.ts";

/** The rules that ask for types. */
export const typedRules: readonly Rule[] = [
  argumentsRule,
  assignments,
  awaitRule,
  callNonCallable,
  castTypeMismatch,
  circleDocClass,
  closeNonObject,
  constructors,
  deprecated,
  discardReturns,
  duplicateSetField,
  impossibleComparison,
  injectField,
  invalidOperand,
  invisible,
  needCheckNil,
  neverValue,
  noUnknown,
  override,
  readOnly,
  returns,
  tuples,
  typeKeys,
  typeNames,
  typeTooComplex,
  undefinedField,
  undefinedGlobal,
  unusableOperator,
];
