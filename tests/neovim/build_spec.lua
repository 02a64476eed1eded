local editor = require("editor")

-- Stands in for the bundler, which takes seconds: it links to the real bundle and lists its one source.
local BUILD_SCRIPT = [[
import { createHash } from "node:crypto";
import fs from "node:fs";
const source = fs.readFileSync("src/main.ts", "utf8");
fs.appendFileSync("builds", "built\n");
if (source === "broken") throw new Error("src/main.ts is broken");
for (const name of ["main.cjs", "protocol.cjs", "neovim.cjs"]) {
  fs.copyFileSync(`${process.env.LCATS_PLUGIN}/rplugin/lcats/dist/${name}`, `rplugin/lcats/dist/${name}`);
}
const hash = createHash("sha256").update(source).digest("hex");
fs.writeFileSync("rplugin/lcats/dist/sources.json", JSON.stringify({ "src/main.ts": hash }));
]]

local function clone(source)
  local folder = editor.folder({
    ["package.json"] = '{ "name": "clone" }',
    ["package-lock.json"] = '{ "name": "clone", "lockfileVersion": 3, "packages": { "": { "name": "clone" } } }',
    ["scripts/build.mjs"] = BUILD_SCRIPT,
    ["src/main.ts"] = source or "first",
    ["rplugin/lcats/.keep"] = "",
  })
  for _, name in ipairs({ "rplugin/lcats/host.cjs", "rplugin/lcats/bundles.cjs", "build.lua" }) do
    assert(vim.uv.fs_copyfile(editor.plugin .. "/" .. name, folder .. "/" .. name))
  end
  editor.replace(vim.o, "runtimepath", folder .. "," .. vim.o.runtimepath)
  return folder
end

local function with_packages(folder)
  editor.write(folder .. "/node_modules/.package-lock.json", "{}")
  return folder
end

local function build_count(folder)
  return #vim.fn.readfile(folder .. "/builds")
end

local function run_as_lazy_does(folder)
  local task, steps = coroutine.create(assert(loadfile(folder .. "/build.lua"))), {}
  local is_ok, value
  editor.await("the end of build.lua", function()
    is_ok, value = coroutine.resume(task)
    steps[#steps + 1] = is_ok and value or nil
    return coroutine.status(task) == "dead"
  end)
  return is_ok and steps or value
end

describe("the bundle", function()
  after_each(editor.reset)

  it("builds itself once, in the background and with progress, where it is missing", function()
    local folder = clone()
    local first = editor.edit(editor.project() .. "/main.lua")
    editor.edit(editor.project() .. "/main.lua")
    editor.await_message("installing packages")
    assert.equal("lcats: building", require("lcats").status())
    editor.client(first)
    editor.client()
    assert.same(
      { "lcats: Building: installing packages...", "lcats: Building: bundling...", "lcats: Built." },
      editor.messages
    )
    assert.equal(1, build_count(folder))
  end)

  it("is built by build.lua, and again only when a source has changed or on request", function()
    local folder = with_packages(clone())
    assert.same({ "bundling" }, run_as_lazy_does(folder))
    local function rewrite(text)
      editor.write(folder .. "/src/main.ts", text)
      vim.uv.fs_utime(folder .. "/src/main.ts", os.time() + 5, os.time() + 5)
    end
    rewrite("first")
    editor.open_text("")
    assert.equal(1, build_count(folder))

    rewrite("second")
    vim.cmd("silent checkhealth lcats")
    assert.matches("WARNING The bundle is stale.*:Lcats build", editor.text())
    editor.open_text("")
    assert.equal(2, build_count(folder))

    local client = editor.client()
    vim.cmd("Lcats build")
    editor.await("a new client", function()
      return (editor.clients(0)[1] or client) ~= client
    end)
    assert.equal(3, build_count(folder))
  end)

  it("that fails to build is tried once, and its output is kept", function()
    local folder = with_packages(clone("broken"))
    editor.edit(editor.project() .. "/main.lua")
    editor.await_message("The bundler failed. See :Lcats log")
    editor.edit(editor.project() .. "/main.lua")
    editor.drain()
    assert.equal("lcats: failed", require("lcats").status())
    assert.equal(1, build_count(folder))
    vim.cmd("Lcats log")
    editor.assert_contains(editor.text(), "src/main.ts is broken")
    editor.assert_contains(run_as_lazy_does(folder), "src/main.ts is broken")
  end)

  it("waits for another Neovim's build, but not for a dead one's", function()
    local folder = with_packages(clone())
    local other = vim.system({ "cat" }, { stdin = true })
    editor.write(folder .. "/rplugin/lcats/dist/build.lock", tostring(other.pid))
    editor.edit(editor.project() .. "/main.lua")
    editor.await_message("waiting for another build")
    assert.is_nil(vim.uv.fs_stat(folder .. "/builds"))
    other:kill("sigkill")
    editor.client()
  end)

  it("of a release needs no build", function()
    vim.cmd("Lcats build")
    editor.await_message("This copy has no sources to build from.")
  end)
end)
