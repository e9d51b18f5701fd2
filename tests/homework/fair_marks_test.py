"""Slips under rounding, answers as people write them, and answers that do not fit their set."""

import csv
import json
import math
import re
import shutil
import unittest
from pathlib import Path

from lecturer import InFolder, rows

# V_A = 3P/4, H = PL/8h and M(3L/4) = −PL/32.
POINT = """let P = random 60 kN to 150 kN step 10 kN
arch three-hinged parabolic
span 32 m
rise 4 m
load point P at 8 m
find V_A, H, M(24 m)
"""
CIRCLE = """arch three-hinged circular
span {} m
rise 4.5 m
load uniform 23 kN/m
find H, slope(5 m), M(5 m), N(5 m), Q(5 m)
"""
SYMBOLS = """symbol L, h: length
symbol w: force/length
arch three-hinged parabolic
span L
rise h
load uniform w on left half
find H, M(3L/4)
"""


def four(value):
    return float(f"{value:.4g}")


class FairMarks(InFolder):
    def make(self, source, options="--count 1 --seed 1"):
        Path("week.arch").write_text(source, encoding="utf-8")
        return self.succeed(f"homework week.arch --format text --force --out set {options}")

    def mark(self, answers, given="set"):
        """Each answer is a student, a query and a value."""
        with open("answers.csv", "w", newline="", encoding="utf-8") as file:
            csv.writer(file).writerows([("problem", "student", "query", "value"),
                                        *((1, *answer) for answer in answers)])
        ended = self.succeed(f"mark {given} answers.csv")
        self.said = ended.stderr
        return rows(ended.stdout)

    def check(self, answers, score, words):
        """The last of one student's answers."""
        mark = self.mark((1, *answer) for answer in answers.items())[-1]
        self.assertEqual(mark["score"], score, mark)
        self.assertIn(words, mark["feedback"])

    def record(self):
        return json.loads(Path("set/homework.json").read_text(encoding="utf-8"))

    def loads(self):
        return {student["id"]: int(student["problems"][0]["values"].split()[2])
                for student in self.record()["students"]}

    def sound_answers(self):
        """H is a little off, as it is not in the key."""
        return [(student, *answer) for student, load in self.loads().items()
                for answer in [("V_A", 0.75 * load), ("H", load + 0.1), ("M(24 m)", -load)]]

    def test_those_with_old_sheets_are_named_with_their_record(self):
        self.make(POINT, "--count 10 --seed 1")
        answers = self.sound_answers()
        redrawn = [student for student, load in self.loads().items() if load < 80]
        self.make(POINT.replace("60 kN", "80 kN"), "")
        shutil.make_archive("set", "zip", "set")
        for given in ("set", "set.zip"):
            self.mark(answers, given)
            names = re.search(r"of 2 students to problem 1 fit \S*homework-1.json.*set: (.*)",
                              self.said)
            self.assertEqual(re.findall(r"\d+", names[1]), redrawn)
        self.mark(self.sound_answers())
        self.assertEqual(self.said, "")
        self.mark(answers, "set/homework-1.json")
        self.assertEqual(self.said, "")
        Path("set/homework-1.json").write_text("{")
        self.mark(answers)
        self.assertIn("none of the answers of 2 students to problem 1 fit", self.said)

    def test_a_value_that_nobody_was_asked_for_is_named(self):
        self.make(POINT, "--count 2 --seed 1")
        answers = self.sound_answers()
        self.mark(answers[:1] + answers[2:])
        self.assertEqual(self.said, "")
        self.mark(answer for answer in answers if answer[1] != "H")
        self.assertIn("no column or row for `1 H (kN)`, so", self.said)
        Path("wide.csv").write_text("id,1 H,1 M(24 m)\n1,100,\n")
        self.assertIn("row for `1 V_A (kN)`, so", self.succeed("mark set wide.csv").stderr)

    def test_the_order_of_a_find_changes_nothing(self):
        self.make(POINT, "--count 3 --seed 1")
        code, loads = self.record()["set"]["code"], self.loads()
        self.assertEqual(self.make(POINT.replace("V_A, H", "H, V_A"), "").stderr, "")
        self.assertEqual((self.record()["set"]["code"], self.loads()), (code, loads))

    def test_a_slip_that_gives_zero_is_named_through_its_rounding(self):
        """A parabola has no moment under a uniform load, and tan θ = 4h(L − 2x)/L²."""
        self.make(CIRCLE.format(24))
        for moment in (-1.0, 0.1, -0.001):
            self.check({"M(5 m)": moment}, "0", "parabola")
        slope = four(math.degrees(math.atan(18 * 14 / 24**2)))
        self.check({"slope(5 m)": slope, "M(5 m)": -10}, "0", "parabola")

    def test_rounding_does_not_excuse_what_rests_on_a_wrong_value(self):
        """H = 368 kN and M = −49.83 kN·m."""
        self.make(CIRCLE.format(24))
        self.check({"H": 368, "M(5 m)": -35}, "0.5", "only 3 significant figures")
        self.check({"H": 250, "M(5 m)": -35}, "0", "Wrong.")

    def test_the_wrong_mode_is_named_from_a_rounded_angle(self):
        for span in (22, 24):
            self.make(CIRCLE.format(span))
            radius, shear = span**2 / 36 + 2.25, 23 * (span / 2 - 5)
            thrust = 23 * span**2 / 36
            angle = four(math.degrees(math.asin(four((span / 2 - 5) / four(radius)))))
            marks = self.mark(
                [(1, "N(5 m)", four(shear * math.sin(angle) + thrust * math.cos(angle))),
                 (1, "Q(5 m)", four(shear * math.cos(angle) - thrust * math.sin(angle)))])
            for mark in marks:
                self.assertIn("calculator's mode", mark["feedback"])

    def test_wide_rounding_does_not_make_answers_fit(self):
        """H = 368 kN, M = −49.83 kN·m and N = 401.6 kN."""
        self.make(CIRCLE.format(24), "--count 3 --seed 1")
        self.mark((student, *answer) for student in (1, 2, 3)
                  for answer in [("M(5 m)", -35), ("N(5 m)", 190), ("slope(5 m)", 31)])
        self.assertIn("do not seem to belong to this set: 0 of 9 fit", self.said)

    def test_a_decimal_coefficient_has_the_tolerance(self):
        """H = wL²/16h and M = −wL²/64."""
        self.make(SYMBOLS)
        marks = self.mark([(1, "M(3L/4)", "-0.01563wL^2"), (1, "H", "0.063wL^2/h")])
        self.assertEqual([mark["score"] for mark in marks], ["1", "1"])
        self.check({"M(3L/4)": "-0.016wL^2"}, "0", "Wrong.")
        self.check({"M(3L/4)": "0.0156wL^2"}, "0", "sign is flipped")
        self.check({"H": "0.063wL"}, "0", "Wrong.")

    def test_a_direction_gives_the_sign_from_either_end(self):
        self.make(POINT.replace("random 60 kN to 150 kN step 10 kN", "120 kN"))
        for query, typed, score in [
            ("M(24 m)", "hogging 120 kNm", "1"), ("M(24 m)", "Hogging: 120", "1"),
            ("M(24 m)", "about 120 kNm hogging", "1"), ("M(24 m)", "sagging 120", "0"),
            ("H", "120 →", "1"), ("H", "← 120", "1"), ("H", "outward 120 kN", "0"),
            ("V_A", "upward 90 kN", "1"), ("V_A", "downward 90 kN", "0"),
            ("V_A", "about 90 kN downward", "0"), ("V_A", "left support 90 kN", "1"),
        ]:
            with self.subTest(typed):
                self.check({query: typed}, score, "")


unittest.main()
