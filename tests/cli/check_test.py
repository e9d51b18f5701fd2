import unittest
from xml.etree import ElementTree

from program import ARCH, ProgramTest


class Check(ProgramTest):
    def test_a_folder_is_searched_and_its_libraries_are_passed_over(self):
        self.write("set/a.arch", ARCH + "expect H = 133.33 kN\nexpect V_A = 150 kN\n")
        self.write("set/more/b.arch", 'use "given.arch"\n' + ARCH + "expect V_B = P\n")
        self.write("set/more/given.arch", "let P = 50 kN\n")
        self.write("set/.hidden/c.arch", "nonsense\n")
        self.write("set/notes.txt", "nonsense\n")
        self.assertEqual(self.intrados("check", "set").stdout,
                         "ok   set/a.arch\nok   set/more/b.arch\n3 passed, 0 failed\n")

    def test_a_failure_sets_expected_against_found(self):
        self.write("a.arch", ARCH + "expect H = 133.30 kN\nexpect V_A = 150 kN\n")
        output = self.intrados("check", "a.arch", status=1).stdout
        self.assertRegex(output, r"a.arch:5:\d+: error: expected H = 133.30 kN, found 133.33333 kN")
        self.assertIn("they differ by 0.0333 kN; the tolerance is 0.005 kN", output)
        self.assertTrue(output.endswith("FAIL a.arch\n1 passed, 1 failed\n"))

    def test_a_failure_on_one_draw_names_it(self):
        text = "let P = one of 0 kN, 30 kN\n" + ARCH + "load point P at A\nexpect V_A = 150 kN\n"
        output = self.intrados("check", "-", input=text, status=1).stdout
        self.assertIn("with P = 30 kN", output)
        self.assertTrue(output.endswith("0 passed, 1 failed\n"))

    def test_a_bad_file_does_not_stop_the_others(self):
        self.write("bad.arch", ARCH + "nonsense\n")
        self.write("good.arch", ARCH + "expect V_A = 150 kN\n")
        done = self.intrados("check", "bad.arch", "none.arch", "good.arch", status=2)
        self.assertIn("bad.arch:5:1: error:", done.stderr)
        self.assertIn("cannot read none.arch", done.stderr)
        self.assertTrue(done.stdout.endswith("ok   good.arch\n1 passed, 2 failed\n"))

    def test_a_folder_with_no_problems_is_not_a_pass(self):
        self.assertIn("no .arch file", self.intrados("check", ".", status=2).stderr)

    def test_junit(self):
        self.write("a.arch", f'problem "<a> & b"\n{ARCH}expect V_A = 150 kN\nexpect H = 1 kN\n')
        self.write("b.arch", ARCH + "nonsense\n")
        self.intrados("check", ".", "--junit", "out.xml", status=2)
        suites = ElementTree.parse(self.folder / "out.xml").getroot()
        self.assertEqual([suites.get(count) for count in ("tests", "failures", "errors")],
                         ["3", "1", "1"])
        passed, failed, broken = suites.iter("testcase")
        self.assertEqual((passed.get("classname"), passed.get("name"), len(passed)),
                         ("<a> & b", "V_A = 150 kN", 0))
        self.assertIn("found 133.33", failed.find("failure").get("message"))
        self.assertIn("b.arch:5:1", broken.find("error").text)


unittest.main()
