---@meta _

---The keys of `T`.
---@alias Keys<T> keyof T

---The types of the values in `T`.
---@alias Values<T> T[keyof T]

---`T` without `nil`.
---@alias NonNilable<T> T -?

---`T` with every field optional.
---@alias Partial<T> { [P in keyof T]?: T[P] }

---`T` with every field optional, in nested tables too. Lists and functions stay as they are.
---@alias DeepPartial<T> if T : function|any[] then T else { [P in keyof T]?: DeepPartial<T[P]> }

---`T` with no field optional.
---@alias Required<T> { [P in keyof T]-?: T[P] }

---The fields of `T` that `K` names.
---@alias Pick<T, K> { [P in K]: T[P] }

---The fields of `T` that `K` does not name.
---@alias Omit<T, K> { [P in keyof T as (if P : K then never else P)]: T[P] }

---The members of the union `T` that do not fit `U`.
---@alias Exclude<T, U> if T : U then never else T

---The members of the union `T` that fit `U`.
---@alias Extract<T, U> if T : U then T else never

---The fields of both; where both have one, that of `B`.
---@alias Merge<A, B> { [P in keyof A as (if P : keyof B then never else P)]: A[P] } & B

---The parameters of the function `F`, as a tuple.
---@alias FunctionParameters<F> if F : (fun(...: infer P)) then P else never

---The parameters of the function `F`, as a tuple.
---@alias Parameters<F> if F : (fun(...: infer P)) then P else never

---The parameters of the callable class `C`, as a tuple.
---@alias ConstructorParameters<C> if C : (fun(...: infer P)) then P else never

---The results of the function `F`.
---@alias ReturnType<F> if F : (fun(...: any): infer R) then R else never

---The slots of the tuple `T` as separate values, for `...` and for results.
---@alias Vararg<T> T...

---A result that tells whether the first argument is a `T`.
---@alias TypeGuard<T> boolean

---A string that holds code in the named language.
---@alias Language<Name> string

---`T` without `nil`.
---@alias std.NotNull<T> T -?

---`T` or `nil`.
---@alias std.Nullable<T> T?

---Makes a parameter keep the literal type of its argument.
---@alias std.ConstTpl<T> T

---The member `K` of `T`.
---@alias std.RawGet<T, K> T[K]

---The base of classes that declare an attribute.
---@class Attribute

---The table of globals.
---@alias global _G

---An open file.
---@alias io file*

-- No annotation can spell the following; the checker computes them.

---The type arguments of the generic class `T`, as a tuple.
---@alias TypeParameters<T> unknown

---The values that `unpack` gives for a `T`.
---@alias std.Unpack<T, From, To> unknown

---The values that `select` gives for the pack `T`.
---@alias std.Select<T, N> unknown

---A table with a member for each class in the named namespace.
---@alias namespace<Name> unknown
