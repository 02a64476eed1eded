local Emitter = require("emitter")

---@class editor.Saved
---@field path string
---@field bytes integer The size on disk.

---@class editor.Events
---@field saved editor.Saved
---@field moved [integer, integer] The cursor's line and column.
---@field mode "insert"|"normal"

return { events = Emitter.new("editor.Events") }
