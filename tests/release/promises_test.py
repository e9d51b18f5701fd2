"""What each release wrote, in the folder named by its commit, still holds.

Those files are never made again. tests/web/releases.ts reads what a release's page wrote, and
install.installed builds consumer/, the C++ program of the first release.
"""

import csv
import json
import math
import shutil
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

HERE = Path(__file__).resolve().parent
PROGRAM = sys.argv.pop(1)


def intrados(*arguments):
    return subprocess.run([PROGRAM, *arguments], stdout=subprocess.PIPE, encoding="utf-8",
                          check=True).stdout


def rows(path):
    return list(csv.reader(path.read_text(encoding="utf-8-sig").splitlines()))


def variants(folder):
    record = json.loads((folder / "homework.json").read_text(encoding="utf-8"))
    return {student["id"]: student["problems"] for student in record["students"]}


class Promises:
    """Of every release; `data` is its folder."""

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        self.homework = self.data / "homework"

    def make_set_again(self, *options):
        """From the sources and the seed on record, into out/."""
        record = json.loads((self.homework / "homework.json").read_text(encoding="utf-8"))
        for source in record["sources"]:
            (self.folder / source["name"]).write_text(source["text"], encoding="utf-8")
        intrados("homework", self.folder / record["sources"][0]["name"], "--seed",
                 str(record["seed"]), "--format", "text", "--out", self.folder / "out", *options)
        return self.folder / "out"

    def test_json_keeps_its_fields_and_results(self):
        then = json.loads((self.data / "results.json").read_text(encoding="utf-8"))
        now = json.loads(intrados("solve", self.data / "problems.arch", "--format", "json"))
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
            intrados("mark", self.homework, self.homework / "answers.csv").splitlines()))
        self.assertEqual(len(marks), len(rows(self.homework / "answers.csv")) - 1)
        self.assertEqual(list(marks[0])[:8], ["student", "problem", "query", "value", "unit",
                                              "correct", "score", "feedback"])
        self.assertEqual({mark["score"] for mark in marks}, {"1"})

    def test_a_seed_gives_the_same_variants(self):
        then = variants(self.homework)
        now = variants(self.make_set_again("--count", str(len(then))))
        self.assertEqual(list(now.values()), list(then.values()))


class RosterPromises(Promises):
    """Of a release whose record holds a roster."""

    def test_a_changed_class_keeps_its_variants(self):
        heading, points, leaver, *staying = rows(self.homework / "roster.csv")
        newcomer = ["Student Late", "599", "9099", "login99", "Section A", "", ""]
        with open(self.folder / "late.csv", "w", encoding="utf-8", newline="") as late:
            csv.writer(late).writerows([heading, points, newcomer, *reversed(staying)])
        (self.folder / "out").mkdir()
        shutil.copy(self.homework / "homework.json", self.folder / "out")
        out = self.make_set_again("--roster", self.folder / "late.csv", "--force")

        then, now = variants(self.homework), variants(out)
        self.assertNotIn(now.pop("9099"), then.values())
        self.assertEqual(now, then)
        self.assertFalse((out / f"sheets/{leaver[2]}.txt").exists())
        # An earlier record is set aside only if its values or answers no longer hold.
        self.assertFalse((out / "homework-1.json").exists())

    def test_answers_by_login_give_the_same_gradebook(self):
        intrados("mark", self.homework, self.homework / "responses.csv", "--column", "Homework 1",
                 "--gradebook", self.folder / "gradebook.csv")
        self.assertEqual(rows(self.folder / "gradebook.csv"), rows(self.homework / "gradebook.csv"))


class FirstRelease(Promises, unittest.TestCase):
    data = HERE / "4106c1d"


class SecondRelease(RosterPromises, unittest.TestCase):
    data = HERE / "b856acf"


if __name__ == "__main__":
    unittest.main()
