import type { Binding, Expression, MemberExpression, NameExpression } from "./ast.ts";
import { Kind } from "./kind.ts";
import type { Parser } from "./parser.ts";
import { isKeywordToken, Token } from "./tokens.ts";

/** Gives "" and takes no token where a name is lacking. */
export function parseName(p: Parser, code: "miss-name" | "miss-field" | "miss-method" = "miss-name"): string {
  if (p.token !== Token.Name) {
    if (!isKeywordMeantAsName(p)) {
      p.missing(code, code === "miss-name" ? "a name" : `a ${code === "miss-field" ? "field" : "method"} name`);
      return "";
    }
    p.fault("keyword", `\`${p.value}\` is a keyword and cannot be a name.`);
  }
  const name = p.value;
  p.next();
  return name;
}

/** Tells `a.end` and `local end = 1` from the half-typed `if a. then`. */
function isKeywordMeantAsName(p: Parser): boolean {
  if (!isKeywordToken(p.token) || p.startsLine || !p.text.startsWith(p.value, p.start)) return false;
  if (p.start === p.previousEnd) return true;
  const next = p.peek();
  return next === Token.Assign || (next === Token.Comma && p.token !== Token.End);
}

export function parseNameExpression(p: Parser): NameExpression {
  const name = parseName(p);
  const end = p.previousEnd;
  return p.leaf({
    kind: Kind.Name,
    id: p.nextId,
    tree: p.tree,
    parent: undefined,
    start: end - name.length,
    end,
    name,
  });
}

/** Adds a member that ends with the previous token. */
export function addMember(
  p: Parser,
  object: Expression,
  name: string,
  isMethod: boolean,
  isSafe: boolean,
): MemberExpression {
  return p.add(p.mark() - 1, {
    kind: Kind.Member,
    id: p.nextId,
    tree: p.tree,
    parent: undefined,
    start: object.start,
    end: p.previousEnd,
    object,
    name,
    isMethod,
    isSafe,
  });
}

export function addBinding(
  p: Parser,
  name: string,
  start: number,
  end: number,
  attribute?: Binding["attribute"],
): Binding {
  const binding = p.leaf<Binding>({
    kind: Kind.Binding,
    id: p.nextId,
    tree: p.tree,
    parent: undefined,
    start,
    end,
    doc: undefined,
    name,
    attribute,
  });
  if (end > start) p.anchors.push(binding);
  return binding;
}

export function parseBinding(p: Parser): Binding {
  const name = parseName(p);
  return addBinding(p, name, p.previousEnd - name.length, p.previousEnd);
}
