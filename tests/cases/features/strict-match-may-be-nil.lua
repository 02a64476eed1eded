--$ # Under `type.strict`, the result of `match` needs a check.
print(("a"):match("b"):upper()) --$ diag need-check-nil
--$ file .luarc.json
{ "type.strict": true }
