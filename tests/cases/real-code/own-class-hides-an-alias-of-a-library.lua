--$ # Where a class and a library's alias share a name, each side keeps its own.
---@class Walker
---@field depth integer

---@param walker Walker
local function show(walker) print(walker.depth) end

for name in walk() do print(name, show) end --$ type name string
--$ file library/walk.lua
---@meta
---@alias Walker fun(): string? --$ diag duplicate-doc-alias
---@return Walker
function walk() end
--$ file .luarc.json
{ "workspace.library": ["library"] }
