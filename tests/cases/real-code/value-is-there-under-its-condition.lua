--$ # `local t = flag and {}` is a table wherever the unchanged `flag` holds.
local function collect(blocking, name)
  local blocked = blocking and {}
  local freed = not blocking and {}
  if blocking then
    blocked[name] = true
  else
    freed[name] = true
  end
end
return collect
