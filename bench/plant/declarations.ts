/**
 * Leads from an expression to the annotation that was written for it. This is no type checker and uses none, since a
 * checker would choose the faults that it can see. Where a name has several definitions, there is no answer.
 */
import type { Local } from "../../src/binder/bound-file.ts";
import type { Program } from "../../src/project/program.ts";
import type {
  Binding,
  CallExpression,
  Expression,
  FunctionExpression,
  Node,
  TableField,
} from "../../src/syntax/ast.ts";
import type { TypeNode } from "../../src/syntax/doc-ast.ts";
import { Kind } from "../../src/syntax/kind.ts";
import { assignmentOf, findTag, findTags, isAssignTarget, targetOf } from "../../src/syntax/queries.ts";
import { type Annotation, WrittenTypes } from "./written-types.ts";

type Target = Expression | Binding | TableField;

interface Declaration {
  readonly annotation?: Annotation;
  readonly className?: string;
  readonly func?: FunctionExpression;
  /** The variable, field or global path whose constructor and assigned members make up the table. */
  readonly table?: Target;
}

export interface Signature {
  /** One for each argument in the call's parentheses, up to a `...`. */
  readonly parameters: readonly Annotation[];
  readonly result: Annotation | undefined;
}

const unannotated: Annotation = { type: undefined, isOptional: false };
const annotated = (type: TypeNode): Declaration => ({ annotation: { type, isOptional: false } });
const only = <T>(items: readonly T[]): T | undefined => (items.length === 1 ? items[0] : undefined);

export function firstResultOf(func: FunctionExpression): Annotation | undefined {
  return findTag(func.doc, Kind.ReturnTag)?.results[0];
}

export class Declarations {
  readonly types: WrittenTypes;
  private readonly known = new Map<Target, Declaration>();

  constructor(private readonly program: Program) {
    this.types = new WrittenTypes(program);
  }

  localOf(node: Node): Local | undefined {
    return this.program.fileById(node.tree.fileId).bound.localOf[node.id];
  }

  annotationOf(target: Target): Annotation | undefined {
    return this.resolve(target).annotation;
  }

  /** Undefined for a function with overloads, where one signature tells too little. */
  signatureOf({ callee }: CallExpression): Signature | undefined {
    const { func, annotation } = this.resolve(callee);
    const receivers = callee.kind === Kind.Member && callee.isMethod ? 1 : 0;
    const type = only(this.types.alternatives(annotation?.type));
    if (type?.kind === Kind.FunctionType) {
      const parameters = type.parameters.filter((slot) => slot.name?.text !== "...");
      return { parameters: parameters.slice(receivers), result: type.results[0] };
    }
    if (!func || findTag(func.doc, Kind.OverloadTag)) return undefined;
    const bindings = func.self ? [func.self, ...func.parameters] : func.parameters;
    const parameters = bindings.slice(receivers).map((binding) => this.annotationOf(binding) ?? unannotated);
    return { parameters, result: firstResultOf(func) };
  }

  private resolve(target: Target | undefined): Declaration {
    if (!target) return {};
    if (!this.known.has(target)) {
      // What is defined by itself finds this.
      this.known.set(target, {});
      this.known.set(target, this.lookUp(target));
    }
    return this.known.get(target) ?? {};
  }

  private lookUp(node: Target): Declaration {
    const cast = node.tree.asTags.get(node.end);
    if (cast) return annotated(cast.type);
    switch (node.kind) {
      case Kind.Binding:
        return node.parent?.kind === Kind.Function ? this.parameter(node, node.parent) : this.definition(node);
      case Kind.Name: {
        const local = this.localOf(node);
        return local ? this.resolve(local.binding) : { table: node, ...this.global(node.name) };
      }
      case Kind.Member:
        return this.member(this.resolve(node.object), node.name);
      case Kind.Paren:
        return this.resolve(node.inner);
      case Kind.Function:
        return { func: node };
      case Kind.Call:
        return this.module(node) ?? { annotation: this.signatureOf(node)?.result };
      default:
        return {};
    }
  }

  private parameter(binding: Binding, func: FunctionExpression): Declaration {
    if (binding !== func.self) {
      return { annotation: findTags(func.doc, Kind.ParamTag).find((tag) => tag.name.text === binding.name) };
    }
    const method = targetOf(func);
    return method?.kind === Kind.Member ? this.resolve(method.object) : {};
  }

  private definition(target: Target | undefined): Declaration {
    const assignment = target && assignmentOf(target);
    if (!assignment) return {};
    const { doc, values, index } = assignment;
    const type = findTag(doc, Kind.TypeTag)?.types[index];
    if (type) return annotated(type);
    const className = findTags(doc, Kind.ClassTag).at(-1)?.name.text;
    if (className) return { className, table: target };
    if (target.kind === Kind.Binding && this.localOf(target)?.writes.length) return {};
    return values[index]?.kind === Kind.Table ? { table: target } : this.resolve(values[index]);
  }

  private global(name: string): Declaration {
    return this.definition(only(this.program.globalWriters(name).flatMap((path) => path.writes)));
  }

  private module(call: CallExpression): Declaration | undefined {
    const from = this.program.fileById(call.tree.fileId);
    const name = from.bound.requires.find((entry) => entry.call === call)?.name;
    if (name === undefined) return undefined;
    const last = this.program.resolveModule(name, from)[0]?.tree.root.body.statements.at(-1);
    return last?.kind === Kind.Return ? this.resolve(last.values[0]) : {};
  }

  private member({ annotation, className, table }: Declaration, name: string): Declaration {
    const type = only(this.types.alternatives(annotation?.type));
    if (type?.kind === Kind.TableType) return { annotation: type.fields.find((field) => field.name?.text === name) };
    const typeName = type?.kind === Kind.NamedType ? type.name : className;
    if (typeName === "string") return this.global(`string.${name}`);
    for (const tag of typeName ? this.types.lineage(typeName) : []) {
      const fields = tag.fields.filter((field) => field.name?.text === name);
      if (fields.length > 0) return { annotation: only(fields) };
      const owner = tag.parent?.kind === Kind.DocBlock ? tag.parent.owner : undefined;
      const holder = owner?.kind === Kind.Local ? owner.names[0] : owner?.kind === Kind.Assign && owner.targets[0];
      const writes = holder ? this.writesOf(holder, name) : [];
      if (writes.length > 0) return this.definition(only(writes));
    }
    return table ? this.definition(only(this.writesOf(table, name))) : {};
  }

  private writesOf(table: Target, name: string): Target[] {
    const assignment = assignmentOf(table);
    const value = assignment?.values[assignment.index];
    const fields = value?.kind === Kind.Table ? value.fields.filter((field) => field.name === name) : [];
    const globalName = this.globalNameOf(table);
    if (globalName) {
      return [...fields, ...this.program.globalWriters(`${globalName}.${name}`).flatMap((path) => path.writes)];
    }
    const members = (this.localOf(table)?.reads ?? []).flatMap(({ parent }) =>
      parent?.kind === Kind.Member && parent.name === name && isAssignTarget(parent) ? [parent] : [],
    );
    return [...fields, ...members];
  }

  private globalNameOf(node: Target): string | undefined {
    if (node.kind === Kind.Name) return this.localOf(node) ? undefined : node.name;
    const owner = node.kind === Kind.Member && this.globalNameOf(node.object);
    return owner ? `${owner}.${node.name}` : undefined;
  }
}
