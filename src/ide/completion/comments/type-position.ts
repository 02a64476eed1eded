const visibility = "(?:(?:public|protected|private|package)\\s+)?";

/** What stands between the start of a comment's text and its first type. */
const heads = [
  /^@(?:type|return|return_overload|overload|vararg|as)\s+/,
  /^@(?:param|cast|return_cast)\s+[^\s?]+\s*\??\s+/,
  new RegExp(`^@field\\s+${visibility}(?:\\[.*?\\]|(?!(?:public|protected|private|package)\\s+$)[^\\s[]+)\\??\\s+`),
  new RegExp(`^@field\\s+${visibility}(?=\\[)`),
  /^@alias\s+(?:\(.*?\)\s*)?[^\s<(]+(?:<.*?>)?\s+/,
  /^@(?:class|interface|enum)\s+(?:\(.*?\)\s*)?[^\s:<]+(?:<.*?>)?\s*:/,
  /^@generic\s.*(?::|=|\sextends\s)/,
  /^@operator\s+\w+(?:(?=\()|\s*:)/,
  /^\|[>+]?/,
];

const operatorWords = new Set(["keyof", "extends", "and", "or", "in", "async", "else", "then", "if"]);

/** Whether the text is the start of a type, or of a list of them, that goes on with a type's name. */
function awaitsType(text: string): boolean {
  // In a function's or a table's brackets, a name comes before each type.
  const brackets: { hasNames: boolean }[] = [];
  let state: "type" | "name" | "operator" = "type";
  let previous = "";
  for (const [token] of text.matchAll(/"[^"]*"?|'[^']*'?|`[^`]*`?|[\w.]+|\S/g)) {
    if (token === "#" || token === "@" || /^(["'`])(?!.*\1$)/.test(token)) return false;
    if ("([{<".includes(token)) {
      brackets.push({ hasNames: token === "{" || (token === "(" && (previous === "fun" || previous === ">")) });
      state = brackets.at(-1)?.hasNames ? "name" : "type";
    } else if (")]}>".includes(token)) {
      brackets.pop();
      state = "operator";
    } else if (token === ",") state = brackets.at(-1)?.hasNames ? "name" : "type";
    else if ("|&:+-".includes(token) || operatorWords.has(token)) state = "type";
    else if (token !== "?" && state === "operator" && brackets.length === 0 && !mayBeNamed(text)) return false;
    else state = "operator";
    previous = token;
  }
  return state === "type";
}

/** `@return integer count, ` goes on with a type. */
function mayBeNamed(text: string): boolean {
  return /^(?:[^\s,]+(?: \w+)?,\s*)+$/.test(text);
}

/** Whether a type's name may follow `head`, the text of a comment from its `@` or `|` to the word being typed. */
export function isTypePosition(head: string): boolean {
  const found = heads.map((pattern) => pattern.exec(head)).find(Boolean);
  return found ? awaitsType(head.slice(found[0].length)) : false;
}
