"""Homework in another language: the same numbers and columns, and the students' own words."""

import csv
import io
import re
import unittest

from program import ProgramTest

# V_A = 3wL/8 = 6w, and the moment at the right quarter point is −wL²/64 = −4w.
PROBLEM = ("let w = random 20 to 30 step 1\narch three-hinged parabolic\nspan 16 m\nrise 3 m\n"
           "load uniform w*1 kN/m on left half\nload point 0 kN at 2.5 m\n"
           "find V_A, M(12 m), Q(2.5 m, left), N(3.5 m from right)\n")
ENGLISH = re.compile(r"\b(the|your|and|answers?|student|left|right|mark|wrong|correct)\b", re.I)


def words_of(page):
    return re.sub(r"(?s)<style>.*?</style>|<[^>]*>", " ", page)


class Class(ProgramTest):
    def make(self, code):
        self.write("p.arch", PROBLEM)
        self.intrados("homework", "p.arch", "--count", "3", "--seed", "5", "--out", code,
                      "--language", code)

    def test_the_numbers_and_the_columns_do_not_change(self):
        self.make("en")
        for code in ("es", "de", "zh"):
            self.make(code)
            for name in ("answers.csv", "answer-sheet.csv"):
                self.assertEqual(self.read(f"{code}/{name}"), self.read(f"en/{name}"))
            for name in ("all-sheets.html", "all-solutions.html"):
                page = self.read(f"{code}/{name}")
                self.assertIn(f'<html lang="{code}', page)
                self.assertNotRegex(words_of(page), ENGLISH)

    def test_feedback_is_in_the_language_and_reads_its_directions(self):
        for code, hogging in [("es", "negativo"), ("de", "Zug oben"), ("zh", "外侧受拉")]:
            self.make(code)
            load = float(self.read(f"{code}/answers.csv").splitlines()[1].split(",")[3]) / 6
            self.write("given.csv", "student,problem,query,value,unit\n"
                       f"1,1,V_A,{6 * load} upward,kN\n1,1,M(12 m),{4 * load} {hogging},kN*m\n"
                       "2,1,V_A,1,kN\n2,1,M(12 m),?!,kN*m\n")
            marks = self.intrados("mark", code, "given.csv", "--gradebook", f"{code}.csv").stdout
            rows = list(csv.DictReader(io.StringIO(marks)))
            self.assertEqual([row["correct"] for row in rows], ["1", "1", "0", "0"])
            self.assertNotRegex(words_of(self.read(f"{code}-feedback/2.html")), ENGLISH)


if __name__ == "__main__":
    unittest.main()
