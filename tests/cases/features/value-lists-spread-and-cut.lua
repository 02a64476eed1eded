--$ # `select`, `table.pack`, `assert` and `...` keep the types of the values that pass through.
---@return string, integer, boolean
local function three() return "a", 1, true end
---@param text string
---@param size integer
local function two(text, size) end

local second, third = select(2, three()) --$ type second integer ;; type third boolean
local last = select(-1, three()) --$ type last boolean
local count = select("#", three()) --$ type count integer
local a, b = assert(three()) --$ type a string ;; type b integer
local n = table.pack(three()).n --$ type n integer
two(three())
two(1, three()) --$ diag param-type-mismatch
two(three(), three()) --$ diag param-type-mismatch

---@return integer, string
local function swapped() return three() end --$ diag return-type-mismatch ;; allow redundant-return-value
---@param ... string
local function forward(...)
  local words = { ... } --$ type words string[]
end
