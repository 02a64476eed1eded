--$ # Through a chain of unannotated overrides, types and documentation come from the nearest ancestor that states them.
---@class A
local A = {}
---Runs once.
---@param size integer
---@return string
function A:run(size) return "" end
---@class B: A
local B = {}
function B:run(size) return "" end
---@class C: B
local C = {}
---Runs twice.
---@param size number
function C:run(size) return "" end
---@class D: C
local D = {}
function D:run(size) return "" end --$ type size number
---@class E: B
local E = {}
function E:run(size) return "" end --$ type size integer

local text = D:run(1.5) --$ type text string ;; hover run Runs twice.
E:run(1) --$ hover run Runs once.
