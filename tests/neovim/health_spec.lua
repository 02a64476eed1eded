local editor = require("editor")

local function report()
  vim.cmd("silent checkhealth lcats")
  return editor.await("the report", function()
    return editor.text():find("Other Lua servers") and editor.text()
  end)
end

describe(":checkhealth lcats", function()
  after_each(editor.reset)

  it("tries both channels with a host of its own where none runs", function()
    local text = report()
    assert.matches("OK Neovim 0.*OK Node %d+.*OK lcats %d+%.%d+%.%d+ is built and up to date", text)
    editor.assert_contains(text, "OK A trial host: LSP and RPC both answer.")
    assert.is_nil(text:find("ERROR") or text:find("WARNING"))
    editor.await("the end of the trial host", function()
      return #editor.host_processes() == 0
    end)
  end)

  it("names each client, wrong and unknown options, missing trust and a rival, with remedies", function()
    vim.g.lcats = { autostrat = true, on_attach = 1 }
    local prompts = editor.answer_prompts("ignore")
    local root = editor.project({ [".lcats.lua"] = "return {}" })
    editor.open(root .. "/main.lua")
    local command = { "node", editor.plugin .. "/rplugin/lcats/host.cjs", "lsp" }
    local rival = vim.lsp.get_client_by_id(vim.lsp.start({ name = "lua_ls", cmd = command }))
    editor.afterwards(rival.rpc.terminate)
    editor.await("the rival", function()
      return rival.initialized
    end)
    local text = report()
    editor.assert_contains(text, ("OK Client for %s, with 1 buffer(s): LSP and RPC both answer."):format(root))
    editor.assert_contains(text, "WARNING `vim.g.lcats.autostrat` is no option.")
    editor.assert_contains(text, "ERROR `vim.g.lcats.on_attach` must be a function, not 1.")
    editor.assert_contains(text, "WARNING " .. root .. "/.lcats.lua is not trusted")
    editor.assert_contains(text, "WARNING lua_ls serves the same buffers")
    assert.equal(4, select(2, text:gsub("ADVICE", "")))
    assert.equal(1, #prompts)
  end)

  it("tells how to get Node", function()
    vim.g.lcats = { node = "no-such-node" }
    assert.matches("ERROR `no%-such%-node` was not found.*Install Node 20 or later", report())
  end)
end)
