--$ # A callback inside a table argument gets the type that another field or argument gives to `T`.
---@class Picker<T>
---@field items T[]
---@field format fun(item: T): string

---@generic T
---@param options Picker<T>
---@return T
local function pick(options) return options.items[1] end

---@generic T
---@param value T
---@param steps (fun(value: T): T)[]
---@return T
local function pipe(value, steps) return value end

---@generic T
---@param visit fun(item: T)
---@param items T[]
local function each(visit, items) end

---@param sizes number[]
---@param name string
return function(sizes, name)
  local picked = pick({ items = sizes, format = function(a) return tostring(a) end }) --$ type a number ;; type picked number
  pick({ format = function(b) return tostring(b) end, items = sizes }) --$ type b number
  pipe(name, { function(c) return c:upper() end }) --$ type c string
  each(function(d) end, sizes) --$ type d number
end
