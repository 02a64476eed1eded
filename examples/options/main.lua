local notes = require("notes")

notes.setup({
  window = { size = { width = 0.5 } },
  on_open = function(path, is_new)
    print((is_new and "created " or "opened ") .. path)
  end,
})

notes.open("ideas")
print(notes.config.window.size.width, notes.config.window.size.height)
