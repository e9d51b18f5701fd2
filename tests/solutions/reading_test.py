"""Reads the solution of each problem below this folder against the comments in its file:

    # says: TEXT      the report holds this, line breaks aside
    # never: TEXT     it does not
    # once: TEXT      it holds this just once
    # figure: TEXT    the caption or the description of a figure holds this
    # sheet: TEXT     the problem alone holds this
    # not on the sheet: TEXT   neither its words nor its figure do
    # refused: TEXT   there is no report, and the short error holds this

Its `expect` lines must hold too.
"""

import re
import unittest
from pathlib import Path

from program import ProgramTest

PROBLEMS = sorted(Path(__file__).resolve().parent.rglob("*.arch"))


def demands(path, kind):
    return re.findall(rf"^# {kind}: (.*)$", path.read_text(encoding="utf-8"), re.MULTILINE)


class Reading(ProgramTest):
    def read_refusal(self, path):
        error = self.intrados("solve", path, status=2).stderr
        self.assertLess(len(error), 400 + len(str(path)))
        for text in demands(path, "refused"):
            self.assertIn(text, error)

    def read_solution(self, path):
        report = " ".join(self.intrados("solve", path).stdout.split())
        for text in demands(path, "says"):
            self.assertIn(text, report)
        for text in demands(path, "never"):
            self.assertNotIn(text, report)
        for text in demands(path, "once"):
            self.assertEqual(report.count(text), 1, text)
        if demands(path, "figure"):
            page = self.intrados("solve", path, "--format", "html").stdout
            words = " ".join(re.sub("<[^>]*>", "", page).split())
            for text in demands(path, "figure"):
                self.assertIn(text, words)
        if "\nexpect " in path.read_text(encoding="utf-8"):
            self.intrados("check", path)

    def read_sheet(self, path):
        sheet = " ".join(self.intrados("solve", path, "--problem-only").stdout.split())
        for text in demands(path, "sheet"):
            self.assertIn(text, sheet)
        page = self.intrados("solve", path, "--problem-only", "--format", "html").stdout
        words = " ".join(re.sub("<[^>]*>", "", page.partition("<body")[2]).split())
        for text in demands(path, "not on the sheet"):
            self.assertNotIn(text, sheet + words)

    def test_each_problem(self):
        self.assertGreater(len(PROBLEMS), 20)
        for path in PROBLEMS:
            with self.subTest(path.name):
                (self.read_refusal if demands(path, "refused") else self.read_solution)(path)
                if demands(path, "sheet") or demands(path, "not on the sheet"):
                    self.read_sheet(path)


if __name__ == "__main__":
    unittest.main()
