--$ # `@type` with an alias, a generic alias or a class's field types a function's parameters and checks its callers.
---@alias Compare<T> fun(a: T, b: T): boolean
---@class Api
---@field send fun(text: string): integer

local M = {}
---@type Compare<string>
function M.shorter(a, b) return #a < #b end --$ type b string
---@type Api["send"]
local function send(text) return text end --$ type text string ;; diag return-type-mismatch
---@type Compare<integer>|nil
local optional = function(a) return a > 0 end --$ type a integer

M.shorter("a", 1) --$ diag param-type-mismatch
M.shorter("a") --$ diag missing-parameter
local sent = send("a") --$ type sent integer
