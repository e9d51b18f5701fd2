"""A problem in round numbers and its twin with slightly moved data use the same names."""

import itertools
import json
import re
import unittest

from program import ProgramTest

# Each number in braces is moved in the twin, by a different amount. The round ones are chosen to
# coincide: 8 − 4 = 4, a tie at half the rise, a load as far from the hinge as the rise is high.
SHAPES = [
    "arch three-hinged parabolic\nspan {20} m\nrise {4} m",
    "arch three-hinged parabolic\nspan {20} m\nrise {4} m\ntie height {2} m",
    "arch three-hinged parabolic\nspan {20} m\nrise {8} m from A\nrise {4} m from B",
    "arch three-hinged circular\nspan {20} m\nrise {5} m",
    "arch three-hinged circular\nthrough (0, 0), ({8} m, {4} m), ({16} m, {2} m)",
    "arch three-hinged parabolic\nthrough (0, 0), ({10} m, {4} m), ({20} m, {2} m)",
    "arch three-hinged parabolic\nspan {20} m\nrise {4} m\nhinge at {8} m",
    "arch two-hinged parabolic\nspan {20} m\nrise {4} m\ntie height {2} m",
    "arch fixed parabolic\nspan {20} m\nrise {5} m",
    "cable\nspan {20} m\nsag {4} m\ngirder three-hinged",
]
LOADS = [
    "load point {40} kN at {4} m",
    "load point {20} kN at {6} m\nload point {40} kN at {12} m\nload point {10} kN at {2} m",
    "load uniform {10} kN/m from {2} m to {6} m",
    "load linear 0 to {10} kN/m from {1} m to {7} m",
]
QUESTIONS = "find V_A, V_B, H, M({5} m)"


def filled(template, moved):
    places = itertools.count(1)
    return re.sub(r"\{(\d+)\}", lambda number: f"{int(number[1]) + moved * next(places):.3f}",
                  template)


def names_in(formula):
    return set(re.findall(r"(?<![\d.])[A-Za-z]\w*", formula))


class Names(ProgramTest):
    def names_in_formulas(self, template, moved):
        report = self.intrados("solve", "-", "--format", "json", input=filled(template, moved))
        steps = json.loads(report.stdout)["problems"][0]["steps"]
        lines = [line for step in steps for line in step["lines"] if "formula" in line]
        # Equations that stand together are solved in their numbers, in the easiest order.
        together = {name for line in lines if "*" in line["name"] or "+" in line["name"]
                    for name in names_in(line["name"])}
        return [(names_in(line["name"]), names_in(line["formula"])) for line in lines
                if line["name"] not in together]

    def test_twins(self):
        for shape, loads in itertools.product(SHAPES, LOADS):
            template = f"{shape}\n{loads}\n{QUESTIONS}\n"
            with self.subTest(template):
                self.assertEqual(self.names_in_formulas(template, 0),
                                 self.names_in_formulas(template, 0.013))


if __name__ == "__main__":
    unittest.main()
