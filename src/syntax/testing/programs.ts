// Generators of Lua text, for the property tests and the fuzzer.
import fc from "fast-check";

export type Text = fc.Arbitrary<string>;

export function anyOf(words: string): Text {
  return fc.constantFrom(...words.split(" "));
}

/** A template whose holes are generated. */
export function text(pieces: TemplateStringsArray, ...holes: Text[]): Text {
  return fc.tuple(...holes).map((values) => String.raw({ raw: pieces }, ...values));
}

export function several(item: Text, separator: string, minLength = 0): Text {
  return fc.array(item, { minLength, maxLength: 3 }).map((items) => items.join(separator));
}

const name = anyOf("a b c");
const literal = anyOf(String.raw`nil true 1 2.5 .5 3. 1e3 0xF 0x1p4 a b c "s" 'it\'s' [[x]] [=[]]]=] "\65\n"`);
/** Valid in some versions, or in none. */
const rareLiteral = anyOf(
  String.raw`... 0x.8 0x1p-2 1e 0x 1LL 1.5LL 2i 0b11 1..2 3x "\x41" "\x4" "\z" "\q" "\256" "\u{41}" "\u{110000}" [[[[]] goto é`,
);
const operator = fc.oneof(
  { arbitrary: anyOf("+ - * / % ^ .. == ~= < >= and or"), weight: 12 },
  anyOf("// & | ~ << >>"),
);

const grammar = fc.letrec<Record<"expression" | "prefix" | "statement" | "block" | "type", string>>((tie) => {
  const [expression, prefix, block, type] = [tie("expression"), tie("prefix"), tie("block"), tie("type")];
  const depth = { maxDepth: 4, depthIdentifier: "program", depthSize: "medium" } as const;
  const list = several(expression, ", ", 1);
  const field = fc.oneof(expression, text`${name} = ${expression}`, text`[ ${expression} ] = ${expression}`);
  const body = text`(${anyOf("a a,b ... a,...")}) ${block} end`;
  return {
    prefix: fc.oneof(depth, name, text`(${expression})`, text`${prefix}.${name}`, text`${prefix}[ ${expression} ]`),
    expression: fc.oneof(
      depth,
      fc.oneof({ arbitrary: literal, weight: 12 }, rareLiteral),
      prefix,
      text`${prefix}(${list})`,
      text`${expression} ${operator} ${expression}`,
      text`${anyOf("not - #")} ${expression}`,
      text`{${several(field, ", ")}}`,
      text`function${body}`,
    ),
    statement: fc.oneof(
      depth,
      fc.constantFrom("a()", "a()", "local a", "goto a", "goto b", "::a::", "::b::", "break", ";", "return"),
      text`local ${name} = ${list}`,
      text`local x <${anyOf("const close")}>, y <${anyOf("const close")}> = ${list}`,
      text`${name}, ${prefix} = ${list}`,
      text`${prefix}:${name}(${list})`,
      text`do ${block} end`,
      text`while ${expression} do ${block} end`,
      text`repeat ${block} until ${expression}`,
      text`if ${expression} then ${block} elseif ${expression} then ${block} else ${block} end`,
      text`for ${name} = 1, ${expression} do ${block} end`,
      text`for a, b in ${list} do ${block} end`,
      text`${fc.constantFrom("function a.b:c", "local function a")}${body}`,
    ),
    block: several(tie("statement"), "\n"),
    type: fc.oneof(
      { maxDepth: 3 },
      anyOf("string T a.B 1 -1 'x' true `T` T... ... {} fun()"),
      text`${type}${anyOf("| & ?|")}${type}`,
      text`${type}${anyOf("? [] ?[] [K] -?")}`,
      text`(${type})`,
      text`Map<${several(type, ", ")}>`,
      text`[${several(type, ", ")}]`,
      text`{ a: ${type},\n--- [${type}]?: ${type} }`,
      text`{ [P in keyof ${type}]: ${type} }`,
      text`fun<T>(a: ${type}, ...): ${several(type, ", ", 1)}`,
      text`${type} extends (infer U) and ${type} or ${type}`,
      text`if ${type} : ${type} then ${type} else ${type}`,
      text`${type}\n--- prose\n---| ${type} # text`,
    ),
  };
});

/** Mostly valid in at least one version. */
export const programs: Text = several(grammar.statement, "\n", 1);

const tagHead = fc.constantFrom(
  ..."param a,param ...,return,return_overload,return_cast a,field a?,type,alias A<T>,class A:,enum E:,generic T:".split(
    ",",
  ),
  ..."overload,operator add:,cast a +,as,deprecated,private,see,version,module,diagnostic disable:,[a(1)]".split(","),
);
const comment = fc.oneof(
  text`---@${tagHead} ${grammar.type}`,
  text`--[=[@${tagHead} ${grammar.type}]=]`,
  anyOf("-- ---prose"),
);

export const annotatedPrograms: Text = several(
  text`${several(comment, "\n")}\n${grammar.statement} ${comment}`,
  "\n",
  1,
);

const insertion = fc.oneof(
  anyOf("end then do else until function local return if for in goto break global continue const a 1 e x"),
  anyOf(". .. ... : :: , ; = == ( ) [ ] { } [[ ]] < > \" ' ` \\ - -- ---@ --[[ | || & ? ?. -> += ! # /* // _"),
  fc.constantFrom("", "", "", "", "", "", "\n", "\r", " "),
);

/** The texts with a few places cut out or overwritten. */
export function mutationsOf(originals: Text): Text {
  const edit = fc.tuple(fc.noBias(fc.nat()), fc.constantFrom(0, 0, 1, 1, 3, 12), insertion);
  return fc.tuple(originals, fc.array(edit, { minLength: 1, maxLength: 2 })).map(([original, edits]) =>
    edits.reduce((source, [place, length, inserted]) => {
      const at = place % (source.length + 1);
      return source.slice(0, at) + inserted + source.slice(at + length);
    }, original),
  );
}
