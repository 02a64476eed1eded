import type { SyntaxTree } from "../syntax/ast.ts";
import type { BoundFile } from "./bound-file.ts";
import { newPath, recordEscapes, recordTableCall, recordWrite } from "./paths.ts";
import { noSpecialNames } from "./special.ts";
import { StatementBinder } from "./statement-binder.ts";
import { collectTypeDeclarations } from "./type-declarations.ts";

export function bind(tree: SyntaxTree, special: Readonly<Record<string, string>> = noSpecialNames): BoundFile {
  const binder = new StatementBinder(tree, Object.keys(special).length > 0 ? special : noSpecialNames);
  binder.bindChunk();
  const { typeDeclarations, fileTypes, typePrefixes, meta } = collectTypeDeclarations(tree);
  const file: BoundFile = {
    tree,
    locals: binder.scopes.all,
    localOf: binder.localOf,
    flowAt: binder.flowAt,
    functions: binder.functions,
    globalUses: binder.globalUses,
    globalReferences: binder.globalReferences,
    environments: binder.environments,
    globalDeclarations: binder.globalDeclarations,
    globals: newPath(undefined, "_G", ""),
    requires: binder.requires,
    requirePaths: new Map(),
    typeDeclarations,
    fileTypes,
    typePrefixes,
    meta,
    special: binder.special,
  };
  for (const target of binder.writes) recordWrite(file, target);
  for (const { call, name } of binder.tableCalls) recordTableCall(file, call, name);
  recordEscapes(file);
  return file;
}
