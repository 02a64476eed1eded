--$ # `T|fun(item: T)` takes either, and `T|table` takes a second value of any type.
---@generic T
---@param items T[]
---@param wanted T|(fun(item: T): boolean)
---@return T?
local function find(items, wanted) end

---@param names string[]
return function(names)
  local a = find(names, "b") --$ type a string?
  local b = find(names, function(name) return name == "b" end) --$ type b string? ;; type name string
  find(names, 1) --$ diag param-type-mismatch
end
