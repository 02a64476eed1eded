import type { Binding, CallExpression, Expression, TableExpression } from "../syntax/ast.ts";
import { Kind } from "../syntax/kind.ts";
import { appended, none } from "../syntax/lists.ts";
import {
  accessKey,
  assignmentOf,
  enclosingFunction,
  findTag,
  type Key,
  literalValue,
  targetOf,
  unparenthesized,
} from "../syntax/queries.ts";
import type { BoundFile, Local, Path, Write } from "./bound-file.ts";
import { builtinName } from "./special.ts";

/** Real tables are not nested deeper, and the bound keeps chains of members linear. */
const MAX_PATH_LENGTH = 16;

/** These only read the tables that they are given. */
const readingFunctions = new Set(["pairs", "ipairs", "next", "type", "print", "tostring", "rawget", "table.concat"]);

export function newPath(parent: Path | undefined, key: Key, globalName: string | undefined): Path {
  return {
    parent,
    key,
    globalName,
    children: undefined,
    writes: none,
    computedWrites: none,
    metatableCalls: none,
    aliases: none,
    instances: none,
    escapes: false,
  };
}

export function childGlobalName(owner: string, key: Key): string {
  return owner === "" ? String(key) : `${owner}.${key}`;
}

function childPath(parent: Path, key: Key): Path {
  if (parent.globalName === "" && key === "_G") return parent;
  parent.children ??= new Map();
  let child = parent.children.get(key);
  if (!child) {
    child = newPath(parent, key, parent.globalName === undefined ? undefined : childGlobalName(parent.globalName, key));
    parent.children.set(key, child);
  }
  return child;
}

/** The name in `require("name")`. */
export function requiredName(file: BoundFile, call: CallExpression): string | undefined {
  const first = call.args[0];
  return first?.kind === Kind.String && builtinName(file, call) === "require" ? first.value : undefined;
}

function isAnnotated(binding: Binding): boolean {
  const doc = assignmentOf(binding)?.doc;
  return binding.doc !== undefined || findTag(doc, Kind.TypeTag) !== undefined || declaresClass(binding);
}

function declaresClass(target: Expression | Binding): boolean {
  return findTag(assignmentOf(target)?.doc, Kind.ClassTag) !== undefined;
}

export function initialValue(local: Local): Expression | undefined {
  const assignment = assignmentOf(local.binding);
  return assignment?.values[assignment.index];
}

/** The `a.b` of `function a.b:c()`, or of `a.b.c = function(self)`. */
export function selfOwner(local: Local): Expression | undefined {
  const { func } = local;
  if (func.kind !== Kind.Function || local.name !== "self" || (func.self ?? func.parameters[0]) !== local.binding) {
    return undefined;
  }
  const target = targetOf(func);
  return target?.kind === Kind.Member ? target.object : undefined;
}

/** The expression that the local is only another name for. */
export function aliasedBy(local: Local): Expression | undefined {
  const owner = selfOwner(local);
  if (owner) return owner;
  return local.kind === "local" && local.writes.length === 0 && !isAnnotated(local.binding)
    ? initialValue(local)
    : undefined;
}

export function pathOfLocal(file: BoundFile, local: Local, length = 0): Path {
  if (!local.path) {
    const aliased = aliasedBy(local);
    local.path = (aliased && pathOf(file, aliased, length + 1)) ?? newPath(undefined, local.name, undefined);
  }
  return local.path;
}

/** The path that an expression or a local's name denotes. Paths that nothing writes are made on demand. */
export function pathOf(file: BoundFile, expression: Expression | Binding, length = 0): Path | undefined {
  if (length > MAX_PATH_LENGTH) return undefined;
  switch (expression.kind) {
    case Kind.Binding:
    case Kind.Name: {
      const local = file.localOf[expression.id];
      if (local) return pathOfLocal(file, local, length);
      if (expression.kind === Kind.Binding || file.environments.has(expression)) return undefined;
      return childPath(file.globals, file.special[expression.name] === "_G" ? "_G" : expression.name);
    }
    case Kind.Paren:
      return pathOf(file, expression.inner, length);
    case Kind.Member:
    case Kind.Index: {
      const key = accessKey(expression);
      if (key === undefined || key === "") return undefined;
      const owner = pathOf(file, expression.object, length + 1);
      return owner && childPath(owner, key);
    }
    case Kind.Call: {
      const name = requiredName(file, expression);
      if (name === undefined) return undefined;
      const path = file.requirePaths.get(name) ?? newPath(undefined, name, undefined);
      file.requirePaths.set(name, path);
      return path;
    }
    default:
      return undefined;
  }
}

/** Whether anything is written into the table at this path, at any depth. */
export function isGrown(path: Path): boolean {
  if (path.computedWrites.length > 0 || path.metatableCalls.length > 0) return true;
  if (path.children) for (const child of path.children.values()) if (child.writes.length || isGrown(child)) return true;
  return false;
}

export function recordWrite(file: BoundFile, target: Exclude<Write, CallExpression>): void {
  const path = pathOf(file, target);
  if (path) {
    path.writes = appended(path.writes, target);
    const assignment = assignmentOf(target);
    const value = assignment?.values[assignment.index];
    const stored = value && isNamedTable(file, value) ? pathOf(file, value) : undefined;
    if (stored) stored.aliases = appended(stored.aliases, path);
  } else if (target.kind === Kind.Index) {
    const table = pathOf(file, target.object);
    if (table) table.computedWrites = appended(table.computedWrites, target);
  }
}

function isNamedTable(file: BoundFile, value: Expression): boolean {
  if (value.kind === Kind.Call) return requiredName(file, value) !== undefined;
  const local = value.kind === Kind.Name ? file.localOf[value.id] : undefined;
  return local?.kind === "local" && local.func.kind === Kind.Chunk;
}

/** Records what a call of `setmetatable`, `rawset` or `table.insert` does to its first argument. */
export function recordTableCall(file: BoundFile, call: CallExpression, name: string): void {
  const [table, second] = call.args;
  if (!table || !second) return;
  const path = pathOf(file, table);
  const key = name === "rawset" ? literalValue(second) : undefined;
  if (name === "setmetatable") {
    if (path) path.metatableCalls = appended(path.metatableCalls, call);
    recordInstance(file, call, table, second);
  } else if (path && key !== undefined) {
    const child = childPath(path, key);
    child.writes = appended(child.writes, call);
  } else if (path) path.computedWrites = appended(path.computedWrites, call);
}

/** The constructor in `{}` or `given or {}`. */
function constructorIn(value: Expression | undefined): TableExpression | undefined {
  const inner = value?.kind === Kind.Binary && value.operator === "or" ? value.right : value;
  return inner?.kind === Kind.Table ? inner : undefined;
}

/** The `C` of `{ __index = C }`, written in place or kept in a local. */
function prototypeIn(file: BoundFile, metatable: Expression): Expression | undefined {
  const local = metatable.kind === Kind.Name ? file.localOf[metatable.id] : undefined;
  const table = local ? initialValue(local) : metatable;
  const index = table?.kind === Kind.Table ? table.fields.find((field) => field.name === "__index")?.value : undefined;
  return local && index && !pathOf(file, index) ? undefined : index;
}

/** At the top level the same call makes a subclass, whose members are its own. */
function recordInstance(file: BoundFile, call: CallExpression, table: Expression, metatable: Expression): void {
  if (enclosingFunction(call).kind === Kind.Chunk) return;
  const prototype = pathOf(file, prototypeIn(file, metatable) ?? metatable);
  if (!prototype) return;
  const local = table.kind === Kind.Name ? file.localOf[table.id] : undefined;
  if (local && selfOwner(local)) return;
  const variable = local?.binding ?? targetOf(call);
  if (variable && variable.kind !== Kind.TableField && declaresClass(variable)) return;
  prototype.instances = appended(prototype.instances, {
    metatable,
    literal: constructorIn(local ? initialValue(local) : table),
    path: variable?.kind === Kind.Binding || variable?.kind === Kind.Name ? pathOf(file, variable) : undefined,
  });
}

function isHandedOver(file: BoundFile, use: Expression): boolean {
  const { parent } = use;
  switch (parent?.kind) {
    case Kind.Paren:
      return isHandedOver(file, parent);
    case Kind.Member:
    case Kind.Index:
    case Kind.Unary:
    case Kind.IfClause:
    case Kind.ExpressionStatement:
      return false;
    case Kind.Call:
      return parent.callee !== use && !readingFunctions.has(builtinName(file, parent) ?? "");
    case Kind.Return:
      return enclosingFunction(parent).kind !== Kind.Chunk;
    case Kind.Local: {
      const binding = targetOf(use);
      const local = binding && file.localOf[binding.id];
      return local !== undefined && aliasedBy(local) === undefined;
    }
    default:
      return true;
  }
}

/** Only the table of a module can be closed, so only those that may be one are examined. */
export function recordEscapes(file: BoundFile): void {
  const mark = (use: Expression): void => {
    const path = isHandedOver(file, use) ? pathOf(file, use) : undefined;
    if (path) path.escapes = true;
  };
  for (const { call } of file.requires) mark(call);
  for (const local of file.locals) {
    const value = selfOwner(local) ?? initialValue(local);
    const inner = value && unparenthesized(value);
    const mayBeModule =
      inner?.kind === Kind.Name ||
      (inner?.kind === Kind.Table && local.func.kind === Kind.Chunk) ||
      (inner?.kind === Kind.Call && requiredName(file, inner) !== undefined);
    if (mayBeModule) local.reads.forEach(mark);
  }
}
