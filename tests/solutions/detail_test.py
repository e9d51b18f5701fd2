"""The levels of detail differ in their words and figures, and never in their results."""

import json
import unittest

from program import ProgramTest

ARCH = ("arch three-hinged parabolic\nspan 16 m\nrise 3 m\nload uniform 25 kN/m on left half\n"
        "section K at 4 m\nfind reactions, M(K), N(12 m)\n")
LEVELS = ["brief", "normal", "full"]


class Detail(ProgramTest):
    def report(self, *options, text=ARCH):
        return self.intrados("solve", "-", *options, input=text).stdout

    def test_each_level_says_more_than_the_last(self):
        brief, normal, full = (len(self.report("--detail", level).split()) for level in LEVELS)
        self.assertLess(brief, normal)
        self.assertLess(normal, full)
        self.assertEqual(self.report(), self.report("--detail", "normal"))

    def test_the_option_overrules_the_statement(self):
        stated = ARCH + "detail brief\n"
        self.assertEqual(self.report(text=stated), self.report("--detail", "brief"))
        self.assertEqual(self.report("--detail", "full", text=stated),
                         self.report("--detail", "full"))

    def test_brief_has_one_figure(self):
        self.assertEqual(self.report("--detail", "brief", "--format", "html").count("<svg"), 1)

    def test_the_results_are_the_same(self):
        brief, normal, full = (
            json.loads(self.report("--detail", level, "--format", "json"))["problems"][0]["results"]
            for level in LEVELS)
        self.assertEqual(brief, normal)
        self.assertEqual(normal, full)
        self.assertIn("R_A", [result["query"] for result in brief])

    def test_resultants_that_were_not_named_are_worked_in_full_or_left_out(self):
        self.assertNotIn("R_A", self.report())
        self.assertIn("R_A = √(V_A² + H²) = √(150² + 133.33²) = 200.69 kN",
                      self.report("--detail", "full"))
        self.assertIn("R_A = 200.69 kN", self.report("--answers-only"))

    def test_a_section_keeps_its_letter_and_another_gets_one(self):
        report = self.report()
        self.assertIn("The section K, at x = 4 m", report)
        self.assertRegex(report, r"M_K = .* = 100 kN·m")
        self.assertIn("The section D, at x = 12 m", report)

    def test_an_unknown_level_is_refused_with_the_known_ones(self):
        error = self.intrados("solve", "-", input=ARCH + "detail long\n", status=2).stderr
        self.assertIn("brief", error)


if __name__ == "__main__":
    unittest.main()
