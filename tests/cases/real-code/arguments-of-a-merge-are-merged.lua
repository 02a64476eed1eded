--$ # The arguments of a helper from `T, T...` to `T` are merged: an optional one does not make the result optional, and the result is not held to each alone.
---@generic T
---@param ... T
---@return T
local function merge(...) return (...) end

---@class Button
---@field icon string
---@field wide? boolean

---@param button Button
local function draw(button) print(button) end

---@param options? { wide?: boolean }
local function open(options)
  options = merge({ wide = true }, options)
  print(options.wide)
  draw(merge({}, options, { icon = "x" }))
end
return open
