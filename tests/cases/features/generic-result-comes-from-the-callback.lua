--$ # A callback's results fix type parameters: through branches, optional results, several results and other callbacks.
---@generic T, U
---@param items T[]
---@param convert fun(item: T): U?
---@return U[]
local function filter_map(items, convert) return {} end
---@generic T, K, V
---@param items T[]
---@param split fun(item: T): K, V
---@return table<K, V>
local function index(items, split) return {} end
---@generic A, B, C
---@param first fun(value: A): B
---@param second fun(value: B): C
---@return fun(value: A): C
local function compose(first, second) return function(value) return second(first(value)) end end
---@generic T
---@param value T
---@return T
local function identity(value) return value end

---@param words string[]
return function(words)
  local sizes = filter_map(words, function(word) --$ type sizes integer[]
    if word == "" then return nil end
    return #word
  end)
  local numbers = filter_map(words, tonumber) --$ type numbers number[]
  local same = filter_map(words, identity) --$ type same string[]
  local by_word = index(words, function(word) return word, #word > 1 end) --$ type by_word table<string, boolean>
  local long = compose(string.len, function(size) return size > 3 end)("word") --$ type size integer ;; type long boolean
  local rows = filter_map(words, function(word) return { text = word } end)
  local text = rows[1].text --$ type text string
end
