/** Matchers for the two pattern languages of paths: that of `.gitignore`, and globs. */
import ignore from "ignore";
import picomatch from "picomatch";
import { checkPathPattern, compileValid } from "../config/patterns.ts";

/** Given a relative path, with a closing slash for a folder: true to leave it out, false to take it in after all. */
export type PathFilter = (path: string) => boolean | undefined;

/** Most patterns are a plain name, and comparing names spares compiling them at every start. */
const plainName = /^[\w.@+-]+$/;

const lastName = (path: string) => path.slice(path.lastIndexOf("/", path.length - 2) + 1).replace("/", "");

function harmless(patterns: readonly string[]): string[] {
  return compileValid(patterns, (pattern) => {
    checkPathPattern(pattern);
    return pattern;
  });
}

export function gitignoreFilter(patterns: readonly string[]): PathFilter {
  if (patterns.every((pattern) => plainName.test(pattern)))
    return (path) => patterns.includes(lastName(path)) || undefined;
  const newRules = () => ignore({ ignorecase: false, allowRelativePaths: true });
  const usable = compileValid(harmless(patterns), (pattern) => {
    // A faulty range throws at the first test; git skips such a line.
    if (pattern.includes("[")) newRules().add(pattern).test("a");
    return pattern;
  });
  const rules = newRules().add(usable);
  return (path) => {
    const { ignored, unignored } = rules.test(path);
    return ignored || (unignored ? false : undefined);
  };
}

/** With `anyFolder`, a glob that has no slash is matched against the last name. */
export function globFilter(globs: readonly string[], anyFolder: boolean): (path: string) => boolean {
  const matchers = compileValid(harmless(globs), (glob) => {
    const name = glob.slice(3);
    if (glob.startsWith("**/") && plainName.test(name)) return (path: string) => lastName(path) === name;
    // picomatch would read these characters as parts of a regular expression.
    const escaped = glob.replace(/^\.?\//, "").replace(/\\.|[()+|]/g, (part) => (part.length > 1 ? part : `[${part}]`));
    return picomatch(escaped, {
      dot: true,
      noextglob: true,
      nonegate: true,
      posix: true,
      basename: anyFolder && !glob.includes("/"),
    });
  });
  return (path) => matchers.some((matches) => matches(path));
}
