# Requests and replies as text. Julia's standard library has no JSON.

const TOKEN = r"\"(?:[^\"\\]++|\\.)*+\"|[\[\]{}]|[^\s,:\[\]{}\"]++"

"A request. Its records become named tuples, so that the type of the whole says the type of each field."
decode(line) = take_value!(reverse!([found.match for found in eachmatch(TOKEN, line)]))

function take_value!(tokens)
    token = pop!(tokens)
    token[1] == '"' && return '\\' in token ? unescape_string(chop(token; head = 1)) : String(chop(token; head = 1))
    token == "null" && return nothing
    token in ("true", "false") && return token == "true"
    token in ("[", "{") || return something(tryparse(Int, token), parse(Float64, token))
    items = []
    while !(last(tokens) in ("]", "}"))
        push!(items, take_value!(tokens))
    end
    pop!(tokens)
    token == "[" && return isempty(items) ? Int[] : identity.(items)
    names, values = items[1:2:end], items[2:2:end]
    names == ["hex", "size", "type"] && return reals(values...)
    names == ["hex", "size", "type", "imaginary"] && return complex.(reals(values[1:3]...), reals(values[[4, 2, 3]]...))
    return NamedTuple{Tuple(Symbol.(names))}(Tuple(values))
end

"Reals come as the hexadecimal digits of doubles, row by row."
function reals(hex, size, type)
    doubles = ntoh.(reinterpret(Float64, hex2bytes(hex)))
    entries = type == "single" ? Float32.(doubles) : doubles
    length(size) <= 1 && return isempty(size) ? entries[1] : entries
    return permutedims(reshape(entries, reverse(size)...), length(size):-1:1)
end

listed(items) = "[" * join(items, ",") * "]"
members(fields) = "{" * join([encode(string(name)) * ":" * encode(value) for (name, value) in fields], ",") * "}"
escaped(letter) = letter < ' ' || letter in "\"\\" ? "\\u" * string(UInt32(letter); base = 16, pad = 4) : letter

encode(::Nothing) = "null"
encode(value::Integer) = string(value)
encode(value::Union{AbstractString,Symbol}) = "\"" * join(escaped(isvalid(c) ? c : '?') for c in string(value)) * "\""
encode(value::Complex) = members(("re" => real(value), "im" => imag(value)))
encode(value::Union{NamedTuple,AbstractDict}) = members(pairs(value))
encode(value::Union{Tuple,AbstractVector}) = listed([encode(item) for item in value])
encode(value::AbstractArray) = ndims(value) == 0 ? encode(value[]) : encode(collect(eachslice(Array(value); dims = 1)))
encode(value::Factorization) = encode(parts(value))
encode(value::LinearAlgebra.AbstractQ) = encode(Matrix(value))
encode(value) = unsupported(value)

# Julia prints a double with the digits that name it exactly.
function encode(value::Real)
    double = Float64(value)
    return isfinite(double) ? repr(double) : isnan(double) ? "\"NaN\"" : double > 0 ? "\"Infinity\"" : "\"-Infinity\""
end

unsupported(value) = error("a result cannot be of type $(nameof(typeof(value)))")

parts(F::SVD) = (U = F.U, S = F.S, Vt = F.Vt)
parts(F::Union{QR,LinearAlgebra.QRCompactWY}) = (Q = Matrix(F.Q), R = F.R)
parts(F::Eigen) = (values = F.values, vectors = F.vectors)
parts(F::Cholesky) = (L = F.L,)
parts(F::LU) = (p = F.p, L = F.L, U = F.U)
parts(::Union{QRPivoted,CholeskyPivoted}) = error("a pivoted QR or Cholesky factors another matrix than the one given")
parts(F) = unsupported(F)
