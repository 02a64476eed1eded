import { expect, test } from "vitest";
import { memoryFileSystem } from "./memory-project.ts";
import { decode, readText } from "./read-text.ts";

const text = "-- été\nreturn 1";

test.each([
  ["UTF-8", Buffer.from(text)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
  ["UTF-16LE with a mark", Buffer.from(`\ufeff${text}`, "utf16le")],
  ["UTF-16BE with a mark", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
  ["UTF-16LE", Buffer.from(text, "utf16le")],
  ["UTF-16BE", Buffer.from(text, "utf16le").swap16()],
  ["Latin-1", Buffer.from(text, "latin1")],
])("%s is recognised", (_, bytes) => {
  expect(decode(bytes)).toBe(text);
});

test("GBK is recognised", () => {
  expect(decode(Uint8Array.of(0x22, 0xc4, 0xe3, 0xba, 0xc3, 0x22))).toBe('"你好"');
});

test("a library in UTF-8 stays readable in a project of UTF-16", () => {
  expect(decode(Buffer.from(text), "utf16le")).toBe(text);
});

test("a stray byte does not turn UTF-8 into another encoding", () => {
  const withStrayByte = (start: string) => decode(Buffer.concat([Buffer.from(start), Buffer.of(0xe9)]));
  expect(withStrayByte("-- déjà été ")).toBe("-- déjà été \ufffd");
  expect(withStrayByte("\ufeff-- é ")).toBe("-- é \ufffd");
});

test("a file that claims to be empty is not read", () => {
  const fileSystem = memoryFileSystem({ "a.lua": text });
  fileSystem.status = () => ({ kind: "file", size: 0 });
  expect(readText(fileSystem, "/project/a.lua")).toBe("");
});
