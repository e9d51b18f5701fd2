#!/usr/bin/env bash
# Installs the npm package outside the checkout, and runs the command line's tests on it.
#   usage: run.sh TARBALL NATIVE-PROGRAM
set -euo pipefail
tests=$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/..
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT

export INTRADOS_PROJECT="$scratch/a user's pröject"
export INTRADOS=$INTRADOS_PROJECT/node_modules/.bin/intrados
export INTRADOS_NATIVE=$2
export PYTHONPATH=$tests/cli:$tests/support
mkdir "$INTRADOS_PROJECT"
npm install --prefix "$INTRADOS_PROJECT" --offline --no-audit --no-fund --silent "$1"

run() {
  local output status=0
  output=$(python3 -B "$tests/$1" "${@:2}" 2>&1) || status=$?
  case $status in
  0) echo "ok      $1" ;;
  77) printf 'skipped %s\n%s\n' "$1" "$output" ;;
  *) printf 'FAILED  %s\n%s\n' "$1" "$output" && return 1 ;;
  esac
}

failures=0
for test in "$tests"/{packages,cli}/*_test.py "$tests/lsp/protocol_test.py"; do
  run "${test#"$tests"/}" || failures=$((failures + 1))
done
for test in homework/{commands,mistakes}_test.py release/promises_test.py; do
  run "$test" "$INTRADOS" || failures=$((failures + 1))
done
((failures == 0))
