--$ # An undefined type name is reported wherever it stands, and a type parameter only outside its scope.
---@class Box<T>
---@field list Nope[] --$ diag undefined-doc-name
---@field call fun(a: Nope) --$ diag undefined-doc-name
---@operator add(Nope): Box<T> --$ diag undefined-doc-name
---@class Sub: Box<Nope> --$ diag undefined-doc-name
---@class Lost: Nope<string> --$ diag *
---@alias Mapped { [P in keyof Nope]: P } --$ diag undefined-doc-name
---@alias Leak<T> if T : (infer E)[] then E else P --$ diag undefined-doc-name

---@generic U: Nope --$ diag undefined-doc-name
---@param value U
local function bounded(value) end
---@param value U --$ diag undefined-doc-name
local function outside(value)
  ---@cast value Nope --$ diag undefined-doc-name
  return value --[[@as Nope]] --$ diag undefined-doc-name
end

---@generic T
---@param value T
local function inside(value)
  ---@type T[]
  local list = { value }
  ---@param item T
  local function add(item) end
end
