--$ # References and rename of a type reach every tag and type form, and a type parameter stays within its block.
---@class Item --$ label item ;; refs Item item ;; rename Item item
---@operator add(Item): Item --$ label item
---@class Sub: Item --$ label item
---@field [Item] boolean --$ label item
---@alias Many table<string, Item[]> --$ label item
---@alias Part Partial<Item> --$ label item
---@alias Test<T> T extends Item and 1 or 2 --$ label item

---@generic T: Item --$ label item ;; label t ;; rename T t
---@param value T --$ label t
---@return T --$ label t
---@overload fun(value: Item): Item --$ label item
local function keep(value)
  ---@cast value Item --$ label item
  return value --[[@as Item]] --$ label item
end

---@generic T
---@param value T
local function other(value) end

---@see Item --$ label item
local Item = "an Item in a string"
