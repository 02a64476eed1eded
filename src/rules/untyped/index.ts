import type { Rule } from "../rule.ts";

/** The rules that need no types. */
export const untypedRules: readonly Rule[] = [];
