--$ # The fields that a broken table type may have gone on to list are not missed.
---@param options { quiet: boolean, depth? integer, width: integer } --$ diag luadoc-miss-symbol
return function(options) return options.width end
