local editor = require("editor")

describe("start-up", function()
  after_each(editor.reset)

  it("loads no module before a Lua buffer opens", function()
    local function startup_log(file)
      local folder = editor.folder()
      editor.spawn({ "--startuptime", folder .. "/log", folder .. "/" .. file, "+qall" }):wait()
      return table.concat(vim.fn.readfile(folder .. "/log"), "\n")
    end
    local log = startup_log("notes.txt")
    editor.assert_contains(log, "plugin/lcats.lua")
    assert.is_nil(log:find("require('lcats", 1, true) or log:find("require('vim.lsp", 1, true))
    editor.assert_contains(startup_log("main.lua"), "require('lcats")
  end)

  it("serves the buffers that were open before the plugin was loaded", function()
    vim.api.nvim_del_augroup_by_name("lcats")
    vim.g.loaded_lcats = nil
    editor.edit(editor.project() .. "/main.lua")
    vim.cmd("runtime plugin/lcats.lua")
    editor.client()
  end)
end)

describe(":help lcats", function()
  after_each(editor.reset)

  it("opens without :helptags, since the tags are current", function()
    vim.cmd("help lcats")
    assert.equal(editor.plugin .. "/doc/lcats.txt", vim.api.nvim_buf_get_name(0))
    local copy = editor.folder({ ["lcats.txt"] = editor.text() })
    vim.cmd.helptags(copy)
    assert.same(vim.fn.readfile(copy .. "/tags"), vim.fn.readfile(editor.plugin .. "/doc/tags"))
  end)

  it("has a tag for every subcommand and option, and no dead link", function()
    local tags = {}
    for _, name in ipairs(vim.fn.getcompletion("Lcats ", "cmdline")) do
      table.insert(tags, ":Lcats-" .. name)
    end
    local types = table.concat(vim.fn.readfile(editor.plugin .. "/lua/lcats/types.lua"), "\n")
    for name in types:match("lcats%.Options\n(.-)\n\n"):gmatch("@field ([%w_]+)") do
      table.insert(tags, "lcats." .. name)
    end
    vim.cmd("help lcats")
    for link in editor.text():gmatch("[%s(]|([^%s|]+)|") do
      table.insert(tags, link)
    end
    for _, tag in ipairs(tags) do
      editor.assert_contains(vim.fn.getcompletion(tag, "help"), tag)
    end
  end)
end)
