"""`homework` and `mark` as a lecturer runs them, on the disk."""

import base64
import os
import pty
import re
import resource
import shlex
import shutil
import signal
import subprocess
import time
from pathlib import Path
from xml.etree import ElementTree

from lecturer import PROGRAM, ROOT, InFolder, rows
from skipping import main, needs

PROBLEM = """\
let L = random 12 m to 30 m step 0.001 m
arch three-hinged parabolic
span L
rise 3 m
load uniform 25 kN/m on left half
find V_A, H
"""
HOMEWORK = "homework set.arch --seed 1 --out out "


class Commands(InFolder):
    def setUp(self):
        super().setUp()
        Path("set.arch").write_text(PROBLEM)

    def test_the_walk_through_the_manual(self):
        shutil.copytree(ROOT / "examples" / "homework", ".", dirs_exist_ok=True)
        manual = (ROOT / "docs" / "homework.md").read_text(encoding="utf-8")
        shown = dict(re.findall(r"`([\w/.-]+\.csv)`:\n\n```csv\n(.*?)```", manual, re.DOTALL))
        Path("responses.csv").write_text(shown.pop("responses.csv"), encoding="utf-8")
        for command, output in re.findall(r"\nintrados ([^>#\n]*)(?:> (\S+))?", manual):
            printed = self.succeed(command).stdout
            if output:
                Path(output).write_text(printed, encoding="utf-8")
        self.assertEqual(set(shown), {"canvas.csv", "marks.csv", "upload.csv"})
        for name, text in shown.items():
            self.assertEqual(Path(name).read_text(encoding="utf-8"), text)
        key = rows(self.succeed("mark arches arches/answers.csv").stdout)
        self.assertEqual([row["correct"] for row in key], ["1"] * 4 * 20)

    def test_marking_outlives_the_problem_file(self):
        self.succeed(HOMEWORK + "--count 3")
        os.remove("set.arch")
        os.rename("out", "moved")
        marks = rows(self.succeed("mark moved moved/answers.csv").stdout)
        self.assertEqual([row["score"] for row in marks], ["1"] * 6)

    def test_nothing_is_overwritten_without_force(self):
        os.makedirs("out/sheets")
        Path("out/sheets/2.html").write_text("mine")
        self.refuse(HOMEWORK + "--count 3", "--force")
        self.succeed(HOMEWORK + "--count 1")
        self.refuse(HOMEWORK + "--count 1", "--force")
        self.refuse("homework set.arch --seed 1 --out new/../out --count 1", "--force")

    def test_force_replaces_the_old_set_and_nothing_else(self):
        self.succeed(HOMEWORK + "--count 3")
        Path("out/sheets/notes.txt").write_text("mine")
        self.succeed(HOMEWORK + "--count 2 --format text --force")
        self.assertEqual(sorted(os.listdir("out/sheets")), ["1.txt", "2.txt", "notes.txt"])
        self.assertEqual(
            sorted(os.listdir("out")),
            "all-sheets.txt all-solutions.txt answer-sheet.csv answers.csv homework.json "
            "questions.txt sheets solutions".split(),
        )

    def test_force_keeps_answers_that_were_typed_in(self):
        self.succeed(HOMEWORK + "--count 2")
        self.succeed(HOMEWORK + "--count 3 --force")
        self.assertFalse(Path("out/answer-sheet-1.csv").exists())
        sheet = Path("out/answer-sheet.csv")
        typed = sheet.read_bytes().replace(b"\n1,,", b"\n1,,237.5")
        sheet.write_bytes(typed)
        self.succeed(HOMEWORK + "--count 4 --force")
        self.assertEqual(Path("out/answer-sheet-1.csv").read_bytes(), typed)
        self.assertNotIn(b"237.5", sheet.read_bytes())

    def test_a_failed_run_leaves_things_as_they_were(self):
        def small_disk():
            signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
            resource.setrlimit(resource.RLIMIT_FSIZE, (6000, 6000))

        self.refuse(HOMEWORK + "--count 20 --format text", "cannot write", preexec_fn=small_disk)
        self.succeed(HOMEWORK + "--count 2 --format text")
        self.refuse(HOMEWORK + "--count 20 --force", "cannot write", preexec_fn=small_disk)
        shutil.rmtree("out/solutions")
        Path("out/solutions").write_text("in the way of the last files to move")
        self.refuse(HOMEWORK + "--count 3 --force", "cannot write")

    def test_an_interrupted_run_leaves_nothing(self):
        command = [PROGRAM, *shlex.split(HOMEWORK + "--count 1000 --jobs 1")]
        with subprocess.Popen(command, stderr=subprocess.DEVNULL) as process:
            while process.poll() is None and not list(Path().glob("out/.*/sheets")):
                time.sleep(0.001)
            self.assertIsNone(process.poll(), "the run ended before the signal")
            process.terminate()
        self.assertEqual(os.listdir(), ["set.arch"])

    def test_names_stay_inside_the_folder(self):
        Path("class.csv").write_text("name\n../escape\n=1+1\n<b>\n")
        self.succeed(HOMEWORK + "--roster class.csv")
        self.assertEqual(sorted(os.listdir()), ["class.csv", "out", "set.arch"])
        self.assertEqual(sorted(os.listdir("out/sheets")), ["1-1.html", "b.html", "escape.html"])
        self.assertIn("&lt;b&gt;", Path("out/sheets/b.html").read_text(encoding="utf-8"))
        self.assertNotIn("\n=", self.succeed("mark out out/answers.csv").stdout)

    def test_progress_shows_only_on_a_terminal(self):
        self.assertEqual(self.succeed(HOMEWORK + "--count 2").stderr, "")
        screen, terminal = pty.openpty()
        self.succeed(HOMEWORK + "--count 2 --force", stderr=terminal)
        os.close(terminal)
        with open(screen, "rb", buffering=0) as shown:
            self.assertIn(b" of 2 students", shown.read(1000))

    def test_moodle_xml_is_well_formed_and_holds_its_figures(self):
        self.succeed(HOMEWORK + "--count 2 --format moodle")
        questions = ElementTree.parse("out/moodle.xml").findall("question[@type='cloze']")
        self.assertEqual(len(questions), 2)
        for field in [*questions[0].iter("questiontext"), *questions[0].iter("generalfeedback")]:
            files = {file.get("name"): base64.b64decode(file.text) for file in field.iter("file")}
            self.assertEqual(set(re.findall('@@PLUGINFILE@@/([^"]*)', field[0].text)), set(files))
            tags = {ElementTree.fromstring(svg).tag for svg in files.values()}
            self.assertEqual(tags, {"{http://www.w3.org/2000/svg}svg"})

    @needs("pdflatex")
    def test_pdf(self):
        self.succeed(HOMEWORK + "--count 1 --format pdf")
        self.assertEqual([path.read_bytes()[:4] for path in Path().rglob("*.pdf")], [b"%PDF"] * 4)

    def test_bad_usage(self):
        self.refuse(HOMEWORK, "either --count N or --roster CSV")
        self.refuse(HOMEWORK + "--count 0", "from 1 to 10000")
        self.refuse(HOMEWORK + "--count 10001", "from 1 to 10000")
        self.refuse(HOMEWORK + "--roster absent.csv", "absent.csv")
        self.refuse("homework set.arch --seed 1 --count 1 --out set.arch", "not a folder")
        self.refuse("mark . set.arch", "a folder that `intrados homework` made")
        self.refuse("mark . set.arch --tolerance 0.05", "percentage")


main()
