local editor = require("editor")

local function declaring(name)
  return { settings = { Lua = { diagnostics = { globals = { name } } } } }
end

describe("options", function()
  after_each(editor.reset)

  it("may be a function, and those of setup() win without starting anything", function()
    vim.g.lcats = function()
      return { settings = { Lua = { diagnostics = { globals = { "a" }, disable = { "undefined-field" } } } } }
    end
    require("lcats").setup(declaring("b"))
    assert.same({}, editor.host_processes())
    editor.open_text("print(a, b, string.nothing)")
    editor.await_codes({ "undefined-global" })
    assert.equal(6, editor.warnings()[1].col)
  end)

  it("that are wrong give one message each, with the full path, and the rest holds", function()
    local settings =
      { Lua = { runtime = { version = 7 }, hint = { enable = print }, diagnostics = { globals = { "a" } } } }
    vim.g.lcats = { autostart = "yes", settings = settings }
    local root = editor.open_text("print(a, b)")
    editor.open(root .. "/other.lua")
    editor.await_codes({ "undefined-global" }, vim.fn.bufnr("main.lua"))
    editor.await_message("`vim.g.lcats.settings.Lua.runtime.version` must be one of")
    editor.await_message('`vim.g.lcats.autostart` must be a boolean, not "yes".')
    editor.await_message("`vim.g.lcats.settings.Lua.hint.enable` must be plain data, not a function.")
    assert.equal(3, #editor.messages)
  end)

  it("of the wrong shape are named", function()
    local function fault_of(given)
      return require("lcats.config.layer").new("vim.g.lcats", "vim.g.lcats.", given).faults[1]
    end
    local cycle = {}
    cycle.a, cycle.b = cycle, cycle
    assert.equal("`vim.g.lcats` must be a table or a function that returns one, not 1.", fault_of(1))
    assert.matches("`vim.g.lcats` failed: .*", fault_of(error))
    assert.matches("must be a string or a function, not a table", fault_of({ root = {} }))
    assert.matches("settings.x` must be a list or", fault_of({ settings = { x = { 1, a = 2 } } }))
    assert.matches("nested too deeply", fault_of({ settings = cycle }))
  end)

  it("autostart = false waits for :Lcats start", function()
    vim.g.lcats = { autostart = false }
    editor.edit(editor.project() .. "/main.lua")
    editor.drain()
    assert.same({}, editor.host_processes())
    vim.cmd("Lcats start")
    editor.client()
  end)

  it("node names the program, root the root, and on_attach hears of each buffer", function()
    local root, attached = editor.project({ ["sub/a.lua"] = "" }), {}
    vim.g.lcats = {
      node = editor.script(('echo "$@" >> %s/calls\nexec node "$@"'):format(root)),
      root = function(path)
        return path:match(".*/sub")
      end,
      on_attach = function(client, buf)
        table.insert(attached, { client.root_dir, buf })
      end,
    }
    editor.open(root .. "/sub/a.lua")
    editor.open(root .. "/b.lua")
    assert.same({ { root .. "/sub", vim.fn.bufnr("a.lua") }, { root, vim.fn.bufnr("b.lua") } }, attached)
    assert.matches("host.cjs lsp", vim.fn.readfile(root .. "/calls")[2])
  end)

  it("resolve_require leads a require to a file", function()
    local asked
    vim.g.lcats = {
      resolve_require = function(name, from)
        asked = asked or from
        return name == "@door" and "parts/one.lua" or nil
      end,
    }
    local root = editor.project({
      ["parts/one.lua"] = "return {}",
      ["parts/two.lua"] = "return {}",
      ["main.lua"] = 'require("@door").open()\nrequire("parts.two").close()',
    })
    editor.open(root .. "/main.lua")
    editor.await_codes({ "undefined-field", "undefined-field" })
    assert.equal(root .. "/main.lua", asked)
  end)

  it("functions that fail are reported once, and lcats goes on", function()
    local function fail()
      error("boom", 0)
    end
    vim.g.lcats = { root = fail, on_attach = fail, resolve_require = fail }
    local root = editor.project({ ["a.lua"] = "return {}", ["main.lua"] = 'require("a").open(require("string"))' })
    editor.open(root .. "/a.lua")
    editor.open(root .. "/main.lua")
    editor.await_codes({ "undefined-field" })
    editor.await_message("`resolve_require` failed: boom")
    assert.equal(3, #editor.messages_with("failed: boom"))
  end)
end)
