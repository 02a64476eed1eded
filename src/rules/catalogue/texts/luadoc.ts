import { explained } from "../explanation.ts";

export const luadocTexts = {
  "undefined-doc-name": explained(
    "An annotation names a type that is not a class, alias, enum or type parameter.",
    `
    - ---@type strnig
    + ---@type string
    local name = "lcats"
    print(name)`,
  ),
  "undefined-doc-class": explained(
    "The parent of a class is not declared.",
    `
    + ---@class Animal
    ---@class Cat: Animal`,
  ),
  "circle-doc-class": explained(
    "A class is its own ancestor.",
    `
    - ---@class Hen: Egg
    + ---@class Hen
    ---@class Egg: Hen`,
  ),
  "undefined-doc-param": explained(
    "A `@param` names no parameter of the function, or no variable of the loop, that starts on the line below its " +
      "comment.",
    `
    - ---@param auther string
    + ---@param author string
    return function(author) print(author) end`,
  ),
  "duplicate-doc-param": explained(
    "One parameter has two `@param` tags.",
    `
    ---@param x number
    - ---@param x number
    + ---@param y number
    return function(x, y) print(x, y) end`,
  ),
  "duplicate-doc-field": explained(
    "A class declares one field twice, in one file or in several. Repeated fields of a `fun` type are overloads, " +
      "and are exempt.",
    `
    ---@class Desk
    - ---@field width number
    - ---@field width string
    + ---@field width number|string`,
  ),
  "duplicate-doc-alias": explained(
    "An alias or enum has the name of another alias, enum or class. Declarations with `(partial)` merge instead, " +
      "and a built-in type gives way silently.",
    `
    - ---@alias Id string
    - ---@alias Id integer
    + ---@alias Id string|integer`,
  ),
  "doc-field-no-class": explained(
    "A `@field` has no `@class` above it in its comment. A blank line ends a comment.",
    `
    ---@class Book
    -${" "}
    ---@field title string`,
  ),
  "unknown-cast-variable": explained(
    "A `@cast` names a variable that is not visible there.",
    `
    local answer = tonumber("42")
    - ---@cast anwser -nil
    + ---@cast answer -nil
    print(answer)`,
  ),
  "unknown-operator": explained(
    "An `@operator` names no operator. The names are those of Lua's metamethods, without `__`.",
    `
    ---@class Weight
    - ---@operator plus(Weight): Weight
    + ---@operator add(Weight): Weight`,
  ),
  "unknown-diag-code": explained(
    "A `@diagnostic` comment names a code that does not exist.",
    `
    - ---@diagnostic disable-next-line: undefined-globals
    + ---@diagnostic disable-next-line: undefined-global
    print(Host)`,
  ),
  "override-without-base": explained(
    "A method has `@override`, but no parent class has a member of that name.",
    `
    ---@class Shape
    local Shape = {}
    function Shape:draw() end

    ---@class Star: Shape
    local Star = {}
    ---@override
    - function Star:paint() end
    + function Star:draw() end`,
  ),
  "tuple-parent-mismatch": explained(
    "The tuple or array parents of a class give one position different types.",
    `
    ---@class Pair: [string, string]
    - ---@class Entry: [string, number, boolean]
    + ---@class Entry: [string, string, boolean]
    ---@class Row: Pair, Entry`,
  ),
  "tuple-array-overlap": explained(
    "A class has a tuple and an array as parents. That is legal: the tuple types its own positions, and the array " +
      "all others.",
    `
    ---@class Pair: [string, string]
    ---@class Words: string[]
    - ---@class Row: Pair, Words
    + ---@class Row: Words`,
  ),
  "unusable-operator": explained(
    "An `@operator` with two operands has its own class on neither side, so Lua never asks the class for it.",
    `
    ---@class Money
    - ---@operator mul(number, number): Money
    + ---@operator mul(Money, number): Money`,
  ),
  "redundant-type-argument": explained(
    "A type is given more type arguments than it has parameters.",
    `
    ---@class Box<T>

    - ---@alias Parcel Box<string, integer>
    + ---@alias Parcel Box<string>`,
  ),
  "incomplete-signature-doc": explained(
    "A function with some `@param` or `@return` tags has a parameter or a returned value without one.",
    `
    ---@param width integer
    + ---@param height integer
    return function(width, height) print(width, height) end`,
  ),
  "missing-global-doc": explained(
    "A global function has a parameter or a returned value without an annotation or, if it has neither, no " +
      "comment.",
    `
    + ---@param text string
    function Log(text) print(text) end`,
  ),
  "missing-local-export-doc": explained(
    "A local function that the file exports has a parameter or a returned value without an annotation or, if it " +
      "has neither, no comment.",
    `
    + ---@param text string
    local function log(text) print(text) end
    return { log = log }`,
  ),
};
