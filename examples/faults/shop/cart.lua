---@class shop.Item
---@field name string
---@field cents integer
---@field quantity? integer

---@class shop.Cart
---@field private items shop.Item[]
local Cart = {}
Cart.__index = Cart

---@return shop.Cart
function Cart.new()
  return setmetatable({ items = {} }, Cart)
end

---@param item shop.Item
function Cart:add(item)
  table.insert(self.items, item)
end

---@param name string
---@return shop.Item?
function Cart:find(name)
  for _, item in ipairs(self.items) do
    if item.name == name then return item end
  end
end

---@param rounding "up"|"down"
---@return integer dollars
function Cart:total(rounding)
  local cents = 0
  for _, item in ipairs(self.items) do
    cents = cents + item.cents * (item.quantity or 1)
  end
  return rounding == "up" and math.ceil(cents / 100) or math.floor(cents / 100)
end

return Cart
