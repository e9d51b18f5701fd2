"""Twins that state one problem in different words take the same route through it."""

import json
import unittest

from program import ProgramTest

UNIFORM = [
    "load uniform 10 kN/m",
    "load uniform 10 kN/m from 0 m to 20 m",
    "load uniform 10 kN/m from B to A",
    "load linear 10 kN/m to 10 kN/m",
    "load uniform 10 kN/m from 0 m to span",
    "load uniform 10 kN/m on right half\nload uniform 10 kN/m on left half",
    "load uniform 10 kN/m from A to 7 m\nload uniform 10 kN/m from 7 m to B",
    "load uniform -10 kN/m upward",
]
CABLE = "cable\nspan 20 m\nsag 4 m"
PARABOLAS = [
    "arch three-hinged parabolic\nspan 20 m\nrise 4 m",
    "arch three-hinged parabolic\nspan 20 m\nrise 4 m\nlevel B 0 m above A",
    "arch three-hinged parabolic\nspan 20 m\nrise 4 m from A\nrise 4 m from B",
    "arch three-hinged parabolic\nthrough (0, 0), (10 m, 4 m), (20 m, 0)",
    "arch three-hinged curved\nspan 20 m\naxis y = 0.8*x - x^2/(25 m)",
    "arch three-hinged funicular\nspan 20 m\nrise 4 m",
]
CIRCLES = [
    "arch three-hinged circular\nspan 16 m\nrise 4 m",
    "arch three-hinged circular\nspan 16 m\nradius 10 m",
    "arch three-hinged circular\nspan 16 m\nrise 4 m\nlevel B 0 m above A",
    "arch three-hinged circular\nspan 16 m\nrise 4 m from A\nrise 4 m from B",
    "arch three-hinged circular\nthrough (0, 0), (8 m, 4 m), (16 m, 0)",
]


class Spellings(ProgramTest):
    def formulas(self, *lines):
        report = self.intrados("solve", "-", "--format", "json", input="\n".join(lines) + "\n")
        return [(line["name"], line["formula"])
                for step in json.loads(report.stdout)["problems"][0]["steps"]
                for line in step["lines"] if "formula" in line]

    def assert_same_working(self, twins):
        usual = self.formulas(*twins[0])
        for twin in twins[1:]:
            with self.subTest(twin):
                self.assertEqual(self.formulas(*twin), usual)

    def test_a_uniform_load_however_it_is_typed(self):
        for shape in (CABLE, CABLE + "\ngirder three-hinged", "cable\nspan 20 m\ngiven H = 90 kN",
                      PARABOLAS[0], PARABOLAS[-1]):
            self.assert_same_working([(shape, load, "find reactions") for load in UNIFORM])

    def test_point_loads_on_a_cable_however_they_are_placed(self):
        # Statics takes the known point as a hinge, and the joints follow from the reactions.
        for shape in (CABLE, "cable\nthrough (0, 0), (10 m, -4 m), (20 m, 0)"):
            for place in ("14 m", "6 m from B"):
                with self.subTest((shape, place)):
                    lines = self.formulas(shape, "load point 30 kN at 4 m",
                                          f"load point 20 kN at {place}", "find tension(x)")
                    self.assertIn(("T_AD", "sqrt(H^2 + V_AD^2)"), lines)

    def test_an_unbent_rib_has_only_thrust_however_its_parabola_is_given(self):
        for shape in PARABOLAS:
            with self.subTest(shape):
                self.assertIn(("N", "H/cos(theta)"),
                              self.formulas(shape, UNIFORM[0], "find M(x), N(x)"))

    def test_a_ring_on_level_supports_has_its_reactions_from_its_thrust(self):
        for shape in CIRCLES:
            with self.subTest(shape):
                self.assertIn(("V_A", "N*L/(2*R)"),
                              self.formulas(shape, "load radial 10 kN/m", "find reactions"))


if __name__ == "__main__":
    unittest.main()
