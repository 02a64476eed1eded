--$ # An unannotated function gives the union of its returns, also through recursion and other modules.
local function parse(text)
  if text == "" then return nil, "empty" end
  return #tostring(text)
end
local size, problem = parse("a") --$ type size integer? ;; type problem string?

local function factorial(n)
  if n < 2 then return 1 end
  return factorial(n - 1)
end
local product = factorial(3) --$ type product integer

local function counter()
  local count = 0
  return { next = function() return count + 1 end }
end
local next = counter().next() --$ type next integer

local even = require("even").test(2) --$ type even boolean
--$ file even.lua
local M = {}
function M.test(n)
  if n == 0 then return true end
  return require("odd").test(n - 1)
end
return M
--$ file odd.lua
local M = {}
function M.test(n)
  if n == 0 then return false end
  return require("even").test(n - 1)
end
return M
