--$ # A class that declares an operator only for some operands refuses others.
---@class Money
---@operator add(Money): Money

---@param money Money
local function use(money)
  print(money + true) --$ diag invalid-operand
  print(money + "tip") --$ diag invalid-operand
end
