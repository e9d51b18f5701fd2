"""A course's letters, decimal mark and side for diagrams."""

import json
import re
import unittest

from program import ProgramTest

# V_A = 3wL/8 = 150 kN, H = wL²/16h = 133.33 kN, and M = wL²/64 = 100 kN·m at the quarter point.
ARCH = ("arch three-hinged parabolic\nspan 16 m\nrise 3 m\nload uniform 25 kN/m on left half\n")
ASKED = "find reactions, M(4 m), Q(2.5 m)\n"


class Presentation(ProgramTest):
    def report(self, text, *options):
        return " ".join(self.intrados("solve", "-", *options, input=text).stdout.split())

    def test_a_letter_is_printed_everywhere(self):
        report = self.report(ARCH + "letter f for rise\nletter q for uniform\n" + ASKED)
        self.assertIn("f = 3 m", report)
        self.assertIn("q = 25 kN/m", report)
        self.assertNotRegex(report, r"\b[hw]\b")

    def test_a_letter_may_be_asked_for_and_expected(self):
        report = self.report("use american\n" + ARCH + "find A_y, V(2 m), max(V)\n"
                             "expect A_y = 150 kN\nexpect V(4 m) = 0 kN\nexpect B_y = V_B\n")
        self.assertIn("A_y = 150 kN", report)
        self.assertIn("V(2 m) =", report)
        self.assertNotRegex(report, r"V_A|V_B|\bQ")

    def test_another_quantity_gives_up_the_letter(self):
        report = self.report(ARCH + "letter V for Q\nsection K at 2 m\nfind Q(K)\n")
        # The net upward force is 150 − 25 × 2, and the shear is its part square to the axis.
        self.assertRegex(report, r"F_yK = [^:]*= 100 kN")
        self.assertNotIn("V_K = V_A", report)

    def test_the_file_overrules_a_set(self):
        report = self.report("use continental\nletter p for uniform\n" + ARCH + ASKED)
        self.assertIn("l = 16 m", report)
        self.assertIn("p = 25 kN/m", report)

    def test_the_supports_stay_places_when_reactions_have_their_letters(self):
        report = self.report(ARCH + "letter A for V_A\nletter B for V_B\nfind A, B, M(A)\n"
                             "expect A = 150 kN\nexpect M(B) = 0 kN*m\n")
        self.assertIn("A = 150 kN", report)

    def test_a_decimal_comma_leaves_lists_and_points_clear(self):
        frame = ("arch three-hinged polygonal\nthrough (0, 0), (1.5 m, 4.5 m), (8 m, 4.5 m), "
                 "(9.5 m, 0)\nhinge at 4 m\nload point 12.5 kN at 3 m\ndecimal comma\n"
                 "find Q(3 m, left)\n")
        report = self.report(frame)
        self.assertIn("(1,5 m; 4,5 m)", report)
        self.assertIn("Q(3 m; left)", report)
        self.assertNotRegex(report, r"\d\.\d")
        self.assertIn("12{,}5", self.report(frame, "--format", "latex"))
        self.assertIn("<mn>12,5</mn>", self.report(frame, "--format", "html"))

    def test_a_language_sets_the_mark_unless_the_file_does(self):
        for lines, thrust in [("language german", "133,33"), ("language spanish", "133,33"),
                              ("language chinese", "133.33"),
                              ("decimal point\nlanguage spanish", "133.33")]:
            self.assertIn(f"H = {thrust} kN", self.report(f"{lines}\n{ARCH}{ASKED}"))

    def test_the_option_overrules_the_statement(self):
        self.assertEqual(self.report("language german\n" + ARCH + ASKED, "--language", "es"),
                         self.report("language spanish\n" + ARCH + ASKED))

    def test_json_has_the_same_fields_and_results_in_each_language(self):
        def problem(code):
            text = self.report(ARCH + ASKED, "--format", "json", "--language", code)
            return set(re.findall(r'"(\w+)":', text)), json.loads(text)["problems"][0]["results"]
        for code in ("es", "de", "zh"):
            self.assertEqual(problem(code), problem("en"))

    def test_sagging_is_drawn_below_on_the_tension_side(self):
        def labels_from_the_top(lines):
            sketch = self.intrados("solve", "-", input=ARCH + lines + "find diagram(M)\n").stdout
            return re.findall(r"(?m)^ *(−?100) kN·m [ ▄▀█]+$", sketch)
        self.assertEqual(labels_from_the_top(""), ["100", "−100"])
        self.assertEqual(labels_from_the_top("diagrams on tension side\n"), ["−100", "100"])

    def test_chinese_lines_break_between_characters_and_never_before_a_stop(self):
        lines = self.intrados("solve", "-", "--language", "zh", "--detail", "full",
                              input=ARCH + ASKED).stdout.splitlines()
        for line in lines:
            self.assertLessEqual(len(line) + len(re.findall("[\u3000-\uff60]", line)), 100)
            self.assertNotRegex(line, r"^ *[，。、；：）]")

    def test_one_of_a_thing_is_not_plural(self):
        cable = "cable\nspan 40 m\nsag 4 m\ngirder two-hinged\nload uniform 5 kN/m\nfind H\n"
        self.assertIn("from a single hanger", self.report(cable + "hangers 1\n"))
        self.assertIn("from 3 evenly spaced hangers", self.report(cable + "hangers 3\n"))


if __name__ == "__main__":
    unittest.main()
