import json
import os
import pty
import signal
import subprocess
import unittest

from program import ARCH, PROGRAM, ProgramTest


class Usage(ProgramTest):
    def test_help_leads_with_examples(self):
        for arguments in (["--help"], ["solve", "--help"], ["help", "check"], ["mark", "-h"]):
            self.assertTrue(self.intrados(*arguments).stdout.startswith("Examples:\n  intrados "))

    def test_version(self):
        self.assertRegex(self.intrados("--version").stdout, r"^intrados \d+\.\d+\.\d+\n$")

    def test_bad_usage_names_its_cause(self):
        self.write("a.arch", ARCH)
        for arguments, cause in (
            ([], "Usage:"),
            (["a.arch"], "did you mean: intrados solve a.arch"),
            (["solve"], "FILE is required"),
            (["solve", "none.arch"], "cannot read none.arch: No such file"),
            (["solve", "."], "Is a directory"),
            (["solve", "a.arch", "--colour"], "--colour"),
            (["solve", "a.arch", "--format", "word"], "it is one of text, markdown"),
            (["solve", "a.arch", "-o", "a.odt"], "cannot tell the format"),
            (["solve", "a.arch", "--seed=-1"], "needs a whole number"),
            (["solve", "a.arch", "--answers-only", "--problem-only"], "exclude each other"),
            (["solve", "-", "--watch"], "needs a file"),
        ):
            with self.subTest(arguments):
                done = self.intrados(*arguments, status=2)
                self.assertIn(cause, done.stderr)
                self.assertEqual(done.stdout, "")


class Solve(ProgramTest):
    def test_problems_come_out_in_order(self):
        text = "".join(f'problem "P{n}"\n{ARCH}load point {3 * n} kN at crown\nfind H\n'
                       for n in range(1, 41))
        document = json.loads(self.intrados("solve", "-", "--format", "json", input=text).stdout)
        self.assertEqual(document["format"], 1)
        self.assertEqual(len(document["problems"]), 40)
        for n, problem in enumerate(document["problems"], 1):
            self.assertEqual(problem["title"], f"P{n}")
            self.assertAlmostEqual(problem["results"][0]["value"], 400 / 3 + 4 * n)

    def test_answers_only_keeps_just_the_figures_that_were_asked_for(self):
        arch = ARCH + "rib rectangle 1 m by 2 m\nmoving point 10 kN\n"
        for question, figures in (("influence(H)", 1), ("middle-third", 1), ("reaction-locus", 1),
                                  ("diagrams", 3), ("max(H)", 0), ("influence(H, 4 m)", 0)):
            with self.subTest(question):
                page = self.intrados("solve", "-", "--format", "html", "--answers-only",
                                     input=f"{arch}find {question}\n").stdout
                self.assertEqual(page.count("<figure"), figures)

    def test_json_gives_the_units_that_a_formula_holds_in(self):
        text = ("symbol R: length\nsymbol W: force\narch cantilever compound\n"
                "segment arc to (R, R) radius R\nE 200 GPa\nI 1e-4 m^4\nload point W at B\n"
                "find dy(B), M_A\n")
        document = json.loads(self.intrados("solve", "-", "--format", "json", input=text).stdout)
        mixed, pure = document["problems"][0]["results"]
        self.assertEqual((mixed["exact"], mixed["unit"]), ("-pi*W*R^3/80000", "m"))
        self.assertEqual(mixed["symbol_units"], {"R": "m", "W": "kN"})
        self.assertNotIn("symbol_units", pure)

    def test_a_failed_expectation_still_gives_the_report(self):
        done = self.intrados("solve", "-", input=ARCH + "find H\nexpect H = 130.0 kN\n", status=1)
        self.assertIn("133.33 kN", done.stdout)
        self.assertRegex(done.stderr, r"^<stdin>:6:\d+: error: expected H = 130.0 kN, found 133.33")

    def test_one_run_reports_the_faults_of_every_problem_in_order(self):
        text = f'problem "a"\n{ARCH}load point 1 kN at 99 m\nproblem "b"\n{ARCH}find Z\n'
        done = self.intrados("solve", "-", input=text, status=2)
        self.assertRegex(done.stderr, r"(?s)^<stdin>:6:\d+: error: .*\n<stdin>:12:\d+: error: ")
        self.assertEqual(done.stdout, "")

    def test_a_seed_picks_a_draw(self):
        text = "let P = random 1 kN to 1000 kN step 1 kN\n" + ARCH + "load point P at 4 m\nfind H\n"
        first, again, other = (self.intrados("solve", "-", "--seed", seed, input=text).stdout
                               for seed in ("7", "7", "8"))
        self.assertEqual(first, again)
        self.assertNotEqual(first, other)

    def on_terminal(self, **environment):
        self.write("a.arch", ARCH + "find H\n")
        ours, theirs = pty.openpty()
        settings = {**os.environ, "TERM": "xterm", "NO_COLOR": "", **environment}
        self.intrados("solve", "a.arch", "--answers-only", stdout=theirs, env=settings)
        shown = os.read(ours, 4096)
        os.close(ours)
        os.close(theirs)
        return shown

    def test_colour_only_on_a_terminal_that_wants_it(self):
        self.assertIn(b"\x1b[", self.on_terminal())
        self.assertNotIn(b"\x1b[", self.on_terminal(NO_COLOR="1"))
        self.assertNotIn(b"\x1b[", self.on_terminal(TERM="dumb"))
        self.assertNotIn("\x1b[", self.intrados("solve", "a.arch").stdout)


class Watch(ProgramTest):
    def test_it_follows_the_file_and_its_imports_through_errors(self):
        problem = 'use "given.arch"\n' + ARCH + "load point P at crown\nfind H\n"
        self.write("a.arch", problem)
        watcher = subprocess.Popen([PROGRAM, "solve", "a.arch", "-o", "a.txt", "--watch"],
                                   cwd=self.folder, stderr=subprocess.PIPE, encoding="utf-8")
        self.addCleanup(watcher.kill)
        signal.alarm(120)

        def next_run():
            return "".join(iter(lambda: watcher.stderr.readline() or self.fail("it stopped"),
                                "intrados: watching a.arch; Ctrl-C stops\n"))

        def save(name, text):
            self.write("draft", text).replace(self.folder / name)
            return next_run()

        self.assertIn("given.arch", next_run())
        save("given.arch", "let P = 50 kN\n")
        self.assertIn("H = 200 kN", self.read("a.txt"))
        self.assertIn("error", save("a.arch", problem + "nonsense\n"))
        self.assertIn("H = 200 kN", self.read("a.txt"))
        save("a.arch", problem + "load point 75 kN at crown\n")
        self.assertIn("H = 300 kN", self.read("a.txt"))
        watcher.send_signal(signal.SIGINT)
        watcher.communicate()
        self.assertEqual(watcher.returncode, 0)
        signal.alarm(0)


unittest.main()
