#!/usr/bin/env bash
# Fills the new folder $3 with the files of the npm package, from the module $1 and the page $2.
# It needs the packages of lang/web.
set -euo pipefail
here=$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")
tools=$here/../web/node_modules/.bin
folder=$3
rm -rf "$folder" && mkdir -p "$folder"

cp "$here"/{package.json,README.md} "$folder"
install -m 644 "$1" "$folder/command.wasm"
cp "$2" "$folder/index.html"
"$tools/esbuild" "$here"/{intrados,worker,solve}.ts --bundle --platform=node --target=node18 \
  --log-level=warning --outdir="$folder"
"$tools/tsc" --project "$here" --noEmit false --noCheck --declaration --emitDeclarationOnly \
  --outDir "$folder/types"
mv "$folder"/types/{solve,solution}.d.ts "$folder"
rm -r "$folder/types"
node "$folder/intrados.js" --notices >"$folder/notices.txt"
