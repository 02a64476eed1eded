--$ # The first value of a local does not type the functions that it holds later.
local function by_regex(text, regex) return regex:run(text) end

local function search(text, pattern, is_regex)
  local find = string.find
  if is_regex then find = by_regex end
  return find(text, pattern)
end
return search
