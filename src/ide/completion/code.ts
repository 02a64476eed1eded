/** Completion in code, by the token before the word. */

import type { MemberExpression, Node, TableExpression } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import { childrenOf } from "../../syntax/navigate.ts";
import { hasOpaque, tableType } from "../../types/primitives.ts";
import { expectedChoices } from "../documentation/expected-values.ts";
import { codeEndBefore, holderOfToken } from "../signature-help/tokens.ts";
import { autoRequireItems } from "./auto-require.ts";
import { type Cursor, wordStart } from "./cursor.ts";
import { callbackItems } from "./functions.ts";
import { type Hole, holeAfter, holeInTable } from "./hole.ts";
import type { Completion, CompletionList } from "./item.ts";
import {
  continuationItems,
  labelItems,
  plainKeywordItems,
  statementKeywordItems,
  valueKeywordItems,
} from "./keywords.ts";
import { memberItems } from "./members.ts";
import { namedItems } from "./named-items.ts";
import { globalCandidates, globalNames, localCandidates, MAX_GLOBALS, visibleLocals } from "./names.ts";
import { parameterNameItems } from "./parameters.ts";
import { keyItems } from "./table-keys.ts";
import { suggestedCodeItems, valueItems } from "./values.ts";
import { textWordItems, usedMemberItems } from "./words.ts";

type Found = Omit<CompletionList, "span">;

/** An `owner` is the start of the name in `function a.b()`. */
type Place =
  "expression" | "statement" | "operator" | "owner" | "local" | "label" | "attribute" | "parameter" | "new name";

const wordsBeforeExpression = new Set(["and", "or", "not", "if", "elseif", "while", "until", "in", "return"]);
const wordsBeforeStatement = new Set(["do", "then", "else", "repeat", "break"]);

/** After this many letters, the few modules and words that still match are all in the list. */
const SETTLED_LENGTH = 3;

function whole(items: readonly Completion[]): Found {
  return { items, isIncomplete: false };
}

function namesInScope(cursor: Cursor, hole: Hole): Found {
  const { cx, typed } = cursor;
  const statement = hole.expression?.parent;
  const locals = visibleLocals(cursor).filter(({ binding }) => binding.parent !== statement);
  const hidden = new Set(locals.map(({ name }) => name));
  const globals = globalNames(cursor, hidden);
  const candidates = [...localCandidates(cursor, locals), ...globalCandidates(cursor, globals)];
  const items = [
    ...namedItems(cursor, candidates, hole.expected),
    ...autoRequireItems(cursor, new Set(candidates.map(({ name }) => name))),
  ];
  const words = cx.settings["completion.showWord"] === "Enable" ? textWordItems(cursor, items) : [];
  const awaitsMore = (cx.settings["completion.autoRequire"] || words.length > 0) && typed.length < SETTLED_LENGTH;
  return { items: [...items, ...words], isIncomplete: awaitsMore || globals.length > MAX_GLOBALS };
}

function expressionItems(cursor: Cursor, hole: Hole): Found {
  const { cx } = cursor;
  const { expected, expression, fieldStart } = hole;
  const keys = fieldStart ? keyItems(cursor, fieldStart) : [];
  // Where the table is known to have only named fields, nothing else can start one.
  if (keys.length > 0 && expected.length === 0) return whole(keys);
  const choices = expression && expected.length > 0 ? expectedChoices(cx, expression) : [];
  const made = [
    ...keys,
    ...valueItems(cursor, expected, () => choices),
    ...suggestedCodeItems(cx, choices),
    ...callbackItems(cx, expected),
  ];
  const isMade = ({ label }: Completion) => made.some((item) => (item.filter ?? item.label) === label);
  const names = namesInScope(cursor, hole);
  return { ...names, items: [...made, ...names.items, ...valueKeywordItems(cursor).filter((item) => !isMade(item))] };
}

function statementItems(cursor: Cursor): Found {
  const names = namesInScope(cursor, { expected: [] });
  return { ...names, items: [...names.items, ...statementKeywordItems(cursor)] };
}

function itemsAfterDot(cursor: Cursor, access: MemberExpression, dot: number): Completion[] {
  const { cx } = cursor;
  const items = memberItems(cursor, access, dot);
  const type = cx.typeOf(access.object);
  const use = cx.settings["completion.showWord"];
  const isVague = items.length === 0 && (hasOpaque(type) || type === tableType);
  if (use === "Enable") return [...items, ...textWordItems(cursor, items)];
  return use === "Fallback" && isVague ? usedMemberItems(cursor, access) : items;
}

/** The access whose `.` or `:` stands right before the word. */
export function accessBefore({ file: { tree, text }, start }: Cursor): MemberExpression | undefined {
  const end = codeEndBefore(tree, start);
  const holder = text[end - 1] === "." || text[end - 1] === ":" ? holderOfToken(tree, end) : undefined;
  return holder?.kind === Kind.Member ? holder : undefined;
}

function followsBinding({ tree }: Cursor["file"], offset: number): boolean {
  return holderOfToken(tree, codeEndBefore(tree, offset)).kind === Kind.Binding;
}

/** What the grammar has room for after the token that ends at `end` and lies in `last`. */
function placeAfter({ file, start, node }: Cursor, last: Node, end: number): Place {
  const { text, lines } = file;
  const word = last.kind === Kind.Member ? "" : text.slice(wordStart(file, end), end);
  const symbol = text[end - 1] ?? ";";
  const startsLine = lines.lineOf(end) < lines.lineOf(start);
  if (word === "goto") return "label";
  if (word === "local") return "local";
  if (word === "function")
    return last.kind === Kind.FunctionStatement || last.parent?.kind === Kind.FunctionStatement ? "owner" : "new name";
  if (wordsBeforeStatement.has(word) || (word === "return" && startsLine)) return "statement";
  if (wordsBeforeExpression.has(word)) return "expression";
  if (last.kind === Kind.Table && end < last.end) return "expression";
  if (symbol === ";" || (last.kind === Kind.Label && last.name !== "")) return "statement";
  if (last.kind === Kind.Function && end <= last.headerEnd) return symbol === ")" ? "statement" : "parameter";
  if (symbol === "<" && (last.kind === Kind.Local || last.kind === Kind.Binding) && followsBinding(file, end - 1))
    return "attribute";
  if (word === "for" || node.kind === Kind.Binding || last.kind === Kind.Label) return "new name";
  if (word === "" && !/[)\]}"']/.test(symbol) && last.kind !== Kind.Member && last.kind !== Kind.Vararg)
    return childrenOf(last).find((child) => child.start >= end)?.kind === Kind.Binding ? "new name" : "expression";
  return startsLine ? "statement" : "operator";
}

/** The constructor in which the word starts a field, although the comma before it is still lacking. */
function tableLackingComma({ node, start }: Cursor): TableExpression | undefined {
  const field = node.kind === Kind.TableField ? node : node.parent;
  const table = field?.kind === Kind.TableField && field.start === start ? field.parent : node;
  return table?.kind === Kind.Table && table.start < start ? table : undefined;
}

export function codeItems(cursor: Cursor): Found {
  const { file, start, node, typed } = cursor;
  const end = codeEndBefore(file.tree, start);
  const access = accessBefore(cursor);
  if (access) return whole(itemsAfterDot(cursor, access, end - 1));
  const last = holderOfToken(file.tree, end);
  if (/^\d/.test(typed) || node.kind === Kind.Number || (last.kind === Kind.Number && end === start)) return whole([]);
  switch (placeAfter(cursor, last, end)) {
    case "expression":
      return expressionItems(cursor, holeAfter(cursor, end));
    case "statement": {
      const table = tableLackingComma(cursor);
      return table ? expressionItems(cursor, holeInTable(cursor, table)) : statementItems(cursor);
    }
    case "operator":
      return whole(continuationItems(cursor, last));
    case "owner":
      return namesInScope({ ...cursor, hasSnippets: false }, { expected: [] });
    case "local":
      return whole(plainKeywordItems(cursor, ["function"]));
    case "label":
      return whole(labelItems(cursor));
    case "attribute":
      return whole(plainKeywordItems(cursor, ["const", "close"]));
    case "parameter":
      return whole(last.kind === Kind.Function ? parameterNameItems(cursor, last) : []);
    case "new name":
      return whole([]);
  }
}
