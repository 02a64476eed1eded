import type { SourceFile } from "../../project/program.ts";
import { docOf } from "../../semantic/members/declarations.ts";
import { Kind } from "../../syntax/kind.ts";
import { describeDoc } from "../../syntax/prose.ts";
import type { Linker } from "./links.ts";
import { link, paragraphs } from "./markdown.ts";

/** What the comments say about the value that the file returns. */
export function moduleSummary({ bound, tree }: SourceFile): string {
  const statement = bound.functions.get(tree.root)?.returns.at(-1);
  const [value] = statement?.values ?? [];
  const local = value?.kind === Kind.Name ? bound.localOf[value.id] : undefined;
  return describeDoc(statement?.doc) || describeDoc(local && docOf(local.binding));
}

/** Where a module is, and what it says of itself. */
export function describeModuleFiles(files: readonly SourceFile[], linkTo: Linker): string {
  const shortPath = ({ path, root }: SourceFile) => (path.startsWith(`${root}/`) ? path.slice(root.length + 1) : path);
  const links = files.map((file) => link(shortPath(file), linkTo(file, 0)));
  return paragraphs([links.join(", "), files[0] && moduleSummary(files[0])]);
}
