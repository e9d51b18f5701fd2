#!/usr/bin/env bash
# Writes the extension as the file $2, around the command in the npm package's folder $1. Both paths
# are absolute. It needs the packages of lang/web.
set -euo pipefail
here=$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")
modules=$(readlink -f "$here/../../web/node_modules")
stage=$(mktemp -d)
trap 'rm -rf "$stage"' EXIT
mkdir "$stage/extension"
cp "$here"/{package,language-configuration,intrados.tmLanguage}.json "$stage/extension"
cp "$1"/{intrados.js,worker.js,command.wasm,notices.txt} "$stage/extension"

cd "$modules/.."
NODE_PATH=$modules "$modules/.bin/esbuild" "$here/extension.ts" --bundle --minify --platform=node \
  --external:vscode --log-level=warning --outfile="$stage/extension/extension.js" \
  --metafile="$stage/inputs.json"
grep -oP '"\Knode_modules/(?:[^/"]+/node_modules/)*[^/"]+' "$stage/inputs.json" | sort -u |
  while read -r package; do
    printf '\n======== %s\n\n' "${package##*/}" && cat "$package"/[Ll][Ii][Cc]*
  done >>"$stage/extension/notices.txt"

cd "$stage"
version=$(node -p 'require("./extension/package.json").version')
cat >extension.vsixmanifest <<END
<?xml version="1.0" encoding="utf-8"?>
<PackageManifest Version="2.0.0" xmlns="http://schemas.microsoft.com/developer/vsx-schema/2011">
  <Metadata>
    <Identity Language="en-US" Id="intrados" Version="$version" Publisher="intrados"/>
    <DisplayName>Intrados</DisplayName>
  </Metadata>
  <Installation><InstallationTarget Id="Microsoft.VisualStudio.Code"/></Installation>
  <Dependencies/>
  <Assets>
    <Asset Type="Microsoft.VisualStudio.Code.Manifest" Path="extension/package.json" Addressable="true"/>
  </Assets>
</PackageManifest>
END
cat >'[Content_Types].xml' <<'END'
<?xml version="1.0" encoding="utf-8"?>
<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types">
  <Default Extension=".js" ContentType="application/javascript"/>
  <Default Extension=".json" ContentType="application/json"/>
  <Default Extension=".txt" ContentType="text/plain"/>
  <Default Extension=".wasm" ContentType="application/wasm"/>
  <Default Extension=".vsixmanifest" ContentType="text/xml"/>
</Types>
END
cmake -E tar cf "$2" --format=zip extension.vsixmanifest '[Content_Types].xml' extension/*
