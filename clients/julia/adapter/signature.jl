# The functions of the user's file and the parameters of each, as Julia itself has them.

"Without the function itself, and without args...."
placed_names(method) = Base.method_argnames(method)[2:(end - method.isva)]

"A keyword with no default is lowered to a call that makes an UndefKeywordError of its name."
function needs_keyword(method, name)
    return any(Base.uncompressed_ast(method).code) do statement
        call = Meta.isexpr(statement, :(=)) ? statement.args[2] : statement
        Meta.isexpr(call, :call) && any(argument -> argument === QuoteNode(name), call.args)
    end
end

"A default makes a shorter method. So the shortest says what is required, and the longest that extends it the rest."
function parameters_of(own)
    required = argmin(length, map(placed_names, own))
    extends(method) = all(splat(==), zip(placed_names(method), required))
    longest = argmax(method -> length(placed_names(method)), filter(extends, own))
    parameters = Any[
        (name = name, isOptional = i > length(required)) for (i, name) in enumerate(placed_names(longest))
    ]
    for name in Base.kwarg_decl(longest)
        endswith(string(name), "...") && continue
        push!(parameters, (name = name, isOptional = !needs_keyword(longest, name), isKeyword = true))
    end
    return parameters
end

is_public(scope, name) = Base.isidentifier(name) && isdefined(scope, name) && !startswith(string(name), "_")
public_names(scope) = Symbol[name for name in names(scope; all = true) if is_public(scope, name)]

function own_methods(scope, name)
    value = getfield(scope, name)
    value isa Function && !(name in (:eval, :include)) || return Method[]
    return Method[method for method in methods(value) if method.module === scope]
end

"Main, unless the file has all its functions in one module."
function scope_of_file()
    modules = Module[]
    for name in public_names(Main)
        isempty(own_methods(Main, name)) || return Main
        value = getfield(Main, name)
        value isa Module && parentmodule(value) === Main && !(value in (Main, Base, @__MODULE__)) && push!(modules, value)
    end
    return length(modules) == 1 ? modules[1] : Main
end

function signatures(scope, file)
    functions = []
    for name in public_names(scope)
        own = own_methods(scope, name)
        isempty(own) && continue
        is_included = all(method -> string(method.file) != file, own)
        push!(functions, (name = name, parameters = parameters_of(own), isIndirect = is_included))
    end
    return functions
end
