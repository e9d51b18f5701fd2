#!/usr/bin/env bash
# Compiles FLINT and mimalloc, of which Debian 12 has no static libraries, into the folder $1. It
# also keeps there the sources of all the libraries under the LGPL. apt runs on lists of its own.
set -euo pipefail
project=$(dirname "$(readlink -f "${BASH_SOURCE[0]}")")/../../..
cache=$1
work=$cache/work
mkdir -p "$work"/{lists,archives}/partial "$cache/sources"

if ! grep -q 'define __FLINT_VERSION 2' /usr/include/flint/flint.h; then
  echo "dev: the static program is made on Debian 12, with its FLINT 2" >&2
  exit 2
fi

# shellcheck disable=SC2016 # the placeholders are apt's
apt-get indextargets --no-release-info --format '$(REPO_URI) $(RELEASE)' | sort -u |
  awk '$2 ~ /^bookworm/ { print "deb-src [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg]", $0, "main" }' \
    >"$work/sources.list"

private_apt() {
  apt-get -qq -o Dir::Etc::SourceList="$work/sources.list" -o Dir::Etc::SourceParts=/dev/null \
    -o Dir::State::Lists="$work/lists" -o Dir::State::status=/dev/null -o Acquire::Retries=3 \
    -o Dir::Cache="$work" -o APT::Sandbox::User="$(id -un)" "$@"
}

download_source_of() {
  # shellcheck disable=SC2016,SC2046 # the placeholders are dpkg's, and each line is one word
  private_apt source --download-only \
    $(dpkg-query --show --showformat '${source:Package}=${source:Version}\n' "$@") >/dev/null
}

private_apt update || true # A source that is not Debian's own fails, and is not needed.
cd "$cache/sources"
download_source_of libflint-dev libgmp-dev libmpfr-dev libc6-dev
cd "$work"
download_source_of libmimalloc-dev
dpkg-source --no-copy -x mimalloc_*.dsc mimalloc >/dev/null 2>&1
dpkg-source --no-copy -x "$cache"/sources/flint_*.dsc flint >/dev/null 2>&1

cc -O2 -DNDEBUG -DMI_MALLOC_OVERRIDE -Imimalloc/include -c mimalloc/src/static.c -o "$cache/mimalloc.o"

# It is configured as the installed FLINT is, whose headers the program was compiled with.
cd flint
cp /usr/include/flint/{flint-config,fmpz-conversions,fft_tuning}.h .
cp fmpz/link/fmpz_single.c fmpz/fmpz.c
sed 's/ /,/g; s/$/,/' qadic/CPimport.txt >CPimport.h
c++ -std=c++20 -I"$project" -c "$project/solver/math/algebra/flint_bridge.cpp" -o caller.o
python3 -B "$project/lang/web/toolchain/compile_needed.py" "$cache/libflint.a" caller.o \
  cc -w -O2 -ffunction-sections -fdata-sections -I.
rm -rf "$work"
