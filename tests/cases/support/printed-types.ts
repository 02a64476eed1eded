/** Compares types as text, the way a reader of a hover would. */

/** Cuts at each separator that stands outside all brackets and strings. */
function splitOutermost(text: string, separator: string): string[] {
  const parts: string[] = [];
  let start = 0;
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(/"[^"]*"|[^\w\s]/g)) {
    if ("([{<".includes(token)) depth++;
    else if (")]}>".includes(token)) depth--;
    else if (token === separator && depth === 0) {
      parts.push(text.slice(start, index));
      start = index + 1;
    }
  }
  return [...parts, text.slice(start)];
}

function membersOf(union: string): string[] {
  return splitOutermost(union, "|").flatMap((member) => {
    // The `?` at the end of a function type belongs to its result.
    if (member.endsWith("?") && !member.startsWith("fun")) return [...membersOf(member.slice(0, -1)), "nil"];
    const grouped = /^\((?!fun)(.*)\)$/.exec(member)?.[1];
    return grouped === undefined ? [member] : membersOf(grouped);
  });
}

/** One spelling for types that differ only in spacing, quotes, the order of a union or the way to say `nil`. */
export function normalType(printed: string): string {
  const members = membersOf(printed.replace(/\s/g, "").replace(/'/g, '"'));
  return [...new Set(members)].sort().join("|");
}

/** The `T` of a hover that opens with `local x: T` or `(field) A.x: T`, without the value or the fields after it. */
export function typeInHover(markdown: string): string | undefined {
  const header = /```\w*\n(.*?)\n?```/s.exec(markdown)?.[1];
  const parts = header?.match(/^(?:local |\([\w ]+\) )?[^\s:(?]+(?<optional>\?)?(?: <\w+>)?: (?<rest>.*)$/s)?.groups;
  if (!parts?.rest) return undefined;
  const [withFields = ""] = splitOutermost(parts.rest, "=");
  const type = withFields.replace(/(?<=[\w>?\])]) \{\n.*/s, "").trim();
  return parts.optional ? `${type}|nil` : type;
}
