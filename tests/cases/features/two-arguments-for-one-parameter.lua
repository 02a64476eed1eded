--$ # Two arguments for one `T` give their union, unless a declared container has fixed it.
---@generic T
---@param a T
---@param b T
---@return T
local function either(a, b) return a or b end
---@generic T
---@param list T[]
---@param item T
local function push(list, item) end
---@generic T
---@param item T
---@param list T[]
local function unshift(item, list) end
---@generic K, V
---@param map table<K, V>
---@param key K
---@param fallback V
---@return V
local function get(map, key, fallback) return map[key] or fallback end
---@generic T
---@param ... T
---@return T[]
local function list_of(...) return { ... } end

---@class Pet
---@class Cat: Pet
---@param name string
---@param size integer
---@param pets Pet[]
---@param cats Cat[]
---@param ages table<string, integer>
return function(name, size, pets, cats, ages)
  local mixed = either(name, size) --$ type mixed string|integer
  local all = list_of(name, size, name) --$ type all (string|integer)[]
  push(pets, cats[1])
  push(cats, pets[1]) --$ diag param-type-mismatch
  unshift(name, cats) --$ diag param-type-mismatch
  push({ 1, 2 }, name)
  push({}, name)
  local age = get(ages, name, 0) --$ type age integer
  get(ages, size, 0) --$ diag param-type-mismatch
  get(ages, name, "none") --$ diag param-type-mismatch
end
