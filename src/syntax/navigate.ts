import type { Node, Span, SyntaxTree } from "./ast.ts";
import { Kind } from "./kind.ts";
import { firstIndexWhere } from "./sorted.ts";

/** In source order. Comments are not children of Lua nodes: the way to annotations is `tree.docBlocks`. */
export function childrenOf(node: Node): Node[] {
  return partsOf(node)
    .flat()
    .filter((part) => part !== undefined);
}

function partsOf(node: Node): readonly (Node | readonly (Node | undefined)[] | undefined)[] {
  switch (node.kind) {
    case Kind.Member:
      return [node.object];
    case Kind.Index:
    case Kind.IndexedType:
      return [node.object, node.key];
    case Kind.Call:
      return [node.callee, node.args];
    case Kind.Paren:
      return [node.inner];
    case Kind.Function:
      return [node.self, node.parameters, node.vararg, node.body];
    case Kind.Table:
    case Kind.TableType:
      return node.fields;
    case Kind.TableField:
      return [node.key, node.value];
    case Kind.Unary:
      return [node.operand];
    case Kind.Binary:
      return [node.left, node.right];
    case Kind.Ternary:
      return [node.condition, node.whenTrue, node.whenFalse];
    case Kind.Block:
      return node.statements;
    case Kind.Chunk:
    case Kind.Do:
      return [node.body];
    case Kind.Local:
      return [node.names, node.values];
    case Kind.LocalFunction:
      return [node.name, node.func];
    case Kind.Global:
    case Kind.Assign:
      return [node.targets, node.values];
    case Kind.FunctionStatement:
      return [node.target, node.func];
    case Kind.ExpressionStatement:
      return [node.expression];
    case Kind.While:
    case Kind.IfClause:
      return [node.condition, node.body];
    case Kind.Repeat:
      return [node.body, node.condition];
    case Kind.If:
      return node.clauses;
    case Kind.NumericFor:
      return [node.name, node.from, node.to, node.step, node.body];
    case Kind.GenericFor:
      return [node.names, node.values, node.body];
    case Kind.Return:
      return node.values;

    case Kind.NamedType:
      return node.args;
    case Kind.UnionType:
    case Kind.IntersectionType:
      return node.members;
    case Kind.ArrayType:
      return [node.element];
    case Kind.TupleType:
      return node.elements;
    case Kind.FunctionType:
      return [node.typeParameters, node.parameters, node.results];
    case Kind.MappedType:
      return [node.parameter, node.keys, node.rename, node.value];
    case Kind.ConditionalType:
      return [node.subject, node.pattern, node.whenTrue, node.whenFalse];
    case Kind.InferType:
      return [node.parameter];
    case Kind.TypeParameter:
      return [node.bound, node.default];
    case Kind.TypeField:
    case Kind.FieldTag:
      return [node.key, node.type];
    case Kind.OptionalType:
    case Kind.RequiredType:
    case Kind.SpreadType:
    case Kind.KeyofType:
    case Kind.Slot:
    case Kind.ParamTag:
    case Kind.OverloadTag:
    case Kind.AsTag:
      return [node.type];

    case Kind.DocBlock:
      return node.tags
        .flatMap((tag) => (tag.kind === Kind.FieldTag ? [...tag.modifiers, tag] : tag))
        .sort((a, b) => a.start - b.start);
    case Kind.ClassTag:
      return [node.typeParameters, node.parents];
    case Kind.AliasTag:
      return [node.typeParameters, node.type];
    case Kind.EnumTag:
      return [node.base];
    case Kind.TypeTag:
    case Kind.TypeArgumentsTag:
      return node.types;
    case Kind.ReturnTag:
    case Kind.ReturnOverloadTag:
      return node.results;
    case Kind.ReturnCastTag:
      return [node.whenTrue.type, node.whenFalse?.type];
    case Kind.GenericTag:
      return node.typeParameters;
    case Kind.OperatorTag:
      return [node.operands, node.result];
    case Kind.CastTag:
      return node.steps.map((step) => step.type);
    default:
      return [];
  }
}

/** The innermost node; inside a block of comments, the innermost annotation node. The end of a name is in the name. */
export function nodeAt(tree: SyntaxTree, offset: number): Node {
  return annotationAt(tree, offset) ?? luaNodeAt(tree, offset);
}

/** The end of a line comment is in it, as typing there extends it. */
export function commentAt({ comments, text }: SyntaxTree, offset: number): Span | undefined {
  const index = firstIndexWhere(comments.length / 2, (at) => (comments[2 * at] ?? 0) > offset) - 1;
  const start = comments[2 * index];
  const end = comments[2 * index + 1];
  if (start === undefined || end === undefined || offset > end) return undefined;
  const hasClosed = offset === end && /^(?:--\[(=*)\[.*\]\1\]|\/\*.*\*\/)$/s.test(text.slice(start, end));
  return hasClosed ? undefined : { start, end };
}

function annotationAt(tree: SyntaxTree, offset: number): Node | undefined {
  const { docBlocks } = tree;
  const block = docBlocks[firstIndexWhere(docBlocks.length, (at) => (docBlocks[at]?.start ?? 0) > offset) - 1];
  if (!block || offset > block.end || (offset === block.end && !commentAt(tree, offset))) return undefined;
  // A name that touches the comment keeps its end.
  if (offset === block.start && nameEndingAt(tree, offset)) return undefined;
  for (let node: Node = block; ; ) {
    const child: Node | undefined = childrenOf(node).find(({ start, end }) => start <= offset && offset <= end);
    if (!child) return node;
    node = child;
  }
}

function luaNodeAt(tree: SyntaxTree, offset: number): Node {
  let node = nameEndingAt(tree, offset) ?? firstEndingFrom(tree, offset + 1) ?? tree.root.body;
  while (node.start > offset && node.parent) node = node.parent;
  return node;
}

function nameEndingAt(tree: SyntaxTree, offset: number): Node | undefined {
  const node = firstEndingFrom(tree, offset);
  if (node?.end !== offset) return undefined;
  const { kind } = node;
  return kind === Kind.Name || kind === Kind.Member || kind === Kind.Binding || kind === Kind.Goto ? node : undefined;
}

/** Lua nodes are numbered in the order in which they end, inner ones first, and the root is the last of them. */
export function firstEndingFrom({ nodes, root }: SyntaxTree, offset: number): Node | undefined {
  const index = firstIndexWhere(root.id, (at) => (nodes[at]?.end ?? 0) >= offset);
  return index < root.id ? nodes[index] : undefined;
}
