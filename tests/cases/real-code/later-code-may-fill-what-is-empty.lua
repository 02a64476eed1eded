--$ # An empty member may be filled anywhere, and an emptied local by a closure.
local M = {}
---@type { key: string, count: integer }
M.last = {}
---@type { key: string, count: integer }
M.first = { key = "a" } --$ diag missing-fields

local dialog
function M.open() dialog = { text = "a" } end
dialog = nil
M.open()
print(dialog.text)

local function nothing() end
local handlers = { start = nothing }
function M.run(name, state) (handlers[name] or state.run or nothing)(state) end

function M.ready() return false end
if M.last.key then return M end
function M.ready() return true end
return M
