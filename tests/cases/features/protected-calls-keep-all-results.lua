--$ # `pcall` and `xpcall` give all results of a literal, a method or a generic function, once the status is known.
---@class Parser
local Parser = {}
---@param text string
---@return integer, string
function Parser:parse(text) return 1, text end

local ok, size, rest = pcall(Parser.parse, Parser, "a")
if ok then print(size, rest) end --$ type size integer ;; type rest string
pcall(Parser.parse, Parser, 1) --$ diag param-type-mismatch
pcall(Parser.parse, Parser) --$ diag missing-parameter

local done, word = xpcall(function() return ("x"):rep(2) end, debug.traceback)
if done then print(word) end --$ type word string

local fine, outcome = xpcall(os.time, function() return { failed = true } end)
if not fine then
  local failed = outcome.failed --$ type failed boolean
end

local _, number = assert(pcall(math.floor, 1.5)) --$ type number integer

local loaded, module = pcall(require, "tool")
if not loaded then return end
module.run() --$ def run run
module.rnu() --$ diag undefined-field
--$ file tool.lua
local M = {}
function M.run() end --$ label run
return M
