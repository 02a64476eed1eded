--$ # A function that returns nothing does not fit a type with a result.
---@param get fun(word: string): string
local function convert(get) end

---@param word string
local function show(word) print(word) end
convert(show) --$ diag param-type-mismatch
