--$ # A comparison is impossible only where a declared type rules the literal out.
---@alias Side "left"|"right"
---@return Side
local function side() return "left" end

---@param count integer
---@param name string
---@param open Side|string
---@param maybe Side?
---@param step 1|2
---@param raw any
return function(count, name, open, maybe, step, raw)
  print(side() == "lfet") --$ diag impossible-comparison
  print("up" ~= maybe) --$ diag impossible-comparison
  print(step == 3) --$ diag impossible-comparison
  print(count == "1") --$ diag impossible-comparison
  print(name == 1) --$ diag impossible-comparison
  print(name == "x", open == "up", maybe == nil, raw == "x", step == 2, count == 1.0)
  print(name == nil, count ~= nil)

  local state = "idle"
  local job = { phase = "new" }
  print(state == "busy", job.phase == "done")
end
