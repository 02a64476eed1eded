import type { Node } from "../../src/syntax/ast.ts";
import type { Declarations } from "./declarations.ts";
import type { Fault } from "./fault.ts";

/** What the finders of sites may know. */
export interface Surroundings {
  readonly declarations: Declarations;
  /** Every word of the project and its libraries. */
  readonly words: ReadonlySet<string>;
  /** A seeded choice, which is the same for the same node. */
  choose<T>(node: Node, choices: readonly T[]): T | undefined;
}

/** Without a territory of its own, a fault has the function or file round it. */
export type Site = Pick<Fault, "kind" | "edit" | "places"> & Partial<Pick<Fault, "territory">>;

/** Gives the fault that can be planted at the node, if any. */
export type SiteFinder = (node: Node, surroundings: Surroundings) => Site | undefined;
