local events = require("editor").events

local function report(saved)
  print(("%s: %d bytes"):format(saved.path, saved.bytes))
end

events:on("saved", report)
events:once("moved", function(cursor)
  print("first moved to line " .. cursor[1])
end)

events:emit("moved", { 3, 0 })
events:emit("moved", { 4, 0 })
events:emit("saved", { path = "notes.md", bytes = 120 })
