--$ # In `x or 60 * 60`, a fallback of constants alone is meant as written.
local function settle(value, timeout)
  return value or 0 / 0, timeout or 60 * 60
end
return settle
