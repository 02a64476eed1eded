local editor = require("editor")

local function plugin(name, path)
  local module = "local M = {}\n---@class NAME.Options\n---@field size integer\n\n"
    .. "---@param size integer\nfunction M.grow(size) return size end\nreturn M"
  return editor.folder({ ["lua/" .. name .. "/init.lua"] = module:gsub("NAME", name) }, path)
end

local function open_config(text)
  local config = editor.folder({ ["init.lua"] = text }, vim.fn.stdpath("config"))
  assert.equal(config, editor.open(config .. "/init.lua").root_dir)
end

describe("types without set-up", function()
  after_each(editor.reset)

  it("know vim and LuaJIT in an empty config", function()
    open_config("")
    editor.assert_contains(editor.completions("vim.api.nvim_"), "nvim_buf_set_lines")
    editor.set_text("vim.api.nvim_buf_set_lnies()\nprint(jit.os, unpack({}))")
    editor.await_codes({ "undefined-field" })
    editor.assert_contains(editor.warnings()[1].message, "nvim_buf_set_lines")
    editor.assert_contains(editor.info(), "Lua version\n  LuaJIT\n")
  end)

  it("know vim in a plugin whose settings name no library, and never fault uv", function()
    local text = "---@type uv.uv_timer_t?\nlocal timer = vim.uv.new_timer()\nprint(timer, vim.fs.basename({}))"
    editor.open(editor.project({ [".luarc.json"] = "{}", ["lua/main.lua"] = text }) .. "/lua/main.lua")
    editor.await_codes({ "param-type-mismatch" })
  end)

  it("give other projects no vim, unless a setting says so", function()
    editor.open_text("print(vim.fs.basename({}))", "src/main.lua")
    editor.await_codes({ "undefined-global" })
    vim.g.lcats = { settings = { ["workspace.neovim"] = "Enable" } }
    vim.cmd("Lcats restart")
    editor.await_codes({ "param-type-mismatch" })
  end)

  it("give a workspace that defines vim no second runtime", function()
    editor.open_text("vim = {}\nvim.answer = 42", "lua/vim/init.lua")
    editor.assert_contains(editor.info(), "Libraries\n  none\n")
  end)

  it("know installed plugins, loaded or not", function()
    local loaded, site = plugin("loaded"), editor.folder()
    plugin("optional", site .. "/pack/mine/opt/optional")
    plugin("packed", vim.fn.stdpath("data") .. "/site/pack/core/opt/packed")
    local lazy = { dir = plugin("deferred") }
    editor.replace(package.loaded, "lazy", {
      plugins = function()
        return { lazy }
      end,
    })
    editor.replace(vim.o, "runtimepath", vim.o.runtimepath .. "," .. loaded)
    editor.replace(vim.o, "packpath", vim.o.packpath .. "," .. site)
    local rocks = editor.folder()
    plugin("rock", rocks .. "/plugin")
    vim.fn.mkdir(rocks .. "/share/lua", "p")
    vim.fn.rename(rocks .. "/plugin/lua", rocks .. "/share/lua/5.1")
    editor.replace(vim.g, "rocks_nvim", { rocks_path = rocks })
    open_config([[
      require("rock").shrink()
      require("loaded").grow("a")
      require("optional").grow("a")
      require("deferred").grow("a")
      ---@type packed.Options
      local _ = {}
    ]])
    local mismatch = "param-type-mismatch"
    editor.await_codes({ "missing-fields", mismatch, mismatch, mismatch, "undefined-field" })
  end)

  it("know a plugin that is added later", function()
    open_config('require("late").grow("a")')
    editor.check()
    editor.replace(vim.o, "runtimepath", vim.o.runtimepath .. "," .. plugin("late"))
    editor.await_codes({ "param-type-mismatch" })
  end)

  it("ignore an installed copy of the workspace", function()
    editor.replace(vim.o, "runtimepath", vim.o.runtimepath .. "," .. plugin("mine"))
    local root = editor.project({
      ["lua/mine/init.lua"] = "---@class mine.Options\n---@field name string\n\nreturn {}",
      ["plugin/mine.lua"] = '---@type mine.Options\nlocal _ = { name = vim.o.shell }\nrequire("mine").grow(1)',
    })
    editor.open(root .. "/plugin/mine.lua")
    editor.await_codes({ "undefined-field" })
  end)

  it("complete the options of lcats itself", function()
    open_config("")
    editor.assert_contains(editor.completions('require("lcats").setup({ '), "resolve_require")
    editor.assert_contains(editor.completions("vim.g.lcats = { "), "resolve_require")
    editor.set_text("vim.g.lcats = { autostart = 1 }")
    editor.await_codes({ "assign-type-mismatch" })
  end)

  it("agree with the command line", function()
    local root = editor.open_text("vim.api.nvim_buf_set_lnies()", "plugin/main.lua")
    editor.await_codes({ "undefined-field" })
    local result = vim.system({ "node", editor.plugin .. "/rplugin/lcats/host.cjs", "check", root }):wait()
    editor.assert_contains(result.stdout, editor.warnings()[1].message)
  end)
end)
