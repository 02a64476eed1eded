/** `lcats explain`. */
import { catalogue } from "../rules/catalogue/codes.ts";
import { explain as explainCode, explanationOf } from "../rules/catalogue/explain.ts";
import { codesNamed, isKnownCode } from "../rules/catalogue/synonyms.ts";
import { closestName, didYouMean } from "../rules/suggest.ts";
import { defineCommand, ExitStatus } from "./command.ts";
import { UsageError } from "./errors.ts";
import { twoColumns } from "./help.ts";
import { soleOperand } from "./options.ts";
import { print } from "./terminal.ts";

function listCodes(): string {
  const firstSentence = (code: string) => explanationOf(code)?.summary.replace(/(?<=\.)\s.*/s, "") ?? "";
  return twoColumns([...catalogue.keys()].sort().map((code) => [code, firstSentence(code)]));
}

function describeCode(name: string): string {
  if (isKnownCode(name))
    return codesNamed(name)
      .map((code) => `# ${code}\n\n${explainCode(code)}\n`)
      .join("\n");
  throw new UsageError(`There is no code \`${name}\`.${didYouMean(closestName(name, catalogue.keys()))}`);
}

export const explain = defineCommand({
  operands: "[CODE]",
  summary: "Explain a diagnostic code with examples, or list the codes.",
  options: {},
  run(_values, operands) {
    const name = soleOperand(operands);
    print(name === undefined ? listCodes() : describeCode(name));
    return ExitStatus.clean;
  },
});
