"""
Solves V * a = rhs for V[i, j] = nodes[i]^(j - 1), by Björck and Pereyra's algorithm.
It has high relative accuracy for increasing nodes >= 0 and a right-hand side whose signs alternate.
"""
function bjorck_pereyra(nodes, rhs)
    n = length(nodes)
    a = copy(rhs)
    for k in 1:n-1, i in n:-1:k+1  # Newton's divided differences
        a[i] = (a[i] - a[i-1]) / (nodes[i] - nodes[i-k])
    end
    for k in n-1:-1:1, i in k:n-1  # from the Newton basis to the monomials
        a[i] -= nodes[k] * a[i+1]
    end
    return a
end
