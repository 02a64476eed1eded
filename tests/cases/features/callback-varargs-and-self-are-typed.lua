--$ # An expected function type gives `...` and `self` their types, and limits the parameters.
---@class Button
---@field text string
---@field on_press fun(self: Button, times: integer)

---@type Button
local button = {
  text = "ok",
  on_press = function(self, times) print(self.txet) end, --$ type self Button ;; diag undefined-field
}
function button:on_press(count) end --$ type count integer

---@param log fun(level: integer, ...: string)
local function attach(log) end
attach(function(_, first, second) end) --$ type second string
attach(function(_, ...)
  local word = ... --$ type word string
end)
attach(function(...)
  local level, word = ... --$ type level integer ;; type word string
end)

---@param done fun(ok: boolean)
local function finish(done) end
finish(function(ok, why) end) --$ diag redundant-parameter
