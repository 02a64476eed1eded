--$ # The number of arguments picks the overload that types a callback, and decides the result.
---@param path string
---@return string
---@overload fun(path: string, done: fun(text: string)): nil
---@overload fun(path: string, limit: integer, done: fun(text: string, cut: boolean)): thread
local function read(path) return path end

local text = read("a") --$ type text string
read("a", function(whole) end) --$ type whole string
local job = read("a", 1, function(_, cut) end) --$ type cut boolean ;; type job thread

---@param kind "n"
---@return integer
---@overload fun(kind: "s"): string
local function make(kind)
  if os.time() > 1 then return "the overload's result" end
  return true --$ diag return-type-mismatch
end
local kind = "s"
local made = make(kind) --$ type made string
