import os
import re
import resource
import shutil
import unittest
from xml.etree import ElementTree

from program import ARCH, ProgramTest
from skipping import main


class Output(ProgramTest):
    def setUp(self):
        super().setUp()
        self.write("a.arch", ARCH + "find H\n")

    def test_the_name_implies_the_format(self):
        for name, start in (("o.txt", "Problem"), ("o", "Problem"), ("o.md", "# Problem"),
                            ("o.HTML", "<!DOCTYPE html>"), ("o.tex", "\\documentclass"),
                            ("o.json", '{"format": 1')):
            self.assertEqual(self.intrados("solve", "a.arch", "-o", name).stdout, "")
            self.assertTrue(self.read(name).startswith(start), name)
        self.intrados("solve", "a.arch", "-o", "o.txt", "--format", "json")
        self.assertTrue(self.read("o.txt").startswith("{"))

    def test_markdown_has_its_figures_beside_it(self):
        self.write("two.arch", f'problem "a"\n{ARCH}find H\nproblem "b"\n{ARCH}find V_A\n')
        (self.folder / "notes").mkdir()
        self.intrados("solve", "two.arch", "-o", "notes/week.md")
        links = re.findall(r"\]\((.*\.svg)\)", self.read("notes/week.md"))
        figures = list((self.folder / "notes").glob("*.svg"))
        self.assertGreater(len(links), 3)
        self.assertCountEqual(links, [figure.name for figure in figures])
        for figure in figures:
            self.assertTrue(ElementTree.parse(figure).getroot().tag.endswith("svg"))

    def test_a_link_and_its_permissions_are_kept(self):
        self.write("real.txt", "old").chmod(0o640)
        (self.folder / "link.txt").symlink_to("real.txt")
        self.intrados("solve", "a.arch", "-o", "link.txt")
        self.assertTrue((self.folder / "link.txt").is_symlink())
        self.assertIn("133.33", self.read("real.txt"))
        self.assertEqual((self.folder / "real.txt").stat().st_mode & 0o777, 0o640)

    def test_the_problem_file_is_never_overwritten(self):
        self.intrados("solve", "a.arch", "--format", "text", "-o", "./a.arch", status=2)
        self.intrados("check", "a.arch", "--junit", "a.arch", status=2)
        self.assertEqual(self.read("a.arch"), ARCH + "find H\n")

    def test_a_failed_run_leaves_the_old_file_and_nothing_else(self):
        self.write("o.md", "old")
        self.intrados("solve", "-", "-o", "o.md", input="nonsense\n", status=2)
        done = self.intrados("solve", "a.arch", "-o", "o.md", status=2,
                             preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (99, 99)))
        self.assertIn("cannot write", done.stderr)
        self.assertEqual(self.read("o.md"), "old")
        self.assertEqual(self.names(), ["a.arch", "o.md"])

    def test_a_missing_folder(self):
        done = self.intrados("solve", "a.arch", "-o", "none/o.txt", status=2)
        self.assertIn("cannot write none/o.txt: No such file or directory", done.stderr)

    @unittest.skipUnless(os.path.exists("/dev/full"), "there is no /dev/full")
    def test_a_full_disk(self):
        with open("/dev/full", "wb") as full:
            done = self.intrados("solve", "a.arch", stdout=full, status=2)
            self.assertIn("No space left", done.stderr)

    def test_a_closed_pipe_ends_quietly_and_keeps_the_verdict(self):
        reading, writing = os.pipe()
        os.close(reading)
        self.addCleanup(os.close, writing)
        self.assertEqual(self.intrados("solve", "a.arch", stdout=writing).stderr, "")
        self.assertEqual(self.intrados("examples", stdout=writing).stderr, "")
        self.intrados("check", "-", input=ARCH + "expect H = 1 kN\n", stdout=writing, status=1)

    def with_tex(self, script, status):
        (self.folder / "bin").mkdir()
        if node := shutil.which("node"):  # The npm package's command looks for it on the PATH.
            (self.folder / "bin/node").symlink_to(node)
        if script:
            self.write("bin/pdflatex", "#!/bin/sh\n" + script).chmod(0o755)
        environment = {**os.environ, "PATH": str(self.folder / "bin")}
        return self.intrados("solve", "a.arch", "-o", "$(x); o.pdf", env=environment, status=status)

    def test_no_tex_says_what_to_install(self):
        self.assertIn("texlive-latex-base", self.with_tex(None, 2).stderr)

    def test_tex_runs_with_shell_escape_off(self):
        self.with_tex('echo "$@" > report.pdf\n', 0)
        self.assertIn("-no-shell-escape", self.read("$(x); o.pdf"))

    def test_a_failure_of_tex_is_passed_on(self):
        done = self.with_tex("echo; echo '! LaTeX Error: File tikz.sty not found.'; exit 1\n", 2)
        self.assertIn("tikz.sty not found", done.stderr)
        self.assertIn("texlive-pictures", done.stderr)
        self.assertEqual(self.names(), ["a.arch", "bin"])


main()
