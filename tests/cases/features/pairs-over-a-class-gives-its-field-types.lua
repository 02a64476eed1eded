--$ # pairs over a class gives its fields' types, as it does over `{ a: string, b: string }`; `__pairs` gives its own.
---@class Colours
---@field text string
---@field back string

---@param colours Colours
local function list(colours)
  for name, value in pairs(colours) do end --$ type name string ;; type value string
end

local custom = setmetatable({}, {
  ---@return fun(): string, boolean
  __pairs = function() error("elsewhere") end,
})
for key, flag in pairs(custom) do end --$ type flag boolean
