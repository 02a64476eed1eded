import { compileRegex } from "../../config/patterns.ts";
import { relativeTo } from "../../project/paths.ts";

export interface EditorConfig {
  /** Whether the files of the folders above do not apply. */
  readonly isRoot: boolean;
  /** Names and values are in lower case. */
  readonly properties: ReadonlyMap<string, string>;
}

const globParts: Readonly<Record<string, string>> = {
  "**/": "(?:.*/)?",
  "**": ".*",
  "*": "[^/]*",
  "?": "[^/]",
  "{": "(?:",
  "}": ")",
};

/** Unlike in most globs, `**` crosses folders wherever it stands, and `[**.lua]` is a common section. */
function sectionMatches(glob: string, relativePath: string): boolean {
  let braceDepth = 0;
  const source = glob.replace(/^\//, "").replace(/\*\*\/?|\[[^\]]+\]|\\?./g, (part) => {
    if (part === "{") braceDepth++;
    if (part === "}") braceDepth--;
    if (part === "," && braceDepth > 0) return "|";
    if (part.length > 2 && part[0] === "[") return part.replace("[!", "[^");
    return globParts[part] ?? part.slice(-1).replace(/\W/, "\\$&");
  });
  try {
    return compileRegex(`^${glob.includes("/") ? "" : "(?:.*/)?"}${source}$`).test(relativePath);
  } catch {
    return false;
  }
}

/** What the `.editorconfig` of a folder says about a file in or below it. */
export function parseEditorConfig(text: string, folder: string, path: string): EditorConfig {
  const properties = new Map<string, string>();
  let isRoot = false;
  let applies: boolean | undefined;
  for (const line of text.split(/[\r\n]+/).map((each) => each.trim())) {
    const equals = line.indexOf("=");
    if (line.startsWith("[") && line.endsWith("]")) {
      applies = sectionMatches(line.slice(1, -1), relativeTo(folder, path));
    } else if (equals > 0 && !/^[#;]/.test(line)) {
      const name = line.slice(0, equals).trim().toLowerCase();
      const value = line.slice(equals + 1).trim();
      if (applies) properties.set(name, value.toLowerCase());
      else if (applies === undefined && name === "root") isRoot = value.toLowerCase() === "true";
    }
  }
  return { isRoot, properties };
}
