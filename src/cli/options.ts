/** Reads a command's arguments by the table that also gives its help. */
import { parseArgs } from "node:util";
import { closestName, didYouMean } from "../rules/suggest.ts";
import { UsageError } from "./errors.ts";

export interface Option {
  /** A name for the value, such as `FILE`, or its choices. Without it the option is a switch. */
  readonly value?: string | readonly string[];
  /** Whether it may be given several times, to list values. */
  readonly isList?: boolean;
  readonly help: string;
}

export type Options = Readonly<Record<string, Option>>;

type ValueOf<O extends Option> = O extends { isList: true }
  ? readonly string[]
  : O extends { value: readonly (infer Choice)[] }
    ? Choice
    : O extends { value: string }
      ? string
      : "value" extends keyof O
        ? string | true | readonly string[]
        : true;

export type Values<O extends Options> = { readonly [Name in keyof O]?: ValueOf<O[Name]> };

/** The choice that the value spells, in any case, or is the beginning of: `warn` is `warning`. */
export function readChoice<T extends string>(flag: string, value: string, choices: readonly T[]): T {
  const [choice, rival] = choices.filter((choice) => choice.startsWith(value.toLowerCase()));
  if (choice !== undefined && rival === undefined) return choice;
  const suggestion = didYouMean(closestName(value, choices));
  throw new UsageError(`\`${flag}\` takes one of ${choices.join(", ")}, not \`${value}\`.${suggestion}`);
}

export function unknownOption(flag: string, names: readonly string[]): string {
  const name = flag.replace(/^-+/, "");
  const meant = closestName(name, names) ?? names.find((known) => known.includes(name) && name.length > 1);
  return `There is no option \`${flag}\`.${didYouMean(meant && `--${meant}`)}`;
}

function readValue(flag: string, option: Option, value: string | undefined, isInline = false): string | true {
  if (option.value === undefined) {
    if (value !== undefined) throw new UsageError(`\`${flag}\` takes no value.`);
    return true;
  }
  if (!value || (!isInline && value.startsWith("--"))) throw new UsageError(`\`${flag}\` needs a value.`);
  return typeof option.value === "string" ? value : readChoice(flag, value, option.value);
}

export function parseOptions(args: string[], given: Options): { values: Values<Options>; operands: string[] } {
  const options = new Map(Object.entries<Option>({ ...given, help: { help: "" } }));
  const withValue = [...options].filter(([, { value }]) => value !== undefined);
  const { tokens, positionals } = parseArgs({
    args,
    options: Object.fromEntries(withValue.map(([name]) => [name, { type: "string" }] as const)),
    strict: false,
    tokens: true,
  });
  const values: Record<string, string | true | string[]> = {};
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const name = token.rawName === "-h" ? "help" : token.name;
    const option = options.get(name);
    if (!option) throw new UsageError(unknownOption(args[token.index]?.split("=")[0] ?? name, [...options.keys()]));
    const value = readValue(token.rawName, option, token.value, token.inlineValue);
    const earlier = values[name];
    values[name] = option.isList && value !== true ? [...(Array.isArray(earlier) ? earlier : []), value] : value;
  }
  return { values, operands: positionals };
}

/** For a command that takes one operand at most. */
export function soleOperand([operand, surplus]: readonly string[]): string | undefined {
  if (surplus !== undefined) throw new UsageError(`The argument \`${surplus}\` is one too many.`);
  return operand;
}
