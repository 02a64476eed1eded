import { expect, test } from "vitest";
import { afterAction, fixTitles } from "./testing/action-tester.ts";

test("an undefined global is declared in the settings", () => {
  expect(afterAction("Declare `love` as a global", "lo$0ve.run()")).toBe("love.run()");
});

test("a global that only the code below it uses is made local", () => {
  expect(afterAction("Make `count` local", "co$0unt = 1\nprint(count)")).toBe("local count = 1\nprint(count)");
  expect(afterAction("Make `go` local", "function g$0o() go() end\ngo()")).toBe("local function go() go() end\ngo()");
});

test("a global stays one where a local would not reach every use", () => {
  expect(fixTitles("do co$0unt = 1 end\nprint(count)")).toEqual(["Declare `count` as a global"]);
  expect(fixTitles("co$0unt = count or 1")).toEqual(["Declare `count` as a global"]);
});
