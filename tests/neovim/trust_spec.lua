local editor = require("editor")

local function local_config(global)
  return ("vim.g.runs = (vim.g.runs or 0) + 1\nreturn { settings = { ['diagnostics.globals'] = { %q } } }\n"):format(
    global
  )
end

local function project()
  return editor.project({ [".lcats.lua"] = local_config("game"), ["main.lua"] = "print(game, missing)" })
end

local BOTH, ONE = { "undefined-global", "undefined-global" }, { "undefined-global" }

describe(".lcats.lua", function()
  after_each(function()
    editor.reset()
    vim.g.runs = nil
  end)

  it("is asked about once, never runs untrusted, and applies after :trust", function()
    local prompts, root = editor.answer_prompts("ignore"), project()
    editor.open(root .. "/other.lua")
    editor.open(root .. "/main.lua")
    editor.await_codes(BOTH)
    assert.equal(1, #prompts)
    assert.is_nil(vim.g.runs)

    editor.trust(root .. "/.lcats.lua")
    editor.await_codes(ONE)
    assert.same({ 1, 1 }, { vim.g.runs, #prompts })
  end)

  it("can be viewed from the prompt without another prompt", function()
    local prompts, root = editor.answer_prompts("view"), project()
    local main = editor.edit(root .. "/main.lua")
    editor.await_codes(BOTH, main)
    editor.client(vim.fn.bufnr(root .. "/.lcats.lua"))
    assert.equal(1, #prompts)
    assert.equal(1, #editor.host_processes())
  end)

  it("applies to its root alone, also when that is reached after :cd", function()
    local plain, root = editor.project({ ["main.lua"] = "print(game, missing)" }), project()
    editor.trust(root .. "/.lcats.lua")
    vim.cmd.cd(plain)
    local first = editor.edit("main.lua")
    editor.await_codes(BOTH)
    vim.cmd.cd(root)
    editor.open("main.lua")
    editor.await_codes(ONE)
    editor.assert_contains(editor.info(), '["game"]  (' .. root .. "/.lcats.lua)")
    vim.cmd.buffer(first)
    assert.equal(2, editor.check().warnings)
  end)

  it("is read again when saved, and a change ends the trust", function()
    local prompts, root = editor.answer_prompts("ignore"), project()
    editor.trust(root .. "/.lcats.lua")
    local main = editor.edit(root .. "/main.lua")
    editor.await_codes(ONE)
    vim.cmd("Lcats config")
    editor.set_text("vim.g.runs = 10\nreturn { settings = { ['diagnostics.globals'] = { 'game', 'missing' } } }")
    vim.cmd("silent write")
    editor.await_codes(BOTH, main)
    assert.same({ 1, 1 }, { vim.g.runs, #prompts })
    vim.cmd("silent trust")
    editor.await_codes({}, main)
  end)

  it("is typed as code for Neovim, and is no part of another kind of project", function()
    local root = editor.open_text("")
    vim.cmd("Lcats config")
    editor.client()
    editor.set_text("---@type lcats.Options\nreturn { autostart = vim.fs.basename('a') }")
    editor.await_codes({ "assign-type-mismatch" })
    editor.answer_prompts("ignore")
    vim.cmd("silent write")
    local result = vim.system({ "node", editor.plugin .. "/rplugin/lcats/host.cjs", "check", root }):wait()
    editor.assert_contains(result.stdout, "Checked 1 file: no problems.")
    editor.assert_contains(editor.info(), "Lua version\n  Lua 5.4\n")
    assert.equal(1, #editor.host_processes())
  end)

  it("can switch autostart off, and its faults name it", function()
    local root = editor.project({ [".lcats.lua"] = "return function() return { autostart = false, node = 1 } end" })
    local broken = editor.project({ [".lcats.lua"] = "return {" })
    editor.trust(root .. "/.lcats.lua")
    editor.trust(broken .. "/.lcats.lua")
    editor.edit(root .. "/main.lua")
    editor.await_message(root .. "/.lcats.lua: node` must be a string, not 1.")
    editor.open(broken .. "/main.lua")
    editor.await_message(broken .. "/.lcats.lua` failed: .lcats.lua:1:")
    assert.equal(1, #editor.host_processes())
  end)
end)

describe("a workspace plugin", function()
  after_each(editor.reset)

  it("runs only once it is trusted", function()
    local prompts = editor.answer_prompts("ignore")
    local root = editor.project({
      [".luarc.json"] = '{ "runtime.plugin": "plugin.lua" }',
      ["plugin.lua"] = 'function OnSetText(_, text) return (text:gsub("game", "1234")) end\n',
      ["main.lua"] = "print(game, missing)",
    })
    editor.open(root .. "/main.lua")
    editor.await("the prompt", function()
      return prompts[1]
    end)
    editor.assert_contains(prompts[1], root .. "/plugin.lua")
    assert.equal(2, editor.check("%").warnings)

    editor.trust(root .. "/plugin.lua")
    editor.await_codes(ONE)
    vim.cmd("Lcats restart")
    editor.await("the plugin in the new host", function()
      return editor.check("%").warnings == 1
    end)
    assert.equal(1, #prompts)
  end)
end)
