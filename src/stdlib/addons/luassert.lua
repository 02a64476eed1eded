---@meta luassert

---@alias luassert.check fun(value: any, message?: any, ...: any): (...: any)
---@alias luassert.comparison fun(expected: any, actual: any, message?: any, ...: any): (...: any)
---@alias luassert.nearness fun(expected: any, actual: any, tolerance: number|string, message?: any): (...: any)
---@alias luassert.patternCheck fun(pattern: string, actual: any, ...: any): (...: any)
---@alias luassert.errorCheck fun(f: any, expected?: any, ...: any): (...: any)
---@alias luassert.countCheck fun(count: integer, message?: any)

---Lua's `assert`, and a chain of modifiers that ends in an assertion. Words are joined by `.` or `_`, in any case:
---`assert.is_not.equal(a, b)`, `assert.is.True(a)`. Registered assertions join the chain.
---@class luassert
---@overload fun<T, A>(value?: T, ...: A...): (NonNilable<T>, A...)
---@field is luassert Changes nothing.
---@field are luassert Changes nothing.
---@field was luassert Changes nothing.
---@field has luassert Changes nothing.
---@field does luassert Changes nothing.
---@field no luassert Negates the assertion.
---@field Not luassert Negates the assertion.
---@field is_not luassert Negates the assertion.
---@field are_not luassert Negates the assertion.
---@field was_not luassert Negates the assertion.
---@field has_no luassert Negates the assertion.
---@field does_not luassert Negates the assertion.
---@field same luassert.comparison Passes if the values are deeply equal.
---@field are_same luassert.comparison Passes if the values are deeply equal.
---@field is_same luassert.comparison Passes if the values are deeply equal.
---@field not_same luassert.comparison Passes unless the values are deeply equal.
---@field are_not_same luassert.comparison Passes unless the values are deeply equal.
---@field is_not_same luassert.comparison Passes unless the values are deeply equal.
---@field equal luassert.comparison Passes if the values are `==`.
---@field equals luassert.comparison Passes if the values are `==`.
---@field Equals luassert.comparison Passes if the values are `==`.
---@field Same luassert.comparison Passes if the values are deeply equal.
---@field are_equal luassert.comparison Passes if the values are `==`.
---@field is_equal luassert.comparison Passes if the values are `==`.
---@field not_equal luassert.comparison Passes unless the values are `==`.
---@field not_equals luassert.comparison Passes unless the values are `==`.
---@field are_not_equal luassert.comparison Passes unless the values are `==`.
---@field is_not_equal luassert.comparison Passes unless the values are `==`.
---@field near luassert.nearness Passes if the numbers differ by at most the tolerance.
---@field is_near luassert.nearness Passes if the numbers differ by at most the tolerance.
---@field match luassert.patternCheck Passes if the string matches; takes the options of `string.find`.
---@field matches luassert.patternCheck Passes if the string matches; takes the options of `string.find`.
---@field has_match luassert.patternCheck Passes if the string matches; takes the options of `string.find`.
---@field not_matches luassert.patternCheck Passes unless the string matches.
---@field truthy luassert.check Passes for anything but false and nil.
---@field Truthy luassert.check Passes for anything but false and nil.
---@field Falsy luassert.check Passes for false and nil.
---@field is_truthy luassert.check Passes for anything but false and nil.
---@field falsy luassert.check Passes for false and nil.
---@field is_falsy luassert.check Passes for false and nil.
---@field True luassert.check Passes only for true.
---@field is_true luassert.check Passes only for true.
---@field False luassert.check Passes only for false.
---@field is_false luassert.check Passes only for false.
---@field Nil luassert.check Passes only for nil.
---@field is_nil luassert.check Passes only for nil.
---@field is_not_true luassert.check Passes for anything but true.
---@field is_not_false luassert.check Passes for anything but false.
---@field not_nil luassert.check Passes for anything but nil.
---@field is_not_nil luassert.check Passes for anything but nil.
---@field boolean luassert.check Passes for a boolean.
---@field is_boolean luassert.check Passes for a boolean.
---@field number luassert.check Passes for a number.
---@field is_number luassert.check Passes for a number.
---@field string luassert.check Passes for a string.
---@field is_string luassert.check Passes for a string.
---@field table luassert.check Passes for a table.
---@field is_table luassert.check Passes for a table.
---@field Function luassert.check Passes for a function.
---@field is_function luassert.check Passes for a function.
---@field userdata luassert.check Passes for a userdata.
---@field is_userdata luassert.check Passes for a userdata.
---@field thread luassert.check Passes for a thread.
---@field is_thread luassert.check Passes for a thread.
---@field unique fun(list: table, deep?: any, message?: any): (...: any) # Passes if no two elements are equal.
---@field is_unique fun(list: table, deep?: any, message?: any): (...: any) # Passes if no two elements are equal.
---@field error luassert.errorCheck Passes if the function raises an error, the expected one if given.
---@field errors luassert.errorCheck Passes if the function raises an error, the expected one if given.
---@field has_error luassert.errorCheck Passes if the function raises an error, the expected one if given.
---@field has_errors luassert.errorCheck Passes if the function raises an error, the expected one if given.
---@field no_error luassert.errorCheck Passes unless the function raises an error.
---@field no_errors luassert.errorCheck Passes unless the function raises an error.
---@field has_no_error luassert.errorCheck Passes unless the function raises an error.
---@field has_no_errors luassert.errorCheck Passes unless the function raises an error.
---@field error_match luassert.errorCheck Passes if the function raises an error that matches a pattern.
---@field error_matches luassert.errorCheck Passes if the function raises an error that matches a pattern.
---@field match_error luassert.errorCheck Passes if the function raises an error that matches a pattern.
---@field matches_error luassert.errorCheck Passes if the function raises an error that matches a pattern.
---@field returned_arguments fun(count: integer, ...: any): (...: any) # Passes if that many further arguments are given.
---@field holes fun(length?: integer): integer? # After `array`, passes if an element is nil, and gives its index.
---@field array fun(list: table): luassert # Names the list for `holes`.
---@field message fun(message: any): luassert # Sets the message of a failure.
---@field spy fun(spy: any, message?: any): luassert.spy.assert # Starts an assertion about the calls of a spy.
---@field stub fun(stub: any, message?: any): luassert.spy.assert # Starts an assertion about the calls of a stub.
---@field [string] any
local luassert = {}

---Adds a word to the chains.
---@param namespace "assertion"|"modifier"|"matcher"
---@param name string
---@param callback function Gets the chain's state and the list of arguments.
---@param positive_message? string The key, in the `say` library, of the message for a failure.
---@param negative_message? string The same, for the negated assertion.
function luassert:register(namespace, name, callback, positive_message, negative_message) end

---Removes a word from the chains.
---@param namespace "assertion"|"modifier"|"matcher"
---@param name string
function luassert:unregister(namespace, name) end

---Adds a function that shows values in messages. It returns nil for values that it leaves to others.
---@param formatter function
function luassert:add_formatter(formatter) end

---Removes a function that shows values in messages.
---@param formatter function
function luassert:remove_formatter(formatter) end

---Gives a setting, such as "TableFormatLevel".
---@param name string
---@return any
function luassert:get_parameter(name) end

---Changes a setting, such as "TableFormatLevel".
---@param name string
---@param value any
function luassert:set_parameter(name, value) end

---Marks the present state. Reverting to it undoes later formatters, settings, spies and stubs.
---@return { revert: fun(self: any) }
function luassert:snapshot() end

---A chain that ends in an assertion about recorded calls.
---@class luassert.spy.assert
---@field was luassert.spy.assert Changes nothing.
---@field is luassert.spy.assert Changes nothing.
---@field has luassert.spy.assert Changes nothing.
---@field no luassert.spy.assert Negates the assertion.
---@field Not luassert.spy.assert Negates the assertion.
---@field was_not luassert.spy.assert Negates the assertion.
---@field is_not luassert.spy.assert Negates the assertion.
---@field called fun(count?: integer, message?: any) # Passes if it was called, exactly that often if a count is given.
---@field was_called fun(count?: integer, message?: any) # Passes if it was called, exactly that often if a count is given.
---@field not_called fun(count?: integer, message?: any) # The opposite of `called`.
---@field was_not_called fun(count?: integer, message?: any) # The opposite of `called`.
---@field called_with fun(...: any) # Passes if some call had these arguments.
---@field was_called_with fun(...: any) # Passes if some call had these arguments.
---@field was_not_called_with fun(...: any) # Passes if no call had these arguments.
---@field returned_with fun(...: any) # Passes if some call had these results.
---@field was_returned_with fun(...: any) # Passes if some call had these results.
---@field called_at_least luassert.countCheck Passes if it was called at least that many times.
---@field was_called_at_least luassert.countCheck Passes if it was called at least that many times.
---@field called_at_most luassert.countCheck Passes if it was called at most that many times.
---@field was_called_at_most luassert.countCheck Passes if it was called at most that many times.
---@field called_more_than luassert.countCheck Passes if it was called more than that many times.
---@field was_called_more_than luassert.countCheck Passes if it was called more than that many times.
---@field called_less_than luassert.countCheck Passes if it was called less than that many times.
---@field was_called_less_than luassert.countCheck Passes if it was called less than that many times.
---@field [string] any

return luassert
