"""Simulated students work examples/homework by the textbook's formulas, and round as they go.

The formulas are written here, and owe nothing to the program's working. With INTRADOS_FIGURES set,
the counts are printed.
"""

import csv
import json
import math
import os
import random
import re
import unittest
from collections import Counter
from pathlib import Path

from lecturer import ROOT, InFolder, rows

STUDENTS = int(os.environ.get("INTRADOS_FIGURES") or 40)


def rounder(figures):
    return lambda value: float(f"{value:.{figures}g}")


def half_span(r, pick, L, h, w):
    load = r(w * L / 2)
    v_b = r(load / 4)
    v_a = r(load - v_b)
    thrust = r(r(v_b * L / 2) / h)
    x = L / 4
    moment = r(r(v_a * x) - r(w * x * x / 2) - r(thrust * r(0.75 * h)))
    return {"V_A": v_a, "V_B": v_b, "H": thrust, "M(L/4)": moment}


def circular(r, pick, L, h, P, a, slip=None):
    v_b = r(P * a / L)
    v_a = r(P - v_b) if pick(2) else r(P * (L - a) / L)
    thrust = r(r(v_b * L / 2) / h) if pick(2) else r(r(r(v_a * L / 2) - P * (L / 2 - a)) / h)
    radius = r(r(L * L / (8 * h)) + h / 2)
    run = L / 2 - 4
    angle = r(math.degrees(math.asin(r(run / radius))))
    if slip == "swap":
        v_a = v_b
    if slip == "parabola":
        angle = r(math.degrees(math.atan(r(8 * h * run / L**2))))
    turned = angle if slip == "mode" else math.radians(angle)
    sine, cosine = r(math.sin(turned)), r(math.cos(turned))
    if slip == "parabola":
        y = r(16 * h * (L - 4) / L**2)
    elif slip or pick(2):
        y = r(r(math.sqrt(r(r(radius**2) - run**2))) - r(radius - h))
    else:
        y = r(r(radius * cosine) - r(radius - h))
    moment = r(r(v_a * 4) - (0 if slip == "thrust" else r(thrust * y)))
    return {"V_A": v_a, "H": thrust, "slope(4 m)": angle,
            "M(4 m)": -moment if slip == "sign" else moment,
            "N(4 m)": r(r(v_a * sine) + r(thrust * cosine)),
            "Q(4 m)": r(r(v_a * cosine) - r(thrust * sine))}


def levels(r, pick, L, h1, h2, w):
    left = r(r(L * math.sqrt(h1)) / (math.sqrt(h1) + math.sqrt(h2)))
    return {"crown": left, "H": r(r(w * r(left**2)) / (2 * h1)), "V_A": r(w * left),
            "V_B": r(w * r(L - left))}


def two_hinged(r, pick, L, h, P, a):
    k = r(a / L)
    v_b = r(P * a / L)
    v_a = r(P - v_b)
    thrust = r(r(5 * P * L / (8 * h)) * r(k - r(2 * k**3) + r(k**4)))
    beam = r(v_b * L / 2) if pick(2) else r(r(v_a * L / 2) - P * (L / 2 - a))
    return {"V_A": v_a, "H": thrust, "M(crown)": r(beam - r(thrust * h))}


def cable(r, pick, L, d, w):
    v_a, thrust = r(w * L / 2), r(r(w * L * L) / (8 * d))
    return {"V_A": v_a, "H": thrust, "max(tension)": r(math.sqrt(r(r(v_a**2) + r(thrust**2))))}


WORKINGS = [half_span, circular, levels, two_hinged, cable]


class Rounding(InFolder):
    record = None

    def setUp(self):
        super().setUp()
        if Rounding.record is None:
            self.succeed(f"homework {ROOT}/examples/homework/arches.arch --count {STUDENTS} "
                         "--seed 2026 --format text --out set")
            Rounding.record = Path("set/homework.json").read_text(encoding="utf-8")
        Path("homework.json").write_text(self.record, encoding="utf-8")
        record = json.loads(self.record)
        self.data = {
            student["id"]: [{name: float(value)
                             for name, value in re.findall(r"(\w+) = ([\d.]+)", problem["values"])}
                            for problem in student["problems"]]
            for student in record["students"]}
        self.pick = random.Random(1).randrange

    def mark(self, work):
        """`work` gives the answers to a problem from its number and its data."""
        with open("answers.csv", "w", newline="", encoding="utf-8") as file:
            table = csv.writer(file)
            table.writerow(["student", "problem", "query", "value"])
            for student, problems in self.data.items():
                for number, data in enumerate(problems, 1):
                    table.writerows([student, number, *answer]
                                    for answer in work(number, data).items())
        return rows(self.succeed("mark homework.json answers.csv").stdout)

    def report(self, what, marks):
        if os.environ.get("INTRADOS_FIGURES"):
            losing = {mark["student"] for mark in marks if mark["score"] != "1"}
            print(what, f"{len(losing)} of {STUDENTS} students lose something;",
                  dict(Counter(mark["score"] for mark in marks)))

    def sound_work(self, figures):
        marks = self.mark(
            lambda number, data: WORKINGS[number - 1](rounder(figures), self.pick, **data))
        self.assertEqual(len(marks), 20 * STUDENTS)
        self.report(f"{figures} figures:", marks)
        return marks

    def test_four_figures_lose_nothing(self):
        self.assertEqual([mark for mark in self.sound_work(4) if mark["score"] != "1"], [])

    def test_three_figures_get_half_and_the_reason(self):
        short = [mark for mark in self.sound_work(3) if mark["score"] != "1"]
        self.assertTrue(any("only 3 significant figures" in mark["feedback"] for mark in short))
        # Where M is tiny, three figures can give just what a slip gives, and a slip never passes.
        self.assertEqual([mark for mark in short if mark["score"] == "0"
                          and "sign is flipped" not in mark["feedback"]], [])

    def test_no_slip_passes_and_each_is_named(self):
        for slip, query, words in [("sign", "M(4 m)", "sign is flipped"),
                                   ("thrust", "M(4 m)", "thrust term"),
                                   ("swap", "V_A", "swapped"),
                                   ("parabola", "M(4 m)", "parabola"),
                                   ("mode", "Q(4 m)", "calculator's mode")]:
            with self.subTest(slip):
                marks = self.mark(lambda number, data: {} if number != 2 else
                                  circular(rounder(4), self.pick, **data, slip=slip))
                marks = [mark for mark in marks if mark["query"] == query]
                self.report(f"{slip}:", marks)
                passed = [mark for mark in marks if mark["score"] == "1"
                          and self.shows_slip(mark)]
                self.assertEqual(passed, [])
                named = sum(words in mark["feedback"] for mark in marks)
                self.assertGreater(named, 0.6 * STUDENTS)

    def shows_slip(self, mark):
        """It is past the tolerance; and past 0.3% of V_A x, which rounding alone can do to M."""
        exact = circular(rounder(15), self.pick, **self.data[mark["student"]][1])
        noise = 0.003 * 4 * exact["V_A"] if mark["query"] == "M(4 m)" else 0
        return not math.isclose(float(mark["value"]), exact[mark["query"]], rel_tol=0.0101,
                                abs_tol=noise)

    def test_what_is_plainly_off_gets_nothing(self):
        """Each answer alone, 10% too large, where it is no small difference."""
        for query in ["V_A", "H", "N(4 m)"]:
            marks = self.mark(lambda number, data: {} if number != 2 else
                              {query: 1.1 * circular(rounder(15), self.pick, **data)[query]})
            self.assertEqual({mark["score"] for mark in marks}, {"0"})


unittest.main()
