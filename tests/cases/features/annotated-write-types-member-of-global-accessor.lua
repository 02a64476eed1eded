--$ # An annotated write to a global path declares that member, also where the owner has an index signature or comes from a call, as `vim.g` does.
---@class Options
---@field program? string
---@type Options|(fun(): Options)|nil
app.g.tool = nil
---@type Options?
app.old.tool = app.old.tool
--$ file runtime.lua
---@class Variables: { [string]: any }

local function accessor(scope, handle)
  local mt = {}
  function mt:__newindex(key, value) print(scope, handle, key, value) end
  function mt:__index(key)
    if handle == nil and type(key) == "number" then return accessor(scope, key) end
    return os.getenv(key)
  end
  return setmetatable({}, mt)
end
app = {}
app.g = accessor("g", false) --[[@as Variables]]
app.old = accessor("g", false)
--$ file user.lua
app.g.tool = { program = 1 } --$ diag assign-type-mismatch
app.old.tool = { program = 1 } --$ diag assign-type-mismatch
app.g.tool = { pro } --$ offers pro program ;; allow undefined-global
app.g.other = { program = 1 }
app.old.other = 1
