local events = require("editor").events --$ type events Emitter<editor.Events>

events:on("saved", function(saved) --$ type saved#2 editor.Saved ;; offers (" saved moved mode
  print(saved.bytes) --$ hover bytes The size on disk.
  print(saved.size) --$ diag undefined-field
end)
events:once("moved", function(cursor) --$ type cursor [integer, integer]
  print(cursor[3]) --$ diag tuple-index-range
end)

local function switched(mode) --$ type mode "insert"|"normal"
  print(mode == "visual") --$ diag impossible-comparison
end
local cancel = events:on("mode", switched) --$ type cancel fun()

events:on("svaed", print) --$ diag param-type-mismatch
events:on("moved", string.upper) --$ diag param-type-mismatch
events:emit("mode", "insert")
events:emit("mode", "visual") --$ diag param-type-mismatch
events:emit("saved", { path = "a" }) --$ diag missing-fields
events:emit("saved") --$ diag missing-parameter
print(events.listeners) --$ diag invisible
