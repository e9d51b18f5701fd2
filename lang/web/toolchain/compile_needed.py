"""Compiles as much of the C library in the current folder as one object file calls.

usage: compile_needed.py ARCHIVE CALLER COMPILER-WORD...

It compiles the files that define the names that CALLER leaves undefined, and goes on with the names
that those leave undefined. A name that it fails to find shows when the program is linked.
"""

import os
import re
import subprocess
import sys
from collections import defaultdict
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

# The name before a bracket or `=`, in what starts at the margin and is no prototype.
DEFINITION = re.compile(r"^(?!static|extern)(?:\w[\w \t*]*[ \t*])?(\w+)\s*(?:\([^;{]*\{|[\[=;])",
                        re.MULTILINE)
# FLINT makes one file serve several rings: the ring is a macro, and the body is included.
TEMPLATE_USE = re.compile(r'#define T (\w+).*#include "(\w+_templates/[^"]+)"', re.DOTALL)
JOINED_NAME = re.compile(r"(_*)TEMPLATE\d?\s*\(([\w\s,]*)\)")


def text_of(source: Path) -> str:
    # Its lattice routines share bodies too, and name themselves in a macro.
    text = re.sub(r"#define FUNC_HEAD (.*)", r"\1 {", source.read_text(encoding="latin-1"))
    if use := TEMPLATE_USE.search(text):
        body = re.sub(r"\bT\b", use[1], Path(use[2]).read_text(encoding="latin-1"))
        count = 1
        while count:
            body, count = JOINED_NAME.subn(
                lambda name: name[1] + "_".join(part.strip() for part in name[2].split(",")), body)
        text += body
    return text


def index_of_definitions() -> dict[str, set[Path]]:
    index: dict[str, set[Path]] = defaultdict(set)
    for source in [*Path().glob("*.c"), *Path().glob("*/*.c")]:
        if not re.search("templates|examples|profile|test", str(source.parent)):
            for name in DEFINITION.findall(text_of(source)):
                index[name].add(source)
    return index


def symbols(objects: list[Path], kind: str) -> set[str]:
    listing = subprocess.run(["llvm-nm-19", "--extern-only", "--just-symbol-name", kind, *objects],
                             check=True, capture_output=True, text=True)
    return set(listing.stdout.split())


def main(archive: str, caller: str, compiler: list[str]) -> None:
    def compiled(source: Path) -> Path:
        subprocess.run([*compiler, "-c", source, "-o", source.with_suffix(".o")], check=True)
        return source.with_suffix(".o")

    index = index_of_definitions()
    wanted = symbols([Path(caller)], "--undefined-only")
    defined: set[str] = set()
    done: set[Path] = set()
    with ThreadPoolExecutor(os.cpu_count()) as pool:
        while sources := {file for name in wanted - defined for file in index[name]} - done:
            done |= sources
            objects = list(pool.map(compiled, sorted(sources)))
            defined |= symbols(objects, "--defined-only")
            wanted |= symbols(objects, "--undefined-only")
    members = [file.with_suffix(".o") for file in sorted(done)]
    subprocess.run(["llvm-ar-19", "qcs", archive, *members], check=True)


if __name__ == "__main__":
    main(sys.argv[1], sys.argv[2], sys.argv[3:])
