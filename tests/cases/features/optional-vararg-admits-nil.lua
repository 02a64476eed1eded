--$ # The `?` of `@param ...? T` adds nil.
---@param ...? string
local function loose(...) end
loose("a", nil)
