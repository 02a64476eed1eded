--$ # A conditional or mapped type in a result is worked out at each call.
---@generic T
---@param value T
---@return T extends string and integer or boolean
local function measure(value) error(value) end

---@generic T
---@param value T
---@return if T : any[] then T else T[]
local function listed(value) error(value) end

---@generic T
---@param shape T
---@return { [P in keyof T]: fun(value: T[P]) }
local function setters(shape) error(shape) end

---@param name string
---@param sizes number[]
return function(name, sizes)
  local length = measure(name) --$ type length integer
  local filled = measure(sizes) --$ type filled boolean
  local same = listed(sizes) --$ type same number[]
  local wrapped = listed(name) --$ type wrapped string[]
  local set = setters({ title = name, width = 1 })
  set.title("x") --$ offers set. title width
  set.width(2)
  set.width("x") --$ diag param-type-mismatch
end
