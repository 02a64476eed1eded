-- For the tests: prints the name of everything in the standard library of the interpreter that runs it.

---@param prefix string
---@param members table<string, any>
local function list(prefix, members)
  for name in pairs(members) do
    if not name:find("^__") then print(prefix .. name) end
  end
end

list("", _G)
for name, library in pairs(package.loaded) do
  if name ~= "_G" then list(name .. ".", library) end
end
list("file*:", getmetatable(io.stdout).__index)

if jit then
  for name in pairs(package.preload) do
    local library = require(name)
    if type(library) == "table" then list(name .. ".", library) end
  end
  list("string.buffer:", debug.getmetatable(require("string.buffer").new()).__index)
end
