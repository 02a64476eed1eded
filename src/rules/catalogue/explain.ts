/** The explanation of each code, for `lcats explain`, the editor and the manual. Import it only when it is asked for. */
import { type Code, type CodeInfo, catalogue, type RuleCode } from "./codes.ts";
import type { Explanation } from "./explanation.ts";
import { codesNamed, foreignCodes } from "./synonyms.ts";
import { ambiguityTexts } from "./texts/ambiguity.ts";
import { bindingTexts } from "./texts/binding.ts";
import { globalTexts } from "./texts/global.ts";
import { luadocTexts } from "./texts/luadoc.ts";
import { syntaxSummaries } from "./texts/syntax.ts";
import { typeCheckTexts } from "./texts/type-check.ts";
import { unbalancedTexts } from "./texts/unbalanced.ts";
import { unusedTexts } from "./texts/unused.ts";
import { usageTexts } from "./texts/usage.ts";

const ruleTexts: Record<RuleCode, Explanation> = {
  ...typeCheckTexts,
  ...unbalancedTexts,
  ...globalTexts,
  ...luadocTexts,
  ...usageTexts,
  ...ambiguityTexts,
  ...unusedTexts,
  "internal-error": {
    summary:
      "lcats itself failed on this file, so some of its diagnostics may be missing. Please report it with the " +
      "message and the code. It cannot be switched off, and `lcats check` exits with 2.",
  },
};

const explanations: ReadonlyMap<string, Explanation> = new Map([
  ...Object.entries({ ...ruleTexts, ...bindingTexts } satisfies Partial<Record<Code, Explanation>>),
  ...Object.entries(syntaxSummaries).map(([code, summary]) => [code, { summary }] as const),
]);

export function explanationOf(code: string): Explanation | undefined {
  return explanations.get(code);
}

const statusPhrases = {
  Any: "",
  Opened: " File status `Opened`.",
  None: " Off unless `diagnostics.enables` names it.",
};

function describeDefaults({ severity, group, status }: CodeInfo): string {
  const level = severity.charAt(0).toUpperCase() + severity.slice(1);
  return `${level}${group ? `, in the group \`${group}\`` : ""}.${statusPhrases[status]}`;
}

function fenced(title: string, text: string | undefined, language = "lua"): string[] {
  return text === undefined ? [] : [title, `\`\`\`${language}\n${text}\n\`\`\``];
}

function explainForeign(name: string): string | undefined {
  if (foreignCodes.includes(name)) return "A code of another checker. lcats accepts the name and never reports it.";
  const codes = codesNamed(name);
  return codes.includes(name) ? undefined : `emmylua's name for ${codes.map((code) => `\`${code}\``).join(", ")}.`;
}

/** Markdown without a heading; undefined for a name that is no code. */
export function explain(code: string): string | undefined {
  const info = catalogue.get(code);
  const explanation = explanationOf(code);
  if (!info || !explanation) return explainForeign(code);
  const { summary, files = {}, wrong, right } = explanation;
  return [
    summary,
    describeDefaults(info),
    ...Object.entries(files).flatMap(([path, text]) => fenced(`With \`${path}\`:`, text, path.split(".").at(-1))),
    ...fenced("Wrong:", wrong),
    ...fenced("Right:", right),
  ].join("\n\n");
}
