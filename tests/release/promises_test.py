"""What release 0.1 wrote, in data/, still holds. Those files are never made again.

The C++ program of that release is consumer/, which install.installed builds.
"""

import csv
import json
import math
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

DATA = Path(__file__).resolve().parent / "data"
PROGRAM = sys.argv.pop(1)


def intrados(*arguments):
    return subprocess.run([PROGRAM, *arguments], stdout=subprocess.PIPE, encoding="utf-8",
                          check=True).stdout


def stored(name):
    return (DATA / name).read_text(encoding="utf-8")


class ReleasePromises(unittest.TestCase):
    def test_json_keeps_its_fields_and_results(self):
        then = json.loads(stored("results.json"))
        now = json.loads(intrados("solve", DATA / "problems.arch", "--format", "json"))
        self.assertEqual(now["format"], 1)
        self.assertEqual(len(now["problems"]), len(then))
        for old, new in zip(then, now["problems"]):
            with self.subTest(old["title"]):
                self.assertLessEqual({"title", "statement", "results", "steps", "answers"},
                                     set(new))
                self.assertEqual(len(new["results"]), len(old["results"]))
                for before, after in zip(old["results"], new["results"]):
                    self.assert_same_result(before, after)

    def assert_same_result(self, before, after):
        self.assertLessEqual(set(before), set(after))
        for field, value in before.items():
            if isinstance(value, (int, float)):
                self.assertTrue(math.isclose(after[field], value, rel_tol=1e-9), (before, after))
            elif value is not None:
                self.assertEqual(after[field], value, before)

    def test_a_record_marks_its_key_in_full(self):
        marks = list(csv.DictReader(
            intrados("mark", DATA / "homework", DATA / "homework/answers.csv").splitlines()))
        self.assertEqual(len(marks), len(stored("homework/answers.csv").splitlines()) - 1)
        self.assertEqual(list(marks[0])[:8], ["student", "problem", "query", "value", "unit",
                                              "correct", "score", "feedback"])
        self.assertEqual({mark["score"] for mark in marks}, {"1"})

    def test_a_seed_gives_the_same_variants(self):
        then = json.loads(stored("homework/homework.json"))
        with tempfile.TemporaryDirectory() as name:
            folder = Path(name)
            (folder / "set.arch").write_text(then["sources"][0]["text"], encoding="utf-8")
            intrados("homework", folder / "set.arch", "--count", str(len(then["students"])),
                     "--seed", str(then["seed"]), "--format", "text", "--out", folder / "out")
            now = json.loads((folder / "out/homework.json").read_text(encoding="utf-8"))
        self.assertEqual([student["problems"] for student in now["students"]],
                         [student["problems"] for student in then["students"]])


if __name__ == "__main__":
    unittest.main()
