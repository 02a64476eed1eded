--$ # Overloads whose parameters are the same and whose results differ narrow like rows.
---@return_overload true, string[], integer
---@return_overload false, string
local function scan() return false, "none" end

---@class Socket
local Socket = {}
---@return_overload string
---@return_overload nil, "closed"|"timeout"
function Socket:receive() return nil, "closed" end

local ok, words, count = scan()
if ok then print(words, count) else print(count) end --$ type words string[] ;; type count integer ;; type count#2 nil

local line, problem = Socket:receive()
if problem == "timeout" then print(line) end --$ type line nil
if line == nil then print(problem) end --$ type problem "closed"|"timeout"
local sure = assert(Socket:receive()) --$ type sure string
while not line do line, problem = Socket:receive() end
print(line, problem) --$ type line string
