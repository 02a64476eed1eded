-- Each paragraph below the first holds one fault. Run `bin/lcats check examples/faults` to see them.
local Cart = require("shop.cart")
local cart = Cart.new()

cart:add({ name = "tea" })

cart:fnid("milk")

local tea = cart:find("tea")
print(tea.cents)

print(cart:total("nearest"))

print(crat:total("up"))
