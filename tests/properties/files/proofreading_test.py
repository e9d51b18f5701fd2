"""The proofreader of tests/proofreading reads the solutions of random problems."""

import os
import subprocess
import unittest

from problems import drawn
from running import Fault, run
from sweep import sweep
from textbook import loaded_at_angles, textbook_problem

# A breach of these is an untruth. The other rules hold only in the textbook sorts.
OF_TRUTH = ("cell:", "sum:", "label:")


def proofread(text, rules=""):
    done = subprocess.run([os.environ["PROOFREAD"]], input=text, capture_output=True, check=False,
                          encoding="utf-8", timeout=900)
    breaches = [line for line in done.stdout.splitlines() if line.startswith(rules)]
    if breaches or done.returncode not in (0, 2):
        raise Fault("\n".join(breaches) or "crash", text, done.stderr)
    return "refused" if done.returncode else "read"


class Proofreading(unittest.TestCase):
    def test_textbook_problems_break_no_rule(self):
        outcomes = sweep(range(600), lambda seed: proofread(textbook_problem(seed)))
        self.assertEqual(outcomes, {"read": 600})

    def test_an_angle_that_places_a_load_is_defined_once_before_its_use(self):
        for seed in range(60):
            with self.subTest(seed):
                report = " ".join(run(loaded_at_angles(seed)).output.split())
                self.assertEqual(report.count("φ is the angle that the radius"), 1)
                self.assertEqual(report.index("φ"), report.index("φ is the angle"))

    def test_no_problem_has_a_false_table_or_label(self):
        outcomes = sweep(range(400), lambda seed: proofread(drawn(seed).text(), OF_TRUTH))
        self.assertEqual(outcomes["fault"], 0)
        self.assertGreater(outcomes["read"], 320)


if __name__ == "__main__":
    unittest.main()
