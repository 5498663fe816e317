#!/usr/bin/env bash
# Octave's eig and NumPy's solve are not HRA on Vandermonde matrices, though solve is backward stable.
# Björck and Pereyra's algorithm is, in any language. LASTBIT names the command, if it is not on the path.
set -uo pipefail
examples=$(cd "$(dirname "$0")" && pwd)
read -ra lastbit <<<"${LASTBIT:-lastbit}"
folder=$(mktemp -d)
trap 'rm -rf "$folder"' EXIT
cd "$folder" || exit
passed=0 failed=0

# expect STATUS GROWS ARGUMENTS…: the exit status, and whether the error grows with the condition number.
expect() {
  local status=$1 grows=$2 report
  shift 2
  report=$("${lastbit[@]}" verify vandermonde "$@")
  if [[ $? == "$status" && $report == *"\"growsWithCondition\":$grows"* ]]; then
    passed=$((passed + 1))
  else
    failed=$((failed + 1))
    echo "not as expected: $*: $report"
  fi
}

expect 1 true --problem eigenvalues --call 'eig(matrix)'
expect 1 true --problem solve --call 'np.linalg.solve(matrix, rhs)'
expect 0 false --problem solve --call 'np.linalg.solve(matrix, rhs)' --measure backward
expect 0 false --problem solve --call 'np.linalg.solve(matrix, rhs)' --measure backward --precision single
expect 0 false --problem solve --module "$examples/bjorck_pereyra.m"
expect 0 false --problem solve --module "$examples/bjorck_pereyra.py"
cc -O2 -I "$examples/../../clients/c" -o bjorck_pereyra "$examples/bjorck_pereyra.c"
expect 0 false --problem solve --command ./bjorck_pereyra

echo "$passed passed, $failed failed"
[ "$failed" -eq 0 ]
