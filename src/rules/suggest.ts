/** Finds the name that was probably meant. */

/** The costs of edits. The slips that are most common count least. */
const editCost = 4;
const swapCost = 3;
const caseCost = 1;

/** A suggestion may differ from the name by one edit for every so many characters. */
const charactersPerEdit = 3;
/** Past this many edits even a long name is another name. */
const mostEdits = 3;
/** Names shorter than this are often one edit apart by design: `min` and `max`, `get` and `set`. */
const shortestNearMiss = 4;

/** The weighted edit distance, or infinity as soon as it is certain to pass `limit`. */
function distance(a: string, b: string, limit: number): number {
  if (Math.abs(a.length - b.length) * editCost > limit) return Number.POSITIVE_INFINITY;
  const lowerA = a.toLowerCase();
  const lowerB = b.toLowerCase();
  let beforeLast: number[] = [];
  let last = Array.from({ length: b.length + 1 }, (_, column) => column * editCost);
  for (let i = 0; i < a.length; i++) {
    const row = [(i + 1) * editCost];
    let least = Number.POSITIVE_INFINITY;
    for (let j = 0; j < b.length; j++) {
      const change = a[i] === b[j] ? 0 : lowerA[i] === lowerB[j] ? caseCost : editCost;
      let cost = Math.min((last[j] ?? 0) + change, (last[j + 1] ?? 0) + editCost, (row[j] ?? 0) + editCost);
      const isSwap = i > 0 && j > 0 && lowerA[i] === lowerB[j - 1] && lowerA[i - 1] === lowerB[j];
      if (isSwap) cost = Math.min(cost, (beforeLast[j - 1] ?? 0) + swapCost);
      row.push(cost);
      least = Math.min(least, cost);
    }
    // A swap reaches over one row at less than an edit's cost, hence the allowance.
    if (least > limit + editCost - swapCost) return Number.POSITIVE_INFINITY;
    beforeLast = last;
    last = row;
  }
  return last[b.length] ?? 0;
}

const UNDERSCORE = 95;
const LOWER_CASE_BIT = 32;

/** Whether the names differ in nothing but case and underscores. */
function isSameWord(a: string, b: string): boolean {
  for (let i = 0, j = 0, letters = 0; ; i++, j++, letters++) {
    while (a.charCodeAt(i) === UNDERSCORE) i++;
    while (b.charCodeAt(j) === UNDERSCORE) j++;
    if (i >= a.length || j >= b.length) return i >= a.length && j >= b.length && letters > 0;
    if ((a.charCodeAt(i) | LOWER_CASE_BIT) !== (b.charCodeAt(j) | LOWER_CASE_BIT)) return false;
  }
}

/** The candidate nearest to the name, if any is near. Of equally near ones the first in sorted order wins. */
export function closestName(name: string, candidates: Iterable<string>): string | undefined {
  let limit = Math.max(caseCost, Math.min(mostEdits, Math.floor(name.length / charactersPerEdit)) * editCost);
  let best: string | undefined;
  for (const candidate of candidates) {
    if (candidate === name) continue;
    const isRespelt = isSameWord(name, candidate);
    if (!isRespelt && candidate.length < charactersPerEdit) continue;
    const cost = isRespelt ? caseCost : distance(name, candidate, limit);
    if (cost > limit || (cost === limit && best !== undefined && best < candidate)) continue;
    best = candidate;
    limit = cost;
  }
  return best;
}

/** Like `closestName`, but the candidates are only gathered if a suggestion is looked for. */
export type Suggest = (name: string, candidates: () => Iterable<string>) => string | undefined;

/** A file with more unknown names lacks a library, and comparing each with every known name takes quadratic time. */
const MAX_SUGGESTIONS_PER_FILE = 200;

export function limitedSuggestions(): Suggest {
  let searches = 0;
  return (name, candidates) => (++searches > MAX_SUGGESTIONS_PER_FILE ? undefined : closestName(name, candidates()));
}

/** What is left of two names without the beginning and the end that they share. */
function differingParts(a: string, b: string): [string, string] {
  const shorter = Math.min(a.length, b.length);
  let head = 0;
  while (head < shorter && a[head] === b[head]) head++;
  let tail = 0;
  while (head + tail < shorter && a[a.length - 1 - tail] === b[b.length - 1 - tail]) tail++;
  return [a.slice(head, a.length - tail), b.slice(head, b.length - tail)];
}

function isPlural(word: string, singular: string): boolean {
  return word === `${singular}s` && !singular.endsWith("s");
}

/** Two letters swapped, one doubled, or one dropped from the middle: what names are hardly ever made to differ by. */
export function isFingerSlip(name: string, known: string): boolean {
  if (!mayBeOneEditApart(name, known)) return false;
  const [mine, theirs] = differingParts(name, known);
  if (/[^a-z]/i.test(mine + theirs)) return false;
  if (mine.length === 2) return theirs === `${mine[1]}${mine[0]}`;
  if (mine.length + theirs.length !== 1) return false;
  return mine === "" ? name[0] === known[0] && name.at(-1) === known.at(-1) : name.replace(mine + mine, mine) === known;
}

/** Turns most pairs down at a glance. */
function mayBeOneEditApart(a: string, b: string): boolean {
  return Math.abs(a.length - b.length) <= 1 && (a[0] === b[0] || a[a.length - 1] === b[b.length - 1]);
}

/**
 * Whether the name is so close to a known one that it is a slip rather than a name of its own. Pairs that programmers
 * make on purpose are not: `item` and `items`, `pos1` and `pos2`, `get_x` and `set_x`, `name` and `_name`.
 */
export function isNearMiss(name: string, known: string): boolean {
  const isRespelt = isSameWord(name, known);
  if (!isRespelt && !mayBeOneEditApart(name, known)) return false;
  if (name === known || isPlural(name, known) || isPlural(known, name)) return false;
  if (name.search(/[^_]/) !== known.search(/[^_]/)) return false;
  if (isRespelt) return true;
  const shorter = Math.min(name.length, known.length);
  if (shorter < shortestNearMiss) return shorter === shortestNearMiss - 1 && isFingerSlip(name, known);
  return isOneEditApart(name, known);
}

/** One letter added, dropped or replaced, or two swapped, other than in the pairs that are made on purpose. */
export function isOneEditApart(name: string, known: string): boolean {
  if (
    !mayBeOneEditApart(name, known) ||
    isPlural(name, known) ||
    isPlural(known, name) ||
    (name[0] !== known[0] && (name[0] === "_" || known[0] === "_"))
  )
    return false;
  const [mine, theirs] = differingParts(name, known);
  if (/^\d*$/.test(mine + theirs)) return false;
  if (name.replace(/[gs]et/gi, "") === known.replace(/[gs]et/gi, "") && mine.length === theirs.length) return false;
  if (mine.length <= 1 && theirs.length <= 1) return true;
  return mine.length === 2 && theirs === `${mine[1]}${mine[0]}`;
}

/** The sentence to append to a message, with its leading space; empty without a suggestion. */
export function didYouMean(suggestion: string | undefined): string {
  return suggestion === undefined ? "" : ` Did you mean \`${suggestion}\`?`;
}
