--$ # A class that stands over its constructor has the members of the table with its name.
local Queue = {}
Queue.__index = Queue

---@class Queue
---@return Queue
function Queue.new() return setmetatable({}, Queue) end
function Queue:push(item) self.last = item end

Queue.new():push(1)
Queue.new():shove(1) --$ diag undefined-field
