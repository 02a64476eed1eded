import { expect, test } from "vitest";
import { fixture } from "../fixture.ts";
import { links } from "./links.ts";

test("modules that are found and @source paths are links", () => {
  const { cx, file, marked, expected } = fixture({
    "main.lua": 'require("[|a|]") require("nowhere") print("a")\n---@source [|c/door.c|]:3\nfunction open() end',
    "a/init.lua": "",
  });
  const found = links(cx, file);
  expect(marked(found)).toEqual(expected);
  expect(found.map(({ address }) => address)).toEqual([{ path: "/project/a/init.lua" }, { path: "/project/c/door.c" }]);
});
