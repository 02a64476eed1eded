/** What a project offers, as plain data that each format prints. Descriptions are Markdown. */
import type { Reach } from "../semantic/members/access.ts";
import type { Position } from "../syntax/line-index.ts";

export interface Definition {
  readonly form: "class" | "alias" | "enum" | "tag" | "constructor" | "global" | "field" | "index" | "method";
  /** From the root of the project. */
  readonly path: string;
  readonly start: Position;
  readonly end: Position;
}

/** A parameter, a result, or one of the values of an alias or an enum. */
export interface Item {
  readonly name: string | undefined;
  readonly type: string;
  readonly description: string;
  readonly choices: readonly Item[];
}

export interface Overload {
  /** `function name(a: T): R` */
  readonly header: string;
  readonly parameters: readonly Item[];
  readonly results: readonly Item[];
}

export interface Described {
  /** In full, as `Door:open` or `app.config.reload`. */
  readonly name: string;
  readonly description: string;
  /** What its `@deprecated` says, which may be nothing. */
  readonly deprecation: string | undefined;
  readonly definitions: readonly Definition[];
}

/** A field, a function or a global. */
export interface Value extends Described {
  readonly key: string;
  readonly type: string;
  readonly reach: Reach;
  readonly isAsync: boolean;
  /** Empty unless it is a function. */
  readonly overloads: readonly Overload[];
}

export interface Module extends Described {
  /** The class of what it returns, under which its members are listed. */
  readonly className: string | undefined;
  readonly members: readonly Value[];
}

export interface NamedType extends Described {
  readonly kind: "class" | "alias" | "enum";
  readonly typeParameters: readonly string[];
  /** The parents of a class, or what an alias stands for. */
  readonly bases: readonly string[];
  readonly choices: readonly Item[];
  readonly members: readonly Value[];
}

/** Each list is sorted by name; members stand in the order of their declarations. */
export interface Api {
  readonly root: string;
  readonly modules: readonly Module[];
  readonly types: readonly NamedType[];
  readonly globals: readonly Value[];
}

/** The same order on every machine, whatever its locale. */
export function byName<T extends { readonly name: string }>(items: readonly T[]): T[] {
  return items.toSorted((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
}
