import { expect, test } from "vitest";
import { afterAction, fixTitles } from "./testing/action-tester.ts";

const module = "return { run = function() end }";
const modules = { "lua/app/job.lua": module, "lua/app/old/job.lua": module, "lua/which-key.lua": module };

function required(title: string, main: string): unknown {
  return Object.values(afterAction(title, { "main.lua": main, ...modules }))[0];
}

test("each module of the name is offered, the shortest first", () => {
  const titles = fixTitles({ "main.lua": "j$0ob.run()", ...modules }).filter((title) => title.startsWith("Require"));
  expect(titles).toEqual(["Require `app.job`", "Require `app.old.job`"]);
});

test("the require follows the others, in the file's quotes", () => {
  expect(required("app.job", "local keys = require('which-key')\n\nJ$0ob.run(keys)")).toBe(
    "local keys = require('which-key')\nlocal Job = require('app.job')\n\nJob.run(keys)",
  );
});

test("the require stands before the first use, and above the comment of its statement", () => {
  expect(
    required(
      "which-key",
      "-- A file.\n\n---Starts.\nwhich_key.run()\nlocal job = require('app.job')\nwhich_$0key.run(job)",
    ),
  ).toBe(
    "-- A file.\n\nlocal which_key = require('which-key')\n---Starts.\nwhich_key.run()\nlocal job = require('app.job')\nwhich_key.run(job)",
  );
});
