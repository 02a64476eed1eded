import type { Path } from "../../binder/bound-file.ts";
import { pathOf } from "../../binder/paths.ts";
import type { SourceFile } from "../../project/program.ts";
import type { Context } from "../../semantic/context.ts";
import { Kind } from "../../syntax/kind.ts";
import { symbolAt } from "../symbols/symbol-at.ts";

/** A module's members go by its name, as in `require("vim.lsp").start`. */
function nameOfPath(file: SourceFile, path: Path | undefined): string | undefined {
  if (!path || path.globalName !== undefined) return path?.globalName;
  if (!path.parent) return file.bound.requirePaths.get(String(path.key)) === path ? String(path.key) : undefined;
  const owner = nameOfPath(file, path.parent);
  return owner && `${owner}.${path.key}`;
}

/** The dotted name by which all code knows what stands at an offset, also where a local is another name for it. */
export function qualifiedName(cx: Context, file: SourceFile, offset: number): string | undefined {
  const name = symbolAt(cx, file, offset);
  if (!name) return undefined;
  const { node, symbol } = name;
  if (symbol.kind === "type") return symbol.type.name;
  if (symbol.kind === "module") return symbol.name;
  const access = node.kind === Kind.String ? node.parent : node;
  const isPath =
    access?.kind === Kind.Name ||
    access?.kind === Kind.Member ||
    access?.kind === Kind.Index ||
    access?.kind === Kind.Binding;
  const spelled = isPath ? nameOfPath(file, pathOf(file.bound, access)) : undefined;
  const [member] = symbol.kind === "member" ? symbol.members : [];
  return spelled || member?.place?.globalNames[0] || (member?.owner && `${member.owner.name}.${member.key}`);
}
