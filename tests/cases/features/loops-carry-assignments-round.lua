--$ # What a loop assigns is seen at its head and after it.
---@class Link
---@field next Link?
---@field size integer

---@param head Link
---@param links Link[]
---@param read fun(): string?
return function(head, links, read)
  ---@type Link?
  local link = head
  while link do
    print(link.size) --$ type link Link
    link = link.next
  end
  print(link) --$ type link nil

  ---@type Link?
  local best
  for _, each in ipairs(links) do
    if not best or each.size > best.size then best = each end
  end
  print(best.size) --$ diag need-check-nil

  ---@type Link?
  local step = head
  for _ = 1, 3 do
    step = step.next --$ diag need-check-nil
  end

  local line ---@type string?
  while true do
    line = read()
    if line then break end
  end
  print(line) --$ type line string

  repeat
    local word = read()
  until not word or word:find("end")
end
