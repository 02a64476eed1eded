local editor = require("editor")

local function new_unnamed(text)
  vim.cmd("new")
  editor.set_text(text)
  vim.bo.filetype = "lua"
  return vim.api.nvim_get_current_buf()
end

describe("a root", function()
  after_each(editor.reset)

  it("is the nearest folder with settings, then a repository, then a folder with another sign", function()
    local find = require("lcats.root").find
    for _, name in ipairs({ ".luarc.json", ".luarc.jsonc", ".emmyrc.json", ".lcats.lua" }) do
      local root = editor.project({ ["a/" .. name] = "", ["a/b/.git"] = "" })
      assert.equal(root .. "/a", find(root .. "/a/b/main.lua"))
    end
    local repository = editor.project({ ["a/stylua.toml"] = "" })
    assert.equal(repository, find(repository .. "/a/main.lua"))
    local plain =
      editor.folder({ ["a/stylua.toml"] = "", ["b/plugin/b.lua"] = "", ["b/lua/b.lua"] = "", ["lua/c"] = "" })
    assert.equal(plain .. "/a", find(plain .. "/a/main.lua"))
    assert.equal(plain .. "/b", find(plain .. "/b/lua/b.lua"))
    assert.is_nil(find(plain .. "/lua/main.lua"))
  end)

  it("has one client", function()
    local one, two = editor.project(), editor.project()
    local buffers = vim.tbl_map(editor.edit, { one .. "/a.lua", one .. "/sub/b.lua", two .. "/c.lua" })
    local clients = vim.tbl_map(editor.client, buffers)
    assert.equal(clients[1], clients[2])
    assert.same({ one, two }, { clients[1].root_dir, clients[3].root_dir })
    assert.equal(2, #editor.host_processes())
  end)

  it("is never the home folder, and a lone file's folder is not read", function()
    local home = vim.env.HOME
    editor.folder({ HEAD = "" }, home .. "/.git")
    editor.folder({ ["main.lua"] = "print(Shared)", ["other.lua"] = "Shared = 1" }, home .. "/scripts")
    assert.is_nil(editor.open(home .. "/scripts/main.lua").root_dir)
    editor.await_codes({ "undefined-global" })
    assert.equal(1, editor.check().files)
  end)

  it("serves the library files that the user jumps to", function()
    local library = editor.project({ ["door.lua"] = "local M = {}\nfunction M.open() end\nreturn M" })
    local root = editor.project({
      [".luarc.json"] = vim.json.encode({ ["workspace.library"] = { library } }),
      ["plugin/main.lua"] = 'require("door").open(vim.fs.normalize, string.rep)',
    })
    local client = editor.open(root .. "/plugin/main.lua")
    local main = vim.api.nvim_get_current_buf()
    for _, name in ipairs({ "normalize", "rep", "open" }) do
      vim.cmd.buffer(main)
      editor.go_to(name)
      editor.press("<Plug>(LcatsDefinition)")
      editor.await("the jump to " .. name, function()
        return vim.api.nvim_get_current_buf() ~= main
      end)
      assert.equal(client, editor.client())
    end
    assert.equal(1, #editor.host_processes())

    vim.cmd("Lcats start")
    editor.await("the library's own client", function()
      return #editor.clients(0) == 1 and editor.clients(0)[1].root_dir == library
    end)
  end)

  it("is not needed by unnamed buffers, which stay apart and end their hosts", function()
    local first = new_unnamed('print("é", missing)')
    local second = new_unnamed(editor.WRONG_ARGUMENT)
    editor.await_codes({ "undefined-global" }, first)
    editor.await_codes({ "param-type-mismatch" }, second)
    assert.equal(12, editor.warnings(first)[1].col)
    editor.check()
    assert.equal(second, vim.fn.getqflist()[1].bufnr)

    editor.go_to("open")
    vim.lsp.buf.rename("unlock")
    editor.await("the rename", function()
      return editor.text():find("function unlock")
    end)

    vim.cmd.bwipeout({ first, bang = true })
    editor.await("one host", function()
      return #editor.host_processes() == 1
    end)
  end)

  it("takes over an unnamed buffer that is saved in it", function()
    local root = editor.project({ ["other.lua"] = "Shared = 1" })
    new_unnamed("print(Shared, missing)")
    editor.await_codes({ "undefined-global", "undefined-global" })
    vim.cmd("silent write " .. root .. "/main.lua")
    editor.await("the root's client alone", function()
      return #editor.clients() == 1 and editor.clients()[1].root_dir == root
    end)
    editor.await_codes({ "undefined-global" })
  end)

  it("comes into being with a settings file", function()
    local folder = editor.folder({ ["main.lua"] = "" })
    local main = editor.edit(folder .. "/main.lua")
    assert.is_nil(editor.client().root_dir)
    editor.edit(folder .. "/.luarc.json")
    editor.set_text("{}")
    vim.cmd("silent write")
    editor.await("the root's client alone", function()
      return #editor.clients() == 1 and editor.client(main).root_dir == folder
    end)
  end)

  it("is not sought for previews and URLs", function()
    vim.bo[new_unnamed("")].buftype = "nofile"
    editor.edit("fugitive:///repository//0/main.lua")
    editor.open_text("")
    assert.equal(1, #editor.host_processes())
  end)

  if not editor.is_old then
    it("gets no second client from vim.lsp.enable, and takes what vim.lsp.config says", function()
      vim.lsp.config("lcats", { settings = { Lua = { diagnostics = { globals = { "game" } } } } })
      vim.g.lcats = { autostart = false }
      vim.lsp.enable("lcats")
      editor.afterwards(function()
        vim.lsp.enable("lcats", false)
      end)
      editor.open_text("print(game, missing)")
      editor.await_codes({ "undefined-global" })
      vim.g.lcats = nil
      editor.open(editor.client().root_dir .. "/other.lua")
      assert.equal(1, #editor.host_processes())

      local chosen = editor.project({ ["sub/.luarc.json"] = "{}" })
      vim.lsp.config("lcats", { root_dir = chosen })
      assert.equal(chosen, editor.open(chosen .. "/sub/main.lua").root_dir)
      assert.equal(chosen, editor.check().root)
      assert.equal(2, #editor.host_processes())
    end)
  end
end)
