--$ # `self` of an unannotated table is open, also as a written first parameter in a returned constructor: the caller may pass another object.
return {
  write = function(self, name)
    self:complain("no " .. name)
    print(self.language)
  end,
}
