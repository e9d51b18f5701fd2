#!/usr/bin/env bash
# Unpacks Emscripten's C and C++ libraries, and the sources of the others, into the folder $1.
# Debian 12's Emscripten lacks std::ranges, so Debian 13's is used. apt runs on lists of its own,
# and the system's stay as they are.
set -euo pipefail
cache=$1
downloads=$cache/downloads
mkdir -p "$downloads"/{lists,archives}/partial "$cache"/{sysroot,sources,notices}

# shellcheck disable=SC2016 # the placeholders are apt's
mirror=${DEBIAN_MIRROR:-$(apt-get indextargets --no-release-info --format '$(RELEASE) $(REPO_URI)' |
  awk '$1 ~ /^(bookworm|trixie|stable)$/ && $2 ~ /debian(\.list)?\/?$/ && !found++ { print $2 }')}
if [[ -z $mirror ]]; then
  echo "dev: apt knows no Debian mirror here; put the address of one in DEBIAN_MIRROR" >&2
  exit 2
fi
keys="[signed-by=/usr/share/keyrings/debian-archive-keyring.gpg]"
printf '%s\n' "deb $keys $mirror trixie main" "deb-src $keys $mirror bookworm main" \
  >"$downloads/sources.list"

private_apt() {
  apt-get -qq -o Dir::Etc::SourceList="$downloads/sources.list" -o Dir::Etc::SourceParts=/dev/null \
    -o Dir::State::Lists="$downloads/lists" -o Dir::State::status=/dev/null -o Acquire::Retries=3 \
    -o Dir::Cache="$downloads" -o APT::Sandbox::User="$(id -un)" -o Acquire::Languages=none "$@"
}

cd "$downloads"
private_apt update
private_apt download emscripten

# Most of the package is its driver, its tests, and libraries for threads and 64 bits.
unpack_emscripten() {
  dpkg-deb --fsys-tarfile emscripten_*.deb | tar -x --exclude='*-mt*' --exclude='*-ww*' \
    --exclude='*san*.a' --exclude='libGL*' --exclude=wasm64-emscripten --exclude='*lto' \
    --exclude=pic ./usr/share/emscripten/cache/sysroot ./usr/share/doc/emscripten/copyright
  mv usr/share/emscripten/cache/sysroot/* "$cache/sysroot"
}
unpack_emscripten &
unpacking=$!

libraries=(gmp mpfr4 flint utf8proc zlib pugixml)
private_apt source --download-only "${libraries[@]}" >/dev/null
for library in "${libraries[@]}"; do
  dpkg-source --no-copy -x "$library"_*.dsc "$cache/sources/$library" >/dev/null 2>&1
  cp "$cache/sources/$library/debian/copyright" "$cache/notices/$library"
done
wait "$unpacking"
cp usr/share/doc/emscripten/copyright "$cache/notices/emscripten"
rm -rf "$downloads"
