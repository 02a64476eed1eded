--$ # Missing and surplus results are found on every path, but not where a call may supply them.
---@return integer, integer
local function pair(...)
  if os.time() > 1 then return ... end
  if os.time() > 2 then return pair() end
  if os.time() > 3 then return (pair()) end --$ diag missing-return-value
  while true do coroutine.yield() end
end

---@return integer
local function breaks() while true do if os.time() > 1 then break end end end --$ diag missing-return
---@return integer
local function looped(items) for _ in pairs(items) do return 1 end end --$ diag missing-return
---@return any
local function anything() end
---@return nil
local function nothing() return nil end

---@param side "left"|"right"
---@return integer
local function blocked(side)
  do return 1 end
end
