// biome-ignore-all lint/suspicious/noTemplateCurlyInString: these are the placeholders of snippets
import type { Node } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import type { Cursor } from "./cursor.ts";
import { type Completion, Rank } from "./item.ts";

/** A keyword, with the label and the text of each of its snippets. */
type Keyword = readonly [word: string, ...snippets: (readonly [label: string, snippet: string])[]];

const statementKeywords: readonly Keyword[] = [
  ["local", ["local function", "local function ${1:name}($2)\n\t$0\nend"]],
  ["if", ["if", "if $1 then\n\t$0\nend"]],
  ["return"],
  ["function", ["function", "function ${1:name}($2)\n\t$0\nend"]],
  [
    "for",
    ["for", "for ${1:i} = ${2:1}, $3 do\n\t$0\nend"],
    ["for ipairs", "for ${1:_}, ${2:value} in ipairs($3) do\n\t$0\nend"],
    ["for pairs", "for ${1:key}, ${2:value} in pairs($3) do\n\t$0\nend"],
  ],
  ["while", ["while", "while $1 do\n\t$0\nend"]],
  ["repeat", ["repeat", "repeat\n\t$0\nuntil $1"]],
  ["do", ["do", "do\n\t$0\nend"]],
];

const valueKeywords: readonly Keyword[] = [
  ["true"],
  ["false"],
  ["nil"],
  ["not"],
  ["function", ["function", "function($1)\n\t$0\nend"]],
];

const loops = new Set([Kind.While, Kind.Repeat, Kind.NumericFor, Kind.GenericFor]);

function itemsOf({ cx, hasSnippets }: Cursor, keywords: readonly Keyword[]): Completion[] {
  const use = hasSnippets ? cx.settings["completion.keywordSnippet"] : "Disable";
  return keywords.flatMap(([word, ...forms]) => {
    const plain: Completion = { label: word, kind: "keyword", rank: Rank.Keyword };
    if (use === "Disable") return [plain];
    const snippets = forms.map(([label, snippet]): Completion => ({ ...plain, label, kind: "snippet", snippet }));
    return use === "Replace" && forms.some(([label]) => label === word) ? snippets : [plain, ...snippets];
  });
}

/** The nodes round the cursor, up to its function. */
function surroundings(node: Node): Node[] {
  const nodes: Node[] = [];
  for (let at: Node | undefined = node; at; at = at.kind === Kind.Function ? undefined : at.parent) nodes.push(at);
  return nodes;
}

/** The keywords that end the block round the cursor or go on with its statement. */
function closers(node: Node): Keyword[] {
  const owner = surroundings(node).find(({ kind }) => kind === Kind.Block)?.parent;
  if (!owner || owner.kind === Kind.Chunk) return [];
  if (owner.kind === Kind.Repeat) return [["until"]];
  const continues = owner.kind === Kind.IfClause && owner.condition !== undefined;
  return continues ? [["end"], ["else"], ["elseif", ["elseif", "elseif $1 then\n\t$0"]]] : [["end"]];
}

export function statementKeywordItems(cursor: Cursor): Completion[] {
  const { node, file } = cursor;
  const { version } = file.tree.dialect;
  const jumps: Keyword[] = surroundings(node).some(({ kind }) => loops.has(kind)) ? [["break"]] : [];
  if (version !== "Lua 5.1") jumps.push(["goto"]);
  if (version === "Lua 5.5") jumps.push(["global"]);
  return itemsOf(cursor, [...closers(node), ...statementKeywords, ...jumps]);
}

export function valueKeywordItems(cursor: Cursor): Completion[] {
  return itemsOf(cursor, valueKeywords);
}

export function plainKeywordItems(cursor: Cursor, words: readonly string[]): Completion[] {
  return itemsOf(
    cursor,
    words.map((word) => [word]),
  );
}

/** After a whole expression on the same line; `last` is its last node. */
export function continuationItems(cursor: Cursor, last: Node): Completion[] {
  const header = surroundings(last).find(
    ({ kind }) => kind === Kind.Block || kind === Kind.IfClause || loops.has(kind),
  );
  if (last.kind === Kind.Binding) return plainKeywordItems(cursor, header?.kind === Kind.Block ? [] : ["in"]);
  const opener = header?.kind === Kind.IfClause ? "then" : header?.kind === Kind.Block ? undefined : "do";
  const endings = opener ? [opener] : closers(last).map(([word]) => word);
  return plainKeywordItems(cursor, [...endings, "and", "or"]);
}

/** The labels that a `goto` can reach. */
export function labelItems({ node }: Cursor): Completion[] {
  return surroundings(node)
    .flatMap((each) => (each.kind === Kind.Block ? each.statements : []))
    .flatMap((each) =>
      each.kind === Kind.Label && each.name ? { label: each.name, kind: "value", rank: Rank.Near } : [],
    );
}
