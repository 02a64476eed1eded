--$ # A dropped, doubled or swapped letter is a slip in a short name too; a changed one makes pairs that are meant, such as `min` and `max`.
---@class Place
---@field col? integer
---@field link? string
---@field buf? integer
---@field min? integer

---@param place Place
local function open(place) print(place) end

open({ coll = 1 }) --$ diag misspelt-key
open({ bfu = 1 }) --$ diag misspelt-key
open({ max = 1, cols = 2 })
