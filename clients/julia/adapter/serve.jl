# Answers lastbit's cases over standard input and output, for --module and --call.
# With no call file it answers with the functions of the module instead.
#
# usage: julia serve.jl CALL_FILE_OR_EMPTY MODULE_FILE_OR_EMPTY FOLDER...
module LastbitAdapter

# The adapter is compiled at every start. The user's code and the libraries are optimized as ever.
Base.Experimental.@compiler_options optimize = 0 infer = false

using LinearAlgebra

include("wire.jl")
include("signature.jl")

"The user's file runs in Main, as a script does."
function load(file)
    try
        isempty(file) || Base.include(Main, file)
    catch thrown
        # Only the end of standard error is reported, and a backtrace would push the cause out of it.
        Base.invokelatest(showerror, stderr, thrown)
        exit(1)
    end
end

"A function of a request with these fields. The first line of `source` is a comment that lists those to bind."
function function_for(scope, source, fields)
    listed = split(first(split(source, '\n')))
    bindings = join(("$name = question.$name" for name in fields if string(name) in listed), ", ")
    return include_string(scope, "question -> let $bindings; $source end", "the call")
end

function failure_text(thrown, trace, folder)
    text = replace(first(split(sprint(showerror, thrown; context = :limit => true), "\nStacktrace:")), r"\s*\n\s*" => " ")
    frames = filter(frame -> !isempty(folder) && startswith(string(frame.file), folder), stacktrace(trace))
    return isempty(frames) ? text : "$text ($(basename(string(frames[1].file))), line $(frames[1].line))"
end

function main(call_file, module_file, folders...)
    # The replies keep the real standard output. Whatever the algorithm prints, from C too, goes to standard error.
    replies = stdout
    redirect_stdout(stderr)
    say(line) = (write(replies, line * "\n"); flush(replies))
    append!(LOAD_PATH, folders)
    empty!(ARGS)
    load(module_file)
    scope = Base.invokelatest(scope_of_file)
    source = isempty(call_file) ? "" : read(call_file, String)
    Core.eval(scope, :(using LinearAlgebra))
    functions = Dict()

    function answer(line)
        isempty(source) && return Base.invokelatest(signatures, scope, module_file)
        question = decode(line)
        call = get!(() -> function_for(scope, source, keys(question)), functions, keys(question))
        Base.invokelatest(precompile, call, (typeof(question),))
        say("{\"compiling\":false}")
        try
            return Base.invokelatest(call, question)
        finally
            say("{\"compiling\":true}")
        end
    end

    say("{\"ready\":true}")
    for line in eachline(stdin)
        say("{\"compiling\":true}")
        reply = try
            Base.invokelatest(encode, (result = answer(line),))
        catch thrown
            encode((error = Base.invokelatest(failure_text, thrown, catch_backtrace(), dirname(module_file)),))
        end
        Libc.flush_cstdio()
        say(reply)
    end
end

end

LastbitAdapter.main(ARGS...)
