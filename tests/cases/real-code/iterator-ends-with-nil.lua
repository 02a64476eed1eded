--$ # A returned iterator may end with a `nil` that its type leaves out.
---@param words string[]
---@return fun(): string
local function each(words)
  return function()
    if #words == 0 then return nil end
    if #words > 9 then return false end --$ diag return-type-mismatch
    return words[1]
  end
end
return each
