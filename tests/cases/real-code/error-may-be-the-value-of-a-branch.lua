--$ # `x = error(...)` raises as its author meant; compilers to Lua emit it.
local function describe(kind)
  local text
  if kind == 1 then
    text = "one"
  else
    text = error("unknown kind")
  end
  return text
end
return describe
