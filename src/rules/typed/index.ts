import type { Rule } from "../rule.ts";
export const typedRules: readonly Rule[] = [];
