import { isValidName } from "../syntax/keywords.ts";
import { Kind } from "../syntax/kind.ts";
import { type Key, textOf } from "../syntax/queries.ts";
import { booleanType, hasNil, nilType, unionMembers, unknownType } from "./primitives.ts";
import {
  type ClosureType,
  type DeferredType,
  type ObjectType,
  type PackType,
  type Parameter,
  type ShapeType,
  type Signature,
  type Type,
  TypeKind,
  type UnionType,
} from "./type.ts";

/** What printing needs from the evaluator. */
export interface Revealer {
  /** The type as an annotation would spell it, or the type itself where it cannot be evaluated. */
  reveal(type: ObjectType | ClosureType | DeferredType): Type;
  /** A signature's results as one pack. */
  resultsOf(signature: Signature): PackType;
}

export interface PrintLimits {
  /** How many table and function types may nest before they are cut short. */
  readonly depth: number;
  readonly fields: number;
  readonly unionMembers: number;
}

/** What fits in a line or two of a message. */
export const briefLimits: PrintLimits = { depth: 2, fields: 5, unionMembers: 8 };

/** Types can nest without end, and nobody reads further. */
const MAX_PRINTED_NESTING = 12;

/** As Lua spells it, which has no `\u0001`. */
function printLiteral(value: Key): string {
  const decimal = (code: string) => `\\${String(Number.parseInt(code, 16)).padStart(3, "0")}`;
  return JSON.stringify(value).replace(/\\(?:u00(..)|.)/g, (sequence, code?: string) =>
    code ? decimal(code) : sequence,
  );
}

export function printKey(key: Key): string {
  return typeof key === "string" && isValidName(key) ? key : `[${printLiteral(key)}]`;
}

export class TypePrinter {
  private level = 0;
  private nesting = 0;

  constructor(
    private readonly revealer: Revealer,
    private readonly limits: PrintLimits = briefLimits,
  ) {}

  print(type: Type): string {
    if (this.nesting >= MAX_PRINTED_NESTING) return "...";
    this.nesting++;
    const text = this.spell(type);
    this.nesting--;
    return text;
  }

  /** `name: T`, or `name?: T` where the type admits `nil`. */
  printSlot(name: string, type: Type): string {
    if (type.kind !== TypeKind.Union || !hasNil(type) || name === "...") return `${name}: ${this.print(type)}`;
    return `${name}?: ${this.alternatives(type).join("|")}`;
  }

  printParameter(parameter: Parameter): string {
    const isBare = !parameter.isDeclared && parameter.type.kind === TypeKind.Any && parameter.name === "...";
    return isBare ? parameter.name : this.printSlot(parameter.name, parameter.type);
  }

  printPack(pack: PackType): string[] {
    const items = pack.items.map((item) => (pack.items.length > 1 ? this.operand(item, false) : this.print(item)));
    if (pack.rest)
      items.push(pack.rest.kind === TypeKind.Spread ? this.print(pack.rest) : `${this.operand(pack.rest)}...`);
    return items;
  }

  private spell(type: Type): string {
    switch (type.kind) {
      case TypeKind.Literal:
        return type.isFresh ? type.base.name : printLiteral(type.value);
      case TypeKind.EnumMember:
        return type.isFresh ? type.base.symbol.name : `${type.base.symbol.name}.${type.key}`;
      case TypeKind.Enum:
        return type.symbol.name;
      case TypeKind.Class:
      case TypeKind.Alias:
        return type.args.length > 0 ? `${type.symbol.name}<${this.list(type.args)}>` : type.symbol.name;
      case TypeKind.Array:
        return `${this.operand(type.element)}[]`;
      case TypeKind.Map:
        return `table<${this.list([type.key, type.value])}>`;
      case TypeKind.Tuple: {
        // `[[` would open a long string.
        const slots = this.printPack(type.elements).map((slot, index) =>
          index === 0 && slot.startsWith("[") ? `(${slot})` : slot,
        );
        return `[${slots.join(", ")}]`;
      }
      case TypeKind.Pack:
        return `(${this.printPack(type).join(", ")})`;
      case TypeKind.Spread:
        return type.type.kind === TypeKind.Pack
          ? this.printPack(type.type).join(", ")
          : `${this.operand(type.type)}...`;
      case TypeKind.Shape:
        return this.nested("table", () => this.shape(type));
      case TypeKind.Signature:
        return this.nested("function", () => this.signature(type));
      case TypeKind.Union:
        return this.union(type);
      case TypeKind.Intersection:
        return type.members.map((member) => this.operand(member)).join(" & ");
      case TypeKind.Parameter:
        return type.node.name.text;
      case TypeKind.Self:
        return "self";
      case TypeKind.Template:
        return `${type.prefix}\`${this.print(type.parameter)}\`${type.suffix}`;
      case TypeKind.Object:
      case TypeKind.Closure:
      case TypeKind.Deferred: {
        if (type.kind === TypeKind.Closure && this.level >= this.limits.depth) return "function";
        const revealed = this.revealer.reveal(type);
        if (revealed !== type) return this.print(revealed);
        return type.kind === TypeKind.Deferred && type.node.kind !== Kind.Function ? textOf(type.node) : "unknown";
      }
      default:
        return type.name;
    }
  }

  private nested(short: string, spell: () => string): string {
    if (this.level >= this.limits.depth) return short;
    this.level++;
    const text = spell();
    this.level--;
    return text;
  }

  private list(types: readonly Type[]): string {
    return types.map((type) => this.operand(type, false)).join(", ");
  }

  /** In parentheses where what follows would otherwise be read as part of it. */
  private operand(type: Type, bindsTightly = true): string {
    const text = this.print(type);
    if (/^(async )?fun[(<]/.test(text)) return `(${text})`;
    if (!bindsTightly) return text;
    let depth = 0;
    for (const char of text.replace(/"(?:[^"\\]|\\.)*"/g, "")) {
      if ("([{<".includes(char)) depth++;
      else if (")]}>".includes(char)) depth--;
      else if (depth === 0 && "|?& ".includes(char)) return `(${text})`;
    }
    return text;
  }

  /** The members other than `nil`. What is known of a guess is shown without its `unknown`. */
  private alternatives(union: UnionType): string[] {
    const members = union.members.filter((member) => member !== nilType && member !== unknownType);
    const shown = members.slice(0, this.limits.unionMembers);
    const texts = new Set(shown.map((member) => (shown.length > 1 ? this.operand(member, false) : this.print(member))));
    // Beside other types, the `false` of `a and b` says more than `boolean`.
    const flags = members.filter((member) => member.kind === TypeKind.Literal && member.base === booleanType);
    const [flag] = flags;
    const list = [...texts].map((text) =>
      text === "boolean" && texts.size > 1 && flag?.kind === TypeKind.Literal ? String(flag.value) : text,
    );
    return members.length > shown.length ? [...list, `...(+${members.length - shown.length})`] : list;
  }

  private union(union: UnionType): string {
    const alternatives = this.alternatives(union);
    if (!hasNil(union)) return alternatives.join("|");
    const [only] = alternatives;
    if (alternatives.length > 1 || only === undefined) return [...alternatives, "nil"].join("|");
    const member = unionMembers(union).find((each) => each !== unknownType) ?? union;
    return `${this.operand(member)}?`;
  }

  private shape(shape: ShapeType): string {
    const entries = shape.indexers.map(({ key, value }) => `[${this.print(key)}]: ${this.print(value)}`);
    for (const { key, type } of shape.fields.values()) {
      if (entries.length >= this.limits.fields) {
        entries.push(`...(+${shape.fields.size + shape.indexers.length - entries.length})`);
        break;
      }
      entries.push(this.printSlot(printKey(key), type));
    }
    return entries.length > 0 ? `{ ${entries.join(", ")} }` : "{}";
  }

  private signature(signature: Signature): string {
    const { declaration, typeParameters, parameters, rest } = signature;
    const prefix = declaration.kind === Kind.FunctionType && declaration.modifier === "async" ? "async " : "";
    const generics = typeParameters.length > 0 ? `<${this.list(typeParameters)}>` : "";
    const slots = (rest ? [...parameters, rest] : parameters).map((parameter) => this.printParameter(parameter));
    const results = this.printPack(this.revealer.resultsOf(signature));
    const tail = results.length > 1 && this.nesting > 1 ? `(${results.join(", ")})` : results.join(", ");
    return `${prefix}fun${generics}(${slots.join(", ")})${tail && `: ${tail}`}`;
  }
}
