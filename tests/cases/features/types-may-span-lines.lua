--$ # Table types, tuples and unions go on over several lines, under any tag.
---@alias Server {
---  host: string,
---  port?: integer;
---  ["x-token"]: string,
---  [1]: boolean
---}

---@alias Row [
---  string,
---  integer]

---@class Task
---@field state
--- Not started yet.
---|> "new"
--- | "done" # finished
---|+ "failed"

---@param server Server
---@param row Row
---@param task Task
---@param mode "a"
---| "b"
---@return integer
---| string
return function(server, row, task, mode)
  local port = server.port --$ type port integer?
  local token, first = server["x-token"], server[1] --$ type token string ;; type first boolean
  local count = row[2] --$ type count integer
  local state = task.state --$ type state "new"|"done"|"failed"
  print(mode) --$ type mode "a"|"b"
  return token
end
