local editor = require("editor")

local function completions(line)
  return vim.fn.getcompletion(line, "cmdline")
end

describe(":Lcats", function()
  after_each(editor.reset)

  it("completes its subcommands", function()
    assert.same(
      { "build", "check", "config", "expand", "explain", "help", "info", "log", "restart", "start", "stop" },
      vim.fn.sort(completions("Lcats "))
    )
    assert.same({ "start", "stop" }, completions("silent Lcats st"))
    assert.same({}, completions("Lcats stop "))
  end)

  it("lists them with descriptions when bare, and runs the choice", function()
    local offered
    editor.replace(vim.ui, "select", function(items, options, choose)
      offered = vim.tbl_map(options.format_item, items)
      choose(items[vim.fn.match(offered, "^log") + 1])
    end)
    vim.cmd("Lcats")
    assert.equal(11, #offered)
    assert.matches("^check +Check the workspace", offered[1])
    assert.equal(require("vim.lsp.log").get_filename(), vim.api.nvim_buf_get_name(0))
  end)

  it("refuses a wrong call", function()
    vim.cmd("Lcats chekc | Lcats stop now")
    editor.await_message("There is no subcommand `chekc`")
    editor.await_message("`stop` takes no argument.")
  end)

  it("stop holds until start, and restart gives a new host", function()
    local root = editor.open_text("print(missing)")
    editor.await_codes({ "undefined-global" })
    vim.cmd("Lcats stop")
    editor.await_codes({})
    local other = editor.edit(root .. "/other.lua")
    editor.drain()
    editor.await("the end of the host", function()
      return #editor.host_processes() == 0
    end)

    vim.cmd("Lcats start")
    local first = editor.client(other)
    vim.cmd("buffer main.lua | Lcats restart")
    editor.await("one new client with both buffers", function()
      local clients = editor.clients()
      return #clients == 1 and clients[1] ~= first and vim.tbl_count(clients[1].attached_buffers) == 2
    end)
    editor.await_codes({ "undefined-global" })
    assert.equal("v:lua.vim.lsp.omnifunc", vim.bo.omnifunc)
    assert.same({}, editor.messages)
  end)

  it("info shows the root, the version, libraries, sources and methods", function()
    vim.g.lcats = { settings = { Lua = { diagnostics = { globals = { "game" } } } } }
    local library = editor.folder({ ["game.lua"] = "" })
    local settings = { ["runtime.version"] = "Lua 5.2", ["workspace.library"] = { library } }
    local root = editor.project({ [".luarc.json"] = vim.json.encode(settings) })
    editor.open(root .. "/main.lua")
    local info = editor.info()
    editor.assert_contains(info, "Root\n  " .. root .. "\n")
    editor.assert_contains(info, "Lua version\n  Lua 5.2\n")
    editor.assert_contains(info, "Libraries\n  " .. library .. "\n")
    editor.assert_contains(info, 'runtime.version = "Lua 5.2"  (' .. root .. "/.luarc.json:1:")
    editor.assert_contains(info, 'diagnostics.globals = ["game"]  (vim.g.lcats)')
    editor.assert_contains(info, "\n  lcats/check\n")
    editor.assert_contains(editor.client().server_capabilities.experimental.methods, "lcats/check")
  end)

  it("expand shows what an alias stands for", function()
    editor.open_text('---@alias Side "left"|"right"\n---@type Side[]\nlocal sides = {}\nreturn sides')
    editor.go_to("sides")
    editor.press("<Plug>(LcatsExpand)")
    assert.matches('"left" ?| ?"right"', editor.await_float())
  end)

  it("help opens the help of a vim.* name, also through a local", function()
    local cases = {
      ["api.nvim_buf_set_lines"] = "nvim_buf_set_lines()",
      ["vim.fn.bufadd"] = "bufadd()",
      ["vim.fs.normalize"] = "vim.fs.normalize()",
      ["vim.o.number"] = "'number'",
      ["vim.log.levels.WARN"] = "vim.log.levels",
    }
    editor.open_text("local api = vim.api\nreturn " .. table.concat(vim.tbl_keys(cases), ",\n"), "plugin/main.lua")
    for name, tag in pairs(cases) do
      editor.go_to(name)
      editor.press("<Plug>(LcatsHelp)")
      editor.await("the help for " .. name, function()
        return vim.bo.buftype == "help"
      end)
      editor.assert_contains(vim.api.nvim_get_current_line(), "*" .. tag)
      vim.cmd.helpclose()
    end
  end)

  it("explain takes the code under the cursor or a given one, which it completes", function()
    editor.open_text("print(missing)")
    editor.await_codes({ "undefined-global" })
    vim.cmd("Lcats explain")
    assert.matches("undefined%-global.*Wrong:", editor.await_float())
    editor.assert_contains(completions("Lcats explain undefined-"), "undefined-field")
    vim.cmd("Lcats explain no-such-code")
    editor.await_message("There is no diagnostic code `no-such-code`.")
  end)

  it("explain offers every code where the cursor is on none", function()
    editor.replace(vim.ui, "select", function(codes, _, choose)
      choose(codes[vim.fn.index(codes, "unused-local") + 1])
    end)
    vim.cmd("Lcats explain")
    editor.assert_contains(editor.await_float(), "unused-local")
  end)

  it("config opens the root's .lcats.lua, and writes nothing", function()
    local root = editor.open_text("", "sub/main.lua")
    vim.cmd("Lcats config")
    assert.equal(root .. "/.lcats.lua", vim.api.nvim_buf_get_name(0))
    assert.equal("---@type lcats.Options\nreturn {}", editor.text())
    assert.is_nil(vim.uv.fs_stat(root .. "/.lcats.lua"))
  end)
end)
