/** Finds, without parsing, a superset of the global paths that a valid file assigns or grows. */

import type { Dictionary } from "../config/value-types.ts";
import { assignmentTargets, bareCode, type Chain, chainAt, nextValueStart, TooUnusual } from "./bare-code.ts";
import { assignedKey, belowKey, computedKey, grownKey, metatableKey } from "./write-keys.ts";

/** A name with more possible meanings is summarised, which keeps the scan linear. */
const MAX_MEANINGS = 24;

/** Each table on the way to a name is a key of its own, so the keys of a long name would take quadratic space. */
const MAX_NAME_LENGTH = 400;

const NAME = "[A-Za-z_\\x80-\\uffff][\\w\\x80-\\uffff]*";
const LOCAL = `${NAME}(?:\\s*<\\s*\\w+\\s*>)?`;
// The scan runs cold, so the pattern itself passes over the commonest lines that are of no interest.
const PLAIN_FIELD = '(?:\\{|(?:["})]|=\\s*[\\w.]+)\\s*,)\\s*(?:\\w+|\\["\\])';
const PLAIN_LOCALS = "\\blocal\\s+\\w+(?:\\s*,\\s*\\w+)*";
const NO_ALIAS =
  '\\s+\\w+\\s*=\\s*(?:[{"#\\d-]|[\\w.:]+\\()|[\\w ,]{1,80}= [\\w.:]+\\([^()]*\\)\\s+(?:if|local|return)\\b';
const landmark = new RegExp(
  [
    `=(?<![=~<>]=)(?!=)(?<!(?:${PLAIN_FIELD}|${PLAIN_LOCALS})\\s*=)`,
    "\\blocal\\s+function\\b",
    `\\blocal\\b(?!${NO_ALIAS})\\s*(?:<\\s*\\w+\\s*>\\s*)?(${LOCAL}(?:\\s*,\\s*${LOCAL})*)\\s*(=)?`,
    `\\bfunction\\s+(${NAME})((?:\\s*[.:]\\s*${NAME})*)`,
    "\\bglobal\\b(?<![.:]global)\\s*(?!(?:then|do|end|and|or|local|if|else|return)\\b)[<*\\w]",
  ].join("|"),
  "g",
);
const functionValue = /[\s(]*function\b/y;
const declaration = new RegExp(
  `\\b(?:local(?=\\s+function\\s+(${NAME}))|(?:local|for)\\s+(${LOCAL}(?:\\s*,\\s*${LOCAL})*)|function\\b[\\s\\w.:]{0,200}\\(([^()]*))`,
  "g",
);

const isSummary = (meaning: string) => meaning.endsWith("*");

function extend(meaning: string, members: string): string {
  if (isSummary(meaning)) return meaning;
  if (meaning.length + members.length > MAX_NAME_LENGTH) throw new TooUnusual();
  return meaning === "" ? members.replace(/^(?:\._G\b)*\.?/, "") : meaning + members;
}

/** Scopes are ignored: a name may mean the global, or whatever a local of that name was bound to before. */
class WriteScanner {
  readonly keys = new Set<string>();
  /** Where each name is first assigned on its own. */
  readonly firstAssignments = new Map<string, number>();
  readonly code: string;
  /** A meaning is a global name, or a `belowKey` for anything under one. */
  private readonly meanings = new Map<string, string[]>([["_G", [""]]]);
  /** The last names of the functions that write into their first argument, and whether they can name the key. */
  private readonly tableFunctions = new Map([
    ["setmetatable", false],
    ["insert", false],
    ["rawset", true],
  ]);

  constructor(text: string, special: Dictionary<string>) {
    this.code = bareCode(text);
    for (const [name, role] of Object.entries(special)) {
      if (role === "_G") this.meanings.set(name, [""]);
      const lastName = /\w+$/.exec(name)?.[0];
      if (lastName && this.tableFunctions.has(role)) this.tableFunctions.set(lastName, true);
    }
    try {
      this.scanStatements();
      this.scanTableCalls();
      this.scanIndexFields();
    } catch (error) {
      if (!(error instanceof TooUnusual)) throw error;
      this.addComputed(belowKey(""));
      this.keys.add(metatableKey(""));
    }
  }

  private scanStatements(): void {
    const { code } = this;
    landmark.lastIndex = 0;
    for (let match = landmark.exec(code); match; match = landmark.exec(code)) {
      if (match[0] === "=") this.scanAssignment(match.index);
      else if (match[1] && match[2]) this.scanLocals(match[1], landmark.lastIndex);
      else if (match[3]) {
        const members = (match[4] ?? "").replace(/\s+/g, "").replace(":", ".");
        this.scanTarget({ root: match[3], members, next: "end" }, match.index, true);
      } else if (match[0][0] === "g") this.addComputed(belowKey(""));
    }
  }

  private scanAssignment(equals: number): void {
    const starts = assignmentTargets(this.code, equals);
    if (!starts) return;
    functionValue.lastIndex = equals + 1;
    const mayBeFunction = starts.length > 1 || functionValue.test(this.code);
    for (const start of starts) {
      const target = chainAt(this.code, start);
      if (target) this.scanTarget(target, start, mayBeFunction);
    }
  }

  private scanTarget(target: Chain, offset: number, mayBeFunction: boolean): void {
    const { root, members, next } = target;
    if (next === "call") return;
    if (next === "end" && members === "" && !this.firstAssignments.has(root)) this.firstAssignments.set(root, offset);
    // A local that is assigned is no alias.
    const names =
      next === "end" && members === "" && !this.meanings.get(root)?.includes("") ? [root] : this.namesOf(target);
    for (const name of names) {
      if (next === "end" && !isSummary(name)) this.addAssigned(name);
      else this.addComputed(name);
    }
    if (mayBeFunction && next === "end" && members !== "") {
      this.bind("self", this.namesOf({ root, members: members.slice(0, members.lastIndexOf(".")), next }));
    } else if (mayBeFunction && next === "literal") this.bind("self", names);
  }

  private scanLocals(list: string, firstValue: number): void {
    const names = list.split(",");
    const aliases: [string, string[]][] = [];
    for (let index = 0, start = firstValue; start >= 0; start = nextValueStart(this.code, start)) {
      const value = chainAt(this.code, start);
      if (value && value.next !== "computed" && value.next !== "call") {
        const name = (names[index] ?? "").replace(/<.*|\s/gs, "");
        aliases.push([name, this.namesOf(value)]);
        const setsKey = this.tableFunctions.get(value.members.slice(value.members.lastIndexOf(".") + 1) || value.root);
        if (setsKey !== undefined) this.tableFunctions.set(name, setsKey || this.tableFunctions.get(name) === true);
      }
      if (++index === names.length) break;
    }
    for (const [name, meanings] of aliases) this.bind(name, meanings);
  }

  private scanTableCalls(): void {
    if (this.tableFunctions.size > MAX_MEANINGS) throw new TooUnusual();
    const calls = new RegExp(`(${[...this.tableFunctions.keys()].join("|")})\\s*\\(`, "g");
    for (let match = calls.exec(this.code); match; match = calls.exec(this.code)) {
      if (match[1] !== "insert" && match[1] !== "rawset") {
        this.scanMetatableUse(calls.lastIndex);
        this.scanMetatableUse(nextValueStart(this.code, calls.lastIndex));
      }
      const table = chainAt(this.code, calls.lastIndex);
      if (!table || table.next === "computed") continue;
      const setsKey = this.tableFunctions.get(match[1] ?? "");
      for (const name of this.namesOf(setsKey ? { ...table, next: "literal" } : table)) this.addComputed(name);
    }
  }

  private scanIndexFields(): void {
    for (const match of this.code.matchAll(/__index\s*=/g)) this.scanMetatableUse(match.index + match[0].length);
  }

  private scanMetatableUse(start: number): void {
    const table = start < 0 ? undefined : chainAt(this.code, start);
    for (const name of table ? this.namesOf(table) : []) {
      this.keys.add(isSummary(name) ? name : metatableKey(name));
      if (isSummary(name)) this.keys.add(metatableKey(name.slice(0, -1)));
    }
  }

  private namesOf({ root, members, next }: Chain): string[] {
    const names = (this.meanings.get(root) ?? [root]).map((meaning) => extend(meaning, members));
    return next === "literal" ? names.map((name) => (isSummary(name) ? name : belowKey(name))) : names;
  }

  private bind(local: string, added: readonly string[]): void {
    let meanings = this.meanings.get(local) ?? [local];
    for (const meaning of added) if (!meanings.includes(meaning)) meanings.push(meaning);
    if (meanings.length > MAX_MEANINGS) {
      meanings = [...new Set(meanings.map((meaning) => belowKey(meaning.replace(/[.*].*/s, ""))))];
    }
    this.meanings.set(local, meanings.length > MAX_MEANINGS ? [belowKey("")] : meanings);
  }

  private addAssigned(name: string): void {
    this.keys.add(assignedKey(name));
    this.addGrown(name.slice(0, Math.max(name.lastIndexOf("."), 0)));
  }

  private addComputed(meaning: string): void {
    this.keys.add(computedKey(isSummary(meaning) ? meaning.slice(0, -1) : meaning));
    this.addGrown(meaning);
  }

  private addGrown(meaning: string): void {
    if (isSummary(meaning)) this.keys.add(meaning);
    let name = isSummary(meaning) ? meaning.slice(0, -1) : meaning;
    while (!this.keys.has(grownKey(name))) {
      this.keys.add(grownKey(name));
      name = name.slice(0, Math.max(name.lastIndexOf("."), 0));
    }
  }
}

export interface WriteScan {
  readonly keys: ReadonlySet<string>;
  /** The names that the file assigns before any local, parameter or loop variable has them. */
  readonly globalNames: ReadonlySet<string>;
}

export function scanWrites(text: string, special: Dictionary<string>): WriteScan {
  const scanner = new WriteScanner(text, special);
  return { keys: scanner.keys, globalNames: globalNamesIn(scanner) };
}

function globalNamesIn({ code, keys, firstAssignments }: WriteScanner): ReadonlySet<string> {
  const names = new Set<string>();
  for (const key of keys) if (!key.includes(".") && /^[^*+]+$/.test(key)) names.add(key);

  names.delete("self");
  names.delete("_ENV");
  for (const match of firstAssignments.size > 0 ? code.matchAll(declaration) : []) {
    if (names.size === 0) break;
    for (const name of (match[1] ?? match[2] ?? match[3] ?? "").split(/\W+/)) {
      if (match.index < (firstAssignments.get(name) ?? -1)) names.delete(name);
    }
  }
  return names;
}
