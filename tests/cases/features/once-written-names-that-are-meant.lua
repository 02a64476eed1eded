--$ # A name that is written once is no slip where it is declared, tested, a key of data, or far from every neighbour.
---@class Stats
---@field count integer
---@field counts integer[]

---@param stats Stats
return function(stats, reply, text)
  print(stats.count, stats.counts)
  print(reply.item, reply.items, reply.line1, reply.line2, reply.x, reply.y, reply.row, reply.col)
  print(reply.start, reply.stats, reply.width, reply.height)
  print(text:lower(), text:len(), text:rev(), text:split(), text:append())
end
