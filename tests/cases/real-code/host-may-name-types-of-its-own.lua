local function describe(value)
  local kind = type(value)
  if kind == "vector3" or type(value) == "screen" then return 1 end
  if kind == "stirng" then return 2 end --$ diag impossible-comparison
end
return describe
