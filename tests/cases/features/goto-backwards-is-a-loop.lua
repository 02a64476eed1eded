--$ # A `goto` to an earlier label brings its assignments along.
---@param read fun(): string?
---@param text string?
return function(read, text)
  ::again::
  local line = read()
  if not line then goto again end
  print(line) --$ type line string

  if not text then return end
  ::more::
  print(text:upper()) --$ diag need-check-nil
  text = read()
  if os.time() > 1 then goto more end
end
