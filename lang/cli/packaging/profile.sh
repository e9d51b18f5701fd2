#!/usr/bin/env bash
# Runs the instrumented program $1 on the examples, and writes what it counted to the file $2. The
# compiler lays out the static program by those counts.
set -euo pipefail
examples=$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/../../../examples
program=$1
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export LLVM_PROFILE_FILE=$scratch/%m.profraw

for example in "$examples"/*/*.arch; do
  for format in text html; do
    "$program" solve "$example" --format $format
  done
done >/dev/null
for format in html docx latex; do
  "$program" homework "$examples/homework/arches.arch" --count 10 --seed 1 --jobs 1 \
    --format $format --out "$scratch/$format"
done >/dev/null
"$program" mark "$scratch/html" "$scratch/html/answers.csv" &>/dev/null # It warns of the key.
llvm-profdata-19 merge --output "$2" "$scratch"/*.profraw
