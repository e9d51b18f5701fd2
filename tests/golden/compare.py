"""Compares reports with those in expected/, or with --refresh writes them anew."""

import difflib
import subprocess
import sys
from pathlib import Path

FOLDER = Path(__file__).resolve().parent
FORMATS = {".txt": "text", ".md": "markdown", ".json": "json", ".html": "html", ".tex": "latex"}
PROBLEMS = {path.stem: path for path in FOLDER.rglob("*.arch")}

program, *options = sys.argv[1:]
goldens = sorted((FOLDER / "expected").iterdir())
differences = []
for golden in goldens:
    command = [program, "solve", PROBLEMS[golden.stem], "--format", FORMATS[golden.suffix]]
    report = subprocess.run(command, stdout=subprocess.PIPE, encoding="utf-8", check=True).stdout
    if options == ["--refresh"]:
        golden.write_text(report, encoding="utf-8")
    expected = golden.read_text(encoding="utf-8")
    differences += difflib.unified_diff(expected.splitlines(True), report.splitlines(True),
                                        golden.name, "now")
if differences or not goldens:
    differences.append("If this is wanted: cmake --build build --target refresh_golden")
    sys.exit("".join(differences))
