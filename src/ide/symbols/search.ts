/** Finds the occurrences of a name. Only nodes that spell it are evaluated. */
import { byPath } from "../../project/paths.ts";
import type { SourceFile } from "../../project/program.ts";
import { type Context, fileOf } from "../../semantic/context.ts";
import type { Node } from "../../syntax/ast.ts";
import { Kind } from "../../syntax/kind.ts";
import type { FileSpan } from "./file-span.ts";
import { declarersOf, identitiesOf } from "./identity.ts";
import { loadedModule } from "./string-names.ts";
import type { NamedSymbol, Occurrence } from "./symbol.ts";
import { occurrencesOf } from "./symbol-at.ts";

export interface Found extends Occurrence, FileSpan {}

/** The name or path that a node spells. */
function spelledText(node: Node): string | undefined {
  if (node.kind === Kind.String || node.kind === Kind.LiteralType) return String(node.value);
  const name = "name" in node ? node.name : undefined;
  return typeof name === "object" ? ("text" in name ? name.text : undefined) : name;
}

type Sought = Pick<NamedSymbol, "kind" | "name">;

function maySpell(cx: Context, node: Node, { kind, name }: Sought): boolean {
  if (kind === "module")
    return node.kind === Kind.ModuleTag || (node.kind === Kind.String && loadedModule(cx, node) !== undefined);
  const text = spelledText(node);
  if (!text) return false;
  const isAnnotation = node.id > node.tree.root.id;
  if (kind !== "type") return isAnnotation ? text.includes(name) : text === name;
  // A namespace or a backtick generic may supply a part of a type's name.
  return isAnnotation ? text.includes(lastWord(name)) : node.kind === Kind.String && name.includes(text);
}

function lastWord(name: string): string {
  return name.slice(name.lastIndexOf(".") + 1);
}

/** The occurrences of all symbols of this kind and name, in source order; of modules, those of any name. */
export function occurrencesNamed(cx: Context, file: SourceFile, sought: Sought): Found[] {
  const isSought = ({ symbol }: Occurrence) =>
    symbol.kind === sought.kind && (symbol.kind === "module" || symbol.name === sought.name);
  return file.tree.nodes
    .filter((node) => maySpell(cx, node, sought))
    .flatMap((node) => occurrencesOf(cx, node).filter(isSought))
    .map((found) => ({ ...found, file }))
    .sort((left, right) => left.start - right.start);
}

function isFileLocal(symbol: NamedSymbol): boolean {
  if (symbol.kind === "typeParameter") return symbol.parameter.parent?.kind !== Kind.ClassTag;
  return symbol.kind === "local" || symbol.kind === "label";
}

/** The files that declare a name or may use it. A library does not know what the workspace declares. */
export function filesNaming(cx: Context, name: string, declarers: readonly Node[]): SourceFile[] {
  const declaring = declarers.map((declarer) => fileOf(cx, declarer));
  const isOfLibrary = declaring.some(({ origin }) => origin !== "workspace");
  const using = cx.program
    .filesMentioning(lastWord(name))
    .filter(({ origin }) => isOfLibrary || origin === "workspace");
  return [...new Set([...declaring, ...using])];
}

/** The files in which the symbol may occur, by path. */
export function filesToSearch(cx: Context, { node, symbol }: Occurrence): SourceFile[] {
  const home = fileOf(cx, node);
  if (isFileLocal(symbol)) return [home];
  const files = new Set([home, ...filesNaming(cx, symbol.name, declarersOf(cx, symbol))]);
  // These may be spelled in other ways.
  if (symbol.kind === "module" || symbol.kind === "type")
    for (const file of cx.program.workspaceFiles()) files.add(file);
  return [...files].sort(byPath);
}

/** The occurrences of the same thing in these files. */
export function occurrencesLike(cx: Context, origin: Occurrence, files = filesToSearch(cx, origin)): Found[] {
  const identities = new Set(identitiesOf(cx, origin));
  return files
    .flatMap((file) => occurrencesNamed(cx, file, origin.symbol))
    .filter((found) => identitiesOf(cx, found).some((identity) => identities.has(identity)));
}
