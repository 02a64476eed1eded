--$ # Recursive aliases, generic or mutual, check constructors at any depth and keep their names.
---@alias Json nil|boolean|number|string|Json[]|table<string, Json>
---@alias Nested<T> T|Nested<T>[]
---@alias Link<T> { value: T, next?: Link<T> }
---@alias Folder { entries: Item[] }
---@alias Item { name: string, folder?: Folder }

---@type Json
local good = { a = { 1, "two", { b = false } } }
---@type Json
local bad = { a = { print } } --$ diag *
---@type Nested<integer>
local numbers = { 1, { 2, { 3 } } }
---@type Nested<integer>
local mixed = { 1, { 2, { "3" } } } --$ diag *
---@type Link<string>
local chain = { value = "a", next = { value = "b", next = { value = 3 } } } --$ diag assign-type-mismatch

---@generic T
---@param link Link<T>
---@return T
local function head(link) return link.value end

---@param link Link<boolean>
---@param folder Folder
return function(link, folder)
  local rest = link.next --$ type rest Link<boolean>?
  local first = head(link) --$ type first boolean
  local name = folder.entries[1].folder.entries[1].name --$ type name string
  ---@type Link<string>
  local other = link --$ diag assign-type-mismatch
end
