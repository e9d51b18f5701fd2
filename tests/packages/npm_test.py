"""What only the npm package has, and that its command writes what the native one does."""

import json
import os
import re
import signal
import subprocess
import time
import unittest
import zipfile
from pathlib import Path

from program import ARCH, PROGRAM, ROOT, ProgramTest

PROJECT = Path(os.environ["INTRADOS_PROJECT"])
PACKAGE = PROJECT / "node_modules/intrados"
NATIVE = os.environ["INTRADOS_NATIVE"]
HOMEWORK = ["homework", ROOT / "examples/homework/arches.arch", "--seed", "1"]


def files_under(folder):
    return {path.relative_to(folder): path.read_bytes()
            for path in folder.rglob("*") if path.is_file()}


class Package(ProgramTest):
    def test_it_installs_nothing_else_and_runs_no_script(self):
        manifest = json.loads((PACKAGE / "package.json").read_text(encoding="utf-8"))
        self.assertEqual([key for key in manifest if key == "scripts" or "ependencies" in key], [])
        self.assertEqual(self.intrados("--version").stdout, f"intrados {manifest['version']}\n")

    def test_it_carries_the_page_and_the_notices(self):
        self.assertIn('id="core"', (PACKAGE / "index.html").read_text(encoding="utf-8"))
        notices = (PACKAGE / "notices.txt").read_text(encoding="utf-8")
        for library in ("emscripten", "libflint-dev", "libcli11-dev", "LGPL-3"):
            self.assertIn(f"======== {library}\n", notices)

    def test_a_scorm_package_is_made_from_the_page_that_it_carries(self):
        self.write("a.arch", f"let P = one of 1 kN, 2 kN\n{ARCH}load point P at 4 m\nfind H\n")
        self.intrados("homework", "a.arch", "--format", "scorm", "--out", "set")
        with zipfile.ZipFile(self.folder / "set/scorm.zip") as package:
            self.assertGreater(package.getinfo("index.html").file_size, 1_000_000)


class SameAsNative(ProgramTest):
    def outcome(self, program, commands):
        folder = self.folder / str(len(self.names()))
        folder.mkdir()
        runs = [subprocess.run([program, *command], cwd=folder, capture_output=True, check=False,
                               env={**os.environ, "SOURCE_DATE_EPOCH": "1700000000"})
                for command in commands]
        return [(run.returncode, run.stdout, run.stderr) for run in runs], files_under(folder)

    def assert_same(self, *commands):
        ours, native = (self.outcome(program, commands) for program in (PROGRAM, NATIVE))
        self.assertEqual(ours[0], native[0])
        self.assertCountEqual(ours[1], native[1])
        self.assertEqual([name for name in ours[1] if ours[1][name] != native[1][name]], [])
        return ours

    def test_help_and_bad_usage(self):
        commands = ("solve", "check", "homework", "mark", "new", "examples", "lsp")
        self.assert_same([], ["--version"], ["solve", "none.arch"], ["solve", "--seed"],
                         *([command, "--help"] for command in commands))

    def test_every_example_meets_its_expectations(self):
        runs, _ = self.assert_same(["check", ROOT / "examples", "--junit", "results.xml"])
        self.assertEqual(runs[0][0], 0)

    def test_each_format(self):
        problem = ROOT / "examples/three-hinged/half-span-load.arch"
        names = [f"o.{ending}" for ending in ("txt", "md", "html", "docx", "tex", "json")]
        _, files = self.assert_same(*(["solve", problem, "-o", name] for name in names))
        self.assertLessEqual(set(map(Path, names)), set(files))

    def test_homework_and_its_marks(self):
        runs, files = self.assert_same(
            [*HOMEWORK, "--roster", ROOT / "examples/homework/canvas.csv", "--out", "set"],
            ["mark", "set", "set/answers.csv", "--gradebook", "marks/upload.csv"])
        self.assertEqual([run[0] for run in runs], [0, 0])
        self.assertIn(Path("marks/upload.csv"), files)


class Process(ProgramTest):
    def test_a_set_is_dated_in_the_local_zone(self):
        # These two are 26 hours apart, so they never have the same date.
        days = []
        for zone in ("Pacific/Kiritimati", "Etc/GMT+12"):
            self.intrados(*HOMEWORK, "--count", "1", "--out", zone, env={**os.environ, "TZ": zone})
            days.append(re.findall(r'"made": "([\d-]+)"', self.read(f"{zone}/homework.json")))
        self.assertGreater(*days)

    def test_the_stage_of_a_run_is_cleared_only_once_that_run_is_dead(self):
        command = [*HOMEWORK, "--out", "set", "--force", "--count"]
        with subprocess.Popen([PROGRAM, *command, "1000"], cwd=self.folder) as first:
            while first.poll() is None and not list(self.folder.glob("set/.*/sheets")):
                time.sleep(0.01)
            first.send_signal(signal.SIGSTOP)
            try:
                self.assertNotIn("cut short", self.intrados(*command, "1").stderr)
            finally:
                first.kill()
        self.assertIn("cut short", self.intrados(*command, "1").stderr)
        self.assertEqual(list(self.folder.glob("set/.*")), [])

    def test_ctrl_c_ends_a_wait_for_input(self):
        with subprocess.Popen([PROGRAM, "lsp"], stdin=subprocess.PIPE,
                              stdout=subprocess.PIPE) as server:
            server.stdin.write(b"Content-Length: 1\r\n\r\n?")
            server.stdin.flush()
            self.assertTrue(server.stdout.readline().startswith(b"Content-Length"))
            server.send_signal(signal.SIGINT)
            self.assertEqual(server.wait(60), -signal.SIGINT)


class Scripts(unittest.TestCase):
    def printed(self, kind, script):
        done = subprocess.run(["node", f"--input-type={kind}"], input=script, cwd=PROJECT,
                              capture_output=True, encoding="utf-8", check=False)
        self.assertEqual((done.returncode, done.stderr), (0, ""))
        return done.stdout

    def value(self, expression):
        return json.loads(self.printed("commonjs", f"""
            const {{ solve, SolveError }} = require("intrados"), arch = {json.dumps(ARCH)};
            const refusal = (...given) => {{
              try {{ solve(...given); }}
              catch (error) {{ return [error instanceof SolveError, error.status, error.message]; }}
            }};
            console.log(JSON.stringify({expression}));"""))

    def test_the_scripts_of_the_manual(self):
        for page in (PACKAGE / "README.md", ROOT / "docs/install.md"):
            script = page.read_text(encoding="utf-8").split("```js\n")[1].split("```")[0]
            self.assertEqual(self.printed("module", script), "400/3\n")

    def test_a_failed_expectation_is_told_with_the_solution(self):
        outcome = self.value('solve(arch + "find H\\nexpect H = 1 kN")')
        self.assertFalse(outcome["passed"])
        self.assertIn("expected H = 1 kN", outcome["messages"])
        self.assertAlmostEqual(outcome["problems"][0]["results"][0]["value"], 400 / 3)

    def test_bad_input_is_thrown_and_spoils_no_later_call(self):
        text, seed, after = self.value(
            '[refusal(arch + "nonsense"), refusal(arch, { seed: -1 }), solve(arch)]')
        self.assertEqual(text[:2] + seed[:2], [True, 2, True, 2])
        self.assertIn(":5:1: error:", text[2])
        self.assertIn("needs a whole number", seed[2])
        self.assertEqual((after["passed"], after["messages"]), (True, ""))

    def test_the_options(self):
        random = json.dumps("let P = random 1 kN to 999 kN step 1 kN\nload point P at 4 m\n")
        first, again, other, full = self.value(
            f'[[7], [7n], [8], [7, "full"]].map(([seed, detail]) => '
            f'solve(arch + {random}, {{ seed, detail, format: "html" }}).document)')
        self.assertTrue(first.startswith("<!DOCTYPE html>"))
        self.assertEqual(first, again)
        self.assertNotEqual(first, other)
        self.assertGreater(len(full), len(first))

    def test_the_types_accept_right_use_and_refuse_wrong(self):
        (PROJECT / "use.mts").write_text("""
            import { type Result, solve } from "intrados";
            export const result: Result = solve("").problems[0].results[0];
            export const page: string = solve("", { format: "html", seed: 2 }).document;
            // @ts-expect-error: a value may be null
            export const value: number = result.value;
            // @ts-expect-error: there is no such level
            solve("", { detail: "long" });""", encoding="utf-8")
        done = subprocess.run([ROOT / "lang/web/node_modules/.bin/tsc", "--strict", "--noEmit",
                               "--module", "nodenext", "--lib", "es2022", "use.mts"],
                              cwd=PROJECT, capture_output=True, encoding="utf-8", check=False)
        self.assertEqual((done.returncode, done.stdout), (0, ""))


unittest.main()
