// Which tags of a run of comments belong together.
import type { Node } from "./ast.ts";
import type { ClassTag, FieldTag, OperatorTag, OverloadTag, Tag } from "./doc-ast.ts";
import { Kind } from "./kind.ts";

type Writable<T> = { -readonly [K in keyof T]: T[K] };

/** A tag that says what the variable below is, of which a block has one. */
function isHead({ kind }: Tag): boolean {
  return kind === Kind.ClassTag || kind === Kind.TypeTag || kind === Kind.EnumTag || kind === Kind.ModuleTag;
}

function isModifier({ kind }: Tag): boolean {
  return kind === Kind.FlagTag || kind === Kind.DeprecatedTag || kind === Kind.AttributeTag;
}

function isFieldOrOperator(tag: Tag | undefined): boolean {
  return tag?.kind === Kind.FieldTag || tag?.kind === Kind.OperatorTag;
}

/** `@type A` right under a `@class A` that has neither fields nor parents: both are meant for the variable below. */
export function repeatsClass(above: Node | undefined, tag: Tag): boolean {
  if (above?.kind !== Kind.ClassTag || tag.kind !== Kind.TypeTag || above.parents.length > 0) return false;
  const [type] = tag.types;
  return type?.kind === Kind.NamedType && type.name === above.name.text && above.fields.length === 0;
}

function staysWith(head: Tag, tag: Tag): boolean {
  if (tag.kind === Kind.DiagnosticTag || tag.kind === Kind.SourceTag) return true;
  return head.kind === Kind.ClassTag && (isFieldOrOperator(tag) || tag.kind === Kind.OverloadTag);
}

/** Whether the tag could as well belong to the head above it as start the comments of what follows. */
function isNeutral(tag: Tag): boolean {
  return !isHead(tag) && !isFieldOrOperator(tag) && tag.kind !== Kind.ParamTag && tag.kind !== Kind.ReturnTag;
}

/** Splits tags into those of each block. `precedesFunction` says that a function starts on the line below them. */
export function splitTags(tags: Tag[], precedesFunction: boolean): Tag[][] {
  const groups: Tag[][] = [];
  let groupStart = 0;
  let head: Tag | undefined;
  for (let index = 0; index < tags.length; index++) {
    const tag = tags[index] as Tag;
    if (repeatsClass(tags[index - 1], tag)) continue;
    if (head && !staysWith(head, tag)) {
      let next = index;
      while (next < tags.length && isNeutral(tags[next] as Tag)) next++;
      if (head.kind === Kind.ClassTag && isFieldOrOperator(tags[next])) {
        index = next;
        continue;
      }
      const endsRun = next === tags.length && !tags.slice(index).some(({ kind }) => kind === Kind.AliasTag);
      if (endsRun && (!precedesFunction || head.kind === Kind.TypeTag)) break;
      groups.push(tags.slice(groupStart, index));
      groupStart = index;
      head = undefined;
    }
    if (isHead(tag)) head = tag;
  }
  groups.push(groupStart === 0 ? tags : tags.slice(groupStart));
  return groups;
}

/** Gives a block's class its members, and gives the tags that are left when fields have taken their modifiers. */
export function linkMembers(tags: Tag[]): Tag[] {
  const index = tags.findIndex(({ kind }) => kind === Kind.ClassTag);
  if (index < 0) return tags;
  const owner = tags[index] as ClassTag;
  const taken = new Set<Tag>();
  let modifiers: Tag[] = [];
  for (const tag of tags.slice(index + 1)) {
    if (isModifier(tag)) modifiers.push(tag);
    else if (tag.kind === Kind.OperatorTag) enrol(tag, owner, owner.operators);
    else if (tag.kind === Kind.OverloadTag) enrol(tag, owner, owner.overloads);
    else if (tag.kind === Kind.FieldTag) {
      enrol(tag, owner, owner.fields);
      if (modifiers.length === 0) continue;
      (tag as Writable<FieldTag>).modifiers = modifiers;
      for (const modifier of modifiers) taken.add(modifier);
      modifiers = [];
    }
  }
  return taken.size === 0 ? tags : tags.filter((tag) => !taken.has(tag));
}

function enrol<T extends FieldTag | OperatorTag | OverloadTag>(
  member: T,
  owner: ClassTag,
  members: readonly T[],
): void {
  (member as Writable<T>).owner = owner;
  (members as T[]).push(member);
}
