// A description follows a type with nothing in between, so some forms need a guess at which of the two a word is.
import { matchesAt } from "./chars.ts";
import type { DocScanner } from "./doc-scanner.ts";

const SCALAR_NAMES = "nil boolean number integer string int bool";
const OTHER_BUILT_IN_NAMES = "any unknown true false table function thread userdata lightuserdata self never void fun";

export const scalarNames: ReadonlySet<string> = new Set(SCALAR_NAMES.split(" "));
const builtInNames: ReadonlySet<string> = new Set(`${SCALAR_NAMES} ${OTHER_BUILT_IN_NAMES}`.split(" "));

/** Words that go on with a sentence, and that nobody names a type or a result. */
const connectives: ReadonlySet<string> = new Set(
  (
    "a an the or and but if when whether which where while with without otherwise else unless except not " +
    "is are it its this that these those as at by for in of on so also only may can will e.g i.e"
  ).split(" "),
);

/** Lower-case letters with nothing that a type could have after them. */
const PLAIN_WORD = /(?:[a-z]+(?![\w<[(|?*`-]|\.[\w.`])|e\.g|i\.e)/y;
const NEXT_WORD = /[ \t]+[A-Za-z`]/y;
const NEXT_TWO_WORDS = /[ \t]+[a-z]+[ \t]+[A-Za-z`]/y;
const OUTCOME = /(?:nil|true|false)[ \t]+(?:if|when|otherwise|on|for|unless|in|means)\b/y;

/** The next word, if it could as well be English as the name of a type. */
export function plainWord(d: DocScanner): string | undefined {
  const word = d.brackets === 0 ? d.match(PLAIN_WORD) : undefined;
  return word === undefined || builtInNames.has(word) || d.declaredNames.has(word) ? undefined : word;
}

/** Whether a plain word comes next, and another word after it. */
export function seesPhrase(d: DocScanner): boolean {
  const word = plainWord(d);
  return word !== undefined && isFollowedBy(d, word, NEXT_WORD);
}

/** Whether the next word links a sentence, as in `@return integer if found`. */
export function seesConnective(d: DocScanner): boolean {
  const word = plainWord(d);
  return (
    word !== undefined && connectives.has(word) && (word.includes(".") || isFollowedBy(d, word, /[ \t]+[^\s#@,-]/y))
  );
}

/**
 * Whether a sentence goes on after a comma. This takes more evidence than the other guesses, because `A, thing name`
 * is a correct list where `thing` is a class of another file.
 */
export function seesClause(d: DocScanner, followsName: boolean): boolean {
  if (d.brackets > 0) return false;
  if (d.match(OUTCOME) || seesConnective(d)) return true;
  const word = followsName ? plainWord(d) : undefined;
  return word !== undefined && isFollowedBy(d, word, NEXT_TWO_WORDS);
}

function isFollowedBy(d: DocScanner, word: string, pattern: RegExp): boolean {
  return matchesAt(pattern, d.text, d.position + word.length);
}
