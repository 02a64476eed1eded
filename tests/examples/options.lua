local notes = require("notes")

notes.setup()
notes.setup({ folder = "a" }) --$ hover folder Where notes are kept.
notes.setup({ window = { border = "none" } }) --$ offers " none single rounded
notes.setup({ window = { size = { height = 1 } } }) --$ offers he height
notes.setup({ on_open = function(path, is_new) end }) --$ type path string ;; type is_new boolean

notes.setup({ window = { border = "round" } }) --$ diag assign-type-mismatch
notes.setup({ window = { size = { widht = 1 } } }) --$ diag misspelt-key
notes.setup({ extensions = "md" }) --$ diag assign-type-mismatch
notes.setpu({}) --$ diag undefined-field

local width = notes.config.window.size.width --$ type width number
