"""The rules of docs/architecture.md for where things are kept."""

import collections
import re
import unittest
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
FILES = sorted(path for top in ("lang", "solver") for path in (ROOT / top).rglob("*.[ch]pp"))
METHODS = ROOT / "solver/methods"
# A folder of solver/methods may include only those before it. The files at the top come last.
ORDER_OF_METHODS = ["statics", "sections", "elastic", "funicular", "loaded", "forces", "diagrams",
                    "displacements", "moving", "checks", "kinds", "cables", "truss", "."]


def included(path, seen):
    for name in re.findall(r'#include "(.*\.hpp)"', path.read_text(encoding="utf-8")):
        if name not in seen:
            seen.add(name)
            included(ROOT / name, seen)
    return seen


def has_header(source):
    """Its own, or that of the class of which it holds a part: typer_names.cpp has typer.hpp."""
    stems = (source.stem, source.stem.rpartition("_")[0])
    return any((source.parent / f"{stem}.hpp").exists() for stem in stems)


def folder_of(method):
    parts = method.relative_to(METHODS).parts
    return parts[0] if len(parts) > 1 else "."


class Layout(unittest.TestCase):
    def test_every_folder_of_methods_has_its_place_in_the_order(self):
        self.assertCountEqual({folder_of(path) for path in METHODS.rglob("*.[ch]pp")},
                              ORDER_OF_METHODS)

    def test_includes_point_one_way_among_the_methods(self):
        rank = {folder: index for index, folder in enumerate(ORDER_OF_METHODS)}
        for path in METHODS.rglob("*.[ch]pp"):
            names = re.findall(r'#include "solver/methods/(.*)"', path.read_text(encoding="utf-8"))
            self.assertEqual([name for name in names
                              if rank[folder_of(METHODS / name)] > rank[folder_of(path)]], [], path)

    def test_a_folder_can_be_taken_in_at_a_glance(self):
        sizes = collections.Counter(path.parent for path in FILES)
        self.assertEqual({folder: size for folder, size in sizes.items() if size > 22}, {})

    def test_a_source_is_named_like_its_header(self):
        self.assertEqual([path for path in FILES if path.suffix == ".cpp" and not has_header(path)
                          and path.name != "main.cpp"], [])

    def test_only_the_homework_commands_depend_on_homework(self):
        for path in (ROOT / "lang/cli").rglob("*.cpp"):
            if path.parent.name != "homework":
                self.assertEqual([name for name in included(path, set())
                                  if name.startswith("lang/homework/")], [], path)

    def test_no_sentence_of_a_report_stands_outside_the_wording(self):
        for folder in ("lang/report/document", "lang/report/figures"):
            for path in (ROOT / folder).rglob("*.[ch]pp"):
                code = re.sub(r"//.*|logic_error\([^;]*;", "", path.read_text(encoding="utf-8"))
                literals = re.findall(r'"((?:[^"\\\n]|\\.)*)"', code)
                prose = [text for text in literals if re.search(r"\b[A-Za-z]{2,} [a-z]{2,}", text)]
                self.assertEqual(prose if path.parent.name != "export" else [], [], path)

    def test_no_python_test_passes_by_skipping(self):
        for path in (ROOT / "tests").rglob("*_test.py"):
            code = path.read_text(encoding="utf-8")
            if re.search(r"\.skip|\.SkipTest|@needs\(", code) and path != Path(__file__).resolve():
                self.assertTrue("from skipping import main" in code, path)
                self.assertFalse("unittest.main" in code, path)


if __name__ == "__main__":
    unittest.main()
