--$ # A narrowed field stays so over calls and in loops that leave it alone, but not over a loop that assigns it.
---@class Session
---@field user? { name: string }
---@field next? Session

---@param session Session
---@param names string[]
return function(session, names)
  if not session.user then return end
  print("in between")
  for _, name in ipairs(names) do print(name, session.user.name) end
  for _ = 1, 2 do
    print(session.user.name) --$ diag need-check-nil
    session.user = nil
  end
  while session.next do
    session = session.next
  end
  if session.user == nil then session.user = { name = "guest" } end
  print(session.user.name)
end
--$ file .luarc.json
{ "type.strict": true }
