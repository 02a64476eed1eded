--$ # The class's own table makes instances of any type argument, also through a subclass and with none inferred.
---@class Queue<T>
---@field items T[]
local Queue = {}
Queue.__index = Queue
---@return Queue<T>
function Queue.new() return setmetatable({ items = {} }, Queue) end
---@param items T[]
---@return Queue<T>
function Queue.of(items) return setmetatable({ items = items }, Queue) end
---@param item T
function Queue:push(item) table.insert(self.items, item) end
---@return Queue<T>
function Queue:copy() return Queue.of(self.items) end

---@type Queue<string>
local words = Queue.new()
words:push(1) --$ diag param-type-mismatch
local loose = Queue.new()
loose:push(1)
loose:push("a")
local sizes = Queue.of({ 1, 2 }):copy() --$ type sizes Queue<integer>
---@type Queue<string>
local wrong = Queue.of(sizes.items) --$ diag assign-type-mismatch
---@type Queue<string|integer>
local mixed = Queue.of({ "a" })
Queue.push(words, "a")
