import { codeBlock, paragraphs } from "./markdown.ts";

/** The most usual first: what follows each tag, and what it does. */
// biome-ignore format: a table reads best with one tag on a line
const tags: readonly (readonly [name: string, syntax: string, meaning: string])[] = [
  ["param", "name[?] type [description]", "Gives the type of a parameter."],
  ["return", "type [name] [description]", "Gives the type of a result."],
  ["type", "type", "Gives the type of a variable or field."],
  ["class", "[(exact)] Name[<T>] [: Parent]", "Declares a class."],
  ["field", "[private] name[?] type [description]", "Adds a field to the class above."],
  ["alias", "Name[<T>] type", "Gives a type a name."],
  ["enum", "[(key)] Name", "Makes a type of the values, or the keys, of the table below."],
  ["generic", "T [: bound]", "Declares a type parameter of the function."],
  ["overload", "fun(...): type", "Adds a signature to a function, or makes a class callable."],
  ["cast", "name [+|-]type", "Changes the type of a variable from here on."],
  ["as", "type", "Changes the type of the expression before it."],
  ["diagnostic", "disable-next-line: code", "Switches diagnostics off or on."],
  ["deprecated", "[message]", "Reports each use."],
  ["see", "name [description]", "Links to another name."],
  ["private", "", "Only its own class may use the member."],
  ["protected", "", "Only its class and the subclasses may use the member."],
  ["package", "", "Only this file may use the member."],
  ["public", "", "Any code may use the member."],
  ["internal", "", "Only its own library may use the member."],
  ["readonly", "", "The variable or field is not assigned again."],
  ["override", "", "The method has to fit the one that it replaces."],
  ["nodiscard", "", "A call has to use the results."],
  ["async", "", "The function may yield."],
  ["operator", "name(operand): type", "Gives the result of an operator on the class above."],
  ["return_cast", "parameter type [else type]", "Narrows an argument by whether the result is true."],
  ["return_overload", "type, ...", "Gives one combination of results."],
  ["module", '"name"', "Gives a variable the type of a module."],
  ["meta", "[name]", "Marks a file that holds only definitions."],
  ["version", "5.1, >5.3, JIT", "Limits a definition to some Lua versions."],
  ["source", "path[:line[:column]]", "Says where the real definition is."],
  ["namespace", "name", "Puts the types of this file under a prefix."],
  ["using", "name", "Lets this file leave out the prefix of a namespace."],
];

export const tagNames: readonly string[] = tags.map(([name]) => name);

/** Empty for a name that is no tag. */
export function explainTag(name: string): string {
  const [, syntax, meaning] = tags.find(([each]) => each === name) ?? [];
  return meaning ? paragraphs([codeBlock(`---@${name} ${syntax}`.trimEnd()), meaning]) : "";
}
