local closing, words = {}, {}
closing[false] = "placeholder"
words[#words + 1] = "a"
return function(fill)
  fill(closing, words)
  for handler in pairs(closing) do handler:close() end
  print(words[1].text)
  for _, word in ipairs(words) do print(word:uper()) end --$ diag undefined-field
end
