--$ # Attributes parse anywhere; `deprecated` and `constructor` take effect.
---@class marker: Attribute
---@overload fun(note: string)

---@class Account
---@[deprecated("Use balance.")]
---@field money number
---@[marker("x"), field_accessor]
---@field balance number
---@[index_alias("owner")]
---@field [1] string

---@generic T
---@[constructor("init")]
---@param name `T`
---@return T
local function class(name) return {} end

---@class Timer
local Timer = class("Timer")
---@param seconds number
function Timer:init(seconds) end

local timer = Timer(1) --$ type timer Timer
Timer("soon") --$ diag param-type-mismatch

---@[lsp_optimization("skip_table_fields_check")]
---@language sql
---@mapping other
---@param account Account
return function(account)
  print(account.money) --$ diag deprecated
  local balance, owner = account.balance, account[1] --$ type balance number ;; type owner string
end
