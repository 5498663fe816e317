#!/usr/bin/env bash
# Installs the package outside the checkout, from a tarball and from git, and uses the command and every entry point.
set -euo pipefail
project=$(cd "$(dirname "$0")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

use() {
  local folder=$scratch/$1
  mkdir "$folder"
  cd "$folder"
  echo '{"type":"module","private":true}' >package.json
  npm install --silent --no-audit --no-fund "${@:2}"
  npx --no lastbit verify hilbert --runs 3 | node "$project/.ci/count-passed.js"
  npx --no lastbit init >/dev/null
  npx --no lastbit verify --config lastbit.yaml --runs 20 | node "$project/.ci/count-passed.js"
}

(cd "$project" && npm pack --silent --ignore-scripts --pack-destination "$scratch" >/dev/null)
vitest=$(node -p "require('$project/package.json').devDependencies.vitest")
use tarball "$scratch"/lastbit-*.tgz "vitest@$vitest" @types/node@20
cat >entries.test.ts <<'TEST'
import { eigenvalues, hilbert } from "lastbit";
import { verify } from "lastbit/node";
import { determinant } from "lastbit/oracle";
import { check } from "lastbit/properties";
import "lastbit/vitest";
import { expect, test } from "vitest";

test("every entry point works, with types", async () => {
  const question = { family: "hilbert", params: { n: 5 }, problem: "eigenvalues" };
  await expect(eigenvalues(hilbert(5))).toAnswer(question);
  expect((await check(question)).passed).toBe(true);
  const [report] = await verify("pascal", { problem: "determinant", runs: 3, program: () => 1 });
  expect(report.passed).toBe(true);
  expect(determinant([["1/3"]]).toNumber()).toBeWithinEpsilons("1/3", 0.5);
});
TEST
check_types() {
  local tsc=("$project/node_modules/.bin/tsc" --noEmit --strict --module nodenext --target es2023 entries.test.ts)
  "${tsc[@]}" --skipLibCheck
  # A clash of declarations shows only when libraries are checked. Other packages' own errors are not ours.
  if { "${tsc[@]}" || true; } | grep '^node_modules/lastbit/'; then return 1; fi
}
check_types
npx --no vitest run

# The matchers' types must merge with those of each major version of vitest.
for version in 3.2 5; do
  npm install --silent --no-audit --no-fund --legacy-peer-deps "vitest@$version"
  check_types
done

# npm 12 refuses a git URL without this, and earlier versions ignore it.
export npm_config_allow_git=root
use git "git+file://$project"
