local editor = require("editor")

describe("editing", function()
  after_each(editor.reset)

  it("shows a wrong argument once, without set-up, until it is mended", function()
    editor.open_text(editor.WRONG_ARGUMENT)
    editor.await_codes({ "param-type-mismatch" })
    editor.set_text((editor.WRONG_ARGUMENT:gsub('"wide"', "3")))
    editor.await_codes({})
    assert.same({}, editor.messages)
  end)

  it("brings another file's warnings up to date", function()
    local root = editor.project({ ["door.lua"] = "return {}", ["main.lua"] = 'require("door").open()' })
    local main = editor.edit(root .. "/main.lua")
    editor.await_codes({ "undefined-field" })
    editor.open(root .. "/door.lua")
    editor.set_text("return { open = print }")
    editor.await_codes({}, main)
  end)

  it("completes a member", function()
    editor.open_text("")
    editor.assert_contains(editor.completions("local door = { width = 1 }\nlocal _ = door."), "width")
  end)

  it("maps nothing but <Plug> keys", function()
    local mapped = {}
    for _, mapping in ipairs(vim.api.nvim_get_keymap("n")) do
      if (mapping.lhs .. (mapping.rhs or "")):find("Lcats") then
        table.insert(mapped, mapping.lhs:match("^<Plug>%(Lcats(%a+)%)$") or mapping.lhs)
      end
    end
    table.sort(mapped)
    assert.same({ "Check", "CodeAction", "Definition", "Expand", "Help", "Hover", "References", "Rename" }, mapped)
  end)

  it("hovers, jumps, finds references and renames through <Plug> mappings", function()
    editor.open_text(editor.WRONG_ARGUMENT)
    editor.go_to("open")
    editor.press("<Plug>(LcatsHover)")
    editor.assert_contains(editor.await_float(), "Opens a door.")

    editor.press("<Plug>(LcatsDefinition)")
    editor.await("the jump", function()
      return vim.fn.line(".") == 3
    end)

    editor.replace(vim.ui, "input", function(_, confirm)
      confirm("unlock")
    end)
    editor.press("<Plug>(LcatsRename)")
    editor.await("the rename", function()
      return editor.text():find('return unlock("wide")', 1, true)
    end)

    editor.press("<Plug>(LcatsReferences)")
    editor.await("two references", function()
      return #vim.fn.getqflist() == 2
    end)
  end)

  it("applies a code action through its <Plug> mapping", function()
    editor.open_text("prnit(1)")
    editor.await_codes({ "undefined-global" })
    editor.replace(vim.ui, "select", function(actions, _, choose)
      choose(actions[1])
    end)
    editor.press("<Plug>(LcatsCodeAction)")
    editor.await("the correction", function()
      return editor.text() == "print(1)"
    end)
  end)
end)
