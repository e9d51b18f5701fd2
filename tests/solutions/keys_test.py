"""An answer in symbols reads back into `mark` and `expect`, and agrees with the one in numbers."""

import csv
import decimal
import io
import json
import math
import random
import re
import unittest

from program import ROOT, ProgramTest
from reading_test import PROBLEMS, demands

SYMBOLS = "symbol l, h: length\nsymbol P: force\nsymbol w: force/length\n"
SHAPES = [f"arch {kind} {shape}\nspan l\nrise h" for kind in ["three-hinged", "two-hinged"]
          for shape in ["parabolic", "circular"]] + [
    "arch fixed parabolic\nspan l\nrise h",
    "arch two-hinged parabolic\nspan l\nrise h\nI constant",
    "arch two-hinged polygonal\nthrough (0, 0), (l/3, h), (l, 0)",
    "cable\nspan l\nsag h"]
LOADS = ["load point P at l/4", "load uniform w from 0 to 2*l/7"]
FUNCTIONS = {name: getattr(math, name) for name in ["sqrt", "sin", "cos", "atan", "asin", "acos"]}


def evaluated(formula, values):
    return eval(formula.replace("^", "**"), {**FUNCTIONS, "ln": math.log, "pi": math.pi}, values)


def precisely(formula, **values):
    with decimal.localcontext() as context:
        context.prec = 80
        names = {name: decimal.Decimal(value) for name, value in values.items()}
        functions = {"D": decimal.Decimal, "sqrt": decimal.Decimal.sqrt, "ln": decimal.Decimal.ln}
        return eval(formula.replace("^", "**"), functions, names)


class Keys(ProgramTest):
    def results(self, text):
        report = self.intrados("solve", "-", "--format", "json", input=text).stdout
        return json.loads(report)["problems"][0]["results"]

    def assert_key_scores(self, text):
        self.write("set.arch", text)
        self.intrados("homework", "set.arch", "--count", "1", "--seed", "1", "--out", "set",
                      "--format", "text", "--force")
        marks = self.intrados("mark", "set", "set/answers.csv").stdout
        self.assertEqual({row["score"] for row in csv.DictReader(io.StringIO(marks))}, {"1"})

    def test_keys_of_hard_cases_score_full_marks(self):
        for path in PROBLEMS:
            if path.parent.name == "truth" and not demands(path, "refused"):
                with self.subTest(path.name):
                    self.assert_key_scores(path.read_text(encoding="utf-8"))

    def test_keys_of_stresses_towers_and_unknowns_score_full_marks(self):
        for topic in ("ribs", "cables", "unknowns"):
            for path in sorted((ROOT / "examples" / topic).glob("*.arch")):
                with self.subTest(path.name):
                    self.assert_key_scores(path.read_text(encoding="utf-8"))

    def test_formulas_read_back_and_agree_with_numbers(self):
        draw = random.Random(1)
        for shape in SHAPES:
            body = f"{shape}\n{draw.choice(LOADS)}\nfind V_A, H, R_B, arc_length\n"
            values = {"l": draw.randint(20, 40), "h": draw.randint(4, 9), "P": 70, "w": 13}
            given = "let l = {l} m\nlet h = {h} m\nlet P = {P} kN\nlet w = {w} kN/m\n"
            with self.subTest(body):
                formulas = self.results(SYMBOLS + body)
                for formula, number in zip(formulas, self.results(given.format(**values) + body)):
                    self.assertAlmostEqual(evaluated(formula["exact"], values) / number["value"], 1,
                                           places=6)
                claims = "".join(f"expect {each['query']} = {each['exact']}\n" for each in formulas)
                self.intrados("check", self.write("claims.arch", SYMBOLS + body + claims))
                self.assert_key_scores(SYMBOLS + body)

    def test_formula_whose_terms_cancel(self):
        # With five-digit coefficients this formula gives −199.46 kN·m.
        text = next(path for path in PROBLEMS if path.stem == "rounded-formula").read_text("utf-8")
        formula = re.sub(r"(?<![\w.])(\d+)(?![\d.])", r"D(\1)", self.results(text)[0]["exact"])
        self.assertAlmostEqual(float(precisely(formula, l=40, h=2, P=100)), -209.82, places=2)


if __name__ == "__main__":
    unittest.main()
