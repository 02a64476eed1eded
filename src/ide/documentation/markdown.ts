function longestBacktickRun(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}

export function codeBlock(code: string, language = "lua"): string {
  const fence = "`".repeat(Math.max(3, longestBacktickRun(code) + 1));
  return `${fence}${language}\n${code}\n${fence}`;
}

export function inlineCode(code: string): string {
  const fence = "`".repeat(longestBacktickRun(code) + 1);
  const padding = fence.length > 1 ? " " : "";
  return `${fence}${padding}${code}${padding}${fence}`;
}

export function link(code: string, uri: string): string {
  return `[${inlineCode(code)}](${uri.replaceAll("(", "%28").replaceAll(")", "%29")})`;
}

export function paragraphs(texts: readonly (string | undefined)[]): string {
  return texts.filter(Boolean).join("\n\n");
}

/** An item of a list, with what is said about it and the items under it. */
export function listItem(head: string, description: string, children: readonly string[] = []): string {
  const separator = /^\s*(?:```|[-*\u2022] )/.test(description) ? "\n" : " — ";
  const text = [description ? head + separator + description : head, ...children].join("\n");
  return `- ${text.replace(/\n(?=.)/g, "\n  ")}`;
}

export function section(title: string, items: readonly string[]): string {
  return items.length > 0 ? `**${title}**\n${items.join("\n")}` : "";
}

/** For a client that shows no Markdown. */
export function plainText(markdown: string): string {
  return markdown
    .replace(/^`{3,}\w*$\n?/gm, "")
    .replace(/\[(`[^\]]*`)\]\(\S+\)/g, "$1")
    .replace(/^\*\*(.+?)\*\*/gm, "$1")
    .trimEnd();
}
