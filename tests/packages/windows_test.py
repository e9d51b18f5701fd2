"""The npm package's command with Windows paths, line ends and file names; see mock_windows.ts."""

import codecs
import json
import os
import re
import subprocess
import unittest
from pathlib import Path

from program import ARCH, PROGRAM, ROOT, ProgramTest

MOCK = Path(os.environ["INTRADOS_PROJECT"]).parent / "mock_windows.cjs"
HOME = "C/Users/Zoë"
SHARE = "SERVER STAFF"
LOADED = ARCH + "load point P at crown\nfind H\n"
USING = 'use "..\\\\given.arch"\n' + LOADED


def setUpModule():
    subprocess.run([ROOT / "lang/web/node_modules/.bin/esbuild", "--format=cjs",
                    Path(__file__).with_name("mock_windows.ts"), f"--outfile={MOCK}"], check=True)


class OnWindows(ProgramTest):
    def setUp(self):
        super().setUp()
        for disk in (HOME, "D", SHARE):
            self.write(f"{disk}/given.arch", "let P = 50 kN\n")
            self.write(f"{disk}/week 1/a.arch", USING)
        (self.folder / "C/Temp").mkdir()
        self.settings = {
            "PATH": os.environ["PATH"], "INTRADOS": PROGRAM, "NODE_OPTIONS": f"--require {MOCK}",
            "MOCK_DISKS": str(self.folder), "TEMP": r"C:\Temp",
            "MOCK_PATH": r"C:\Windows;D:\Program Files\TeX;"}

    def intrados(self, *arguments, **options):
        return super().intrados(*arguments, env=self.settings, **options)

    def test_each_kind_of_path_with_its_import(self):
        for path in (r"week 1\a.arch", r".\week 1/a.arch", r"..\Zoë\week 1\a.arch",
                     r"\Users\Zoë\week 1\a.arch", r"D:\week 1\a.arch", "d:/week 1/a.arch",
                     r"\\server\staff\week 1\a.arch", r"\\?\D:\week 1\a.arch",
                     r"\\?\UNC\server\staff\week 1\a.arch"):
            with self.subTest(path):
                self.assertIn("H = 200 kN", self.intrados("solve", path).stdout)

    def test_an_import_from_another_drive(self):
        self.write("D/other.arch", "let P = 125 kN\n")
        self.write(f"{HOME}/week 1/a.arch", USING.replace("..\\\\given", "D:/other"))
        self.assertIn("H = 300 kN", self.intrados("solve", r"week 1\a.arch").stdout)

    def test_markdown_has_its_figures_beside_it(self):
        self.intrados("solve", r"week 1\a.arch", r"--output=D:\week 1\notes.md")
        links = re.findall(r"\]\((.*\.svg)\)", self.read("D/week 1/notes.md"))
        self.assertTrue(links)
        self.assertCountEqual(links, [path.name for path in self.folder.glob("D/week 1/*.svg")])

    def test_a_folder_is_checked(self):
        self.write("D/week 1/a.arch", USING + "expect H = 200 kN\n")
        self.assertEqual(self.intrados("check", "D:\\", "--junit", r"D:\out.xml").stdout,
                         "ok   D:/week 1/a.arch\n1 passed, 0 failed\n")
        self.assertIn('tests="1"', self.read("D/out.xml"))

    def test_the_problem_file_is_known_by_any_spelling(self):
        self.intrados("solve", r"week 1\a.arch", "--format", "text", "-o",
                      r"C:\Users\Zoë\week 1\a.arch", status=2)
        self.assertEqual(self.read(f"{HOME}/week 1/a.arch"), USING)

    def test_a_name_that_windows_forbids_is_refused(self):
        for name in ("nul", "CON.txt", "week:1.txt", "why?.txt"):
            done = self.intrados("solve", r"D:\week 1\a.arch", "-o", rf"D:\{name}", status=2)
            self.assertIn(f"cannot write D:/{name}: Invalid argument", done.stderr)
        self.assertCountEqual(os.listdir(self.folder / "D"), ["given.arch", "week 1"])

    def test_files_as_notepad_and_powershell_write_them(self):
        text = f'problem "Brücke"\n{ARCH}find H\n'
        expected = self.intrados("solve", "-", input=text).stdout
        lines = text.replace("\n", "\r\n")
        for content in (lines.encode(), codecs.BOM_UTF8 + lines.encode(), lines.encode("cp1252"),
                        codecs.BOM_UTF16_LE + lines.encode("utf-16-le")):
            (self.folder / HOME / "b.arch").write_bytes(content)
            self.assertEqual(self.intrados("solve", "b.arch").stdout, expected)

    def test_homework_on_a_share_has_names_that_windows_allows(self):
        self.write("D/set.arch", "let P = random 1 kN to 99 kN step 1 kN\n" + LOADED)
        self.write("D/class.csv", "name\r\nCon\r\nAUX\r\nAnn Lee\r\nANN-LEE\r\nA? B:C*\r\nJr.\r\n")
        out = r"\\server\staff\new\set 1"
        command = ["homework", r"D:\set.arch", "--roster", r"D:\class.csv", "--seed=1", "-o", out]
        self.intrados(*command)
        self.intrados(*command, "--force")
        names = os.listdir(self.folder / SHARE / "new/set 1/sheets")
        self.assertEqual(len({name.lower() for name in names}), 6)
        self.intrados("mark", out, rf"{out}\answers.csv", "--gradebook", r"D:\marks\up.csv",
                      "--column", r"Week\1")
        self.assertIn(r"Week\1", self.read("D/marks/up.csv"))

    def test_tex_is_found_on_the_path(self):
        self.assertIn("MiKTeX", self.intrados("solve", r"D:\week 1\a.arch", "-o", "a.pdf",
                                              status=2).stderr)
        self.write("D/Program Files/TeX/pdflatex.exe",
                   '#!/bin/sh\necho "$@" > report.pdf\n').chmod(0o755)
        self.intrados("solve", r"D:\week 1\a.arch", "-o", "a.pdf")
        self.assertIn("-no-shell-escape", self.read(f"{HOME}/a.pdf"))
        self.assertEqual(os.listdir(self.folder / "C/Temp"), [])

    def test_the_language_server_reads_imports_beside_a_windows_uri(self):
        for folder in ("file:///d%3A", "file://server/staff"):
            def document(name):
                return {"uri": f"{folder}/{name}"}

            def opening(name, text):
                return {"method": "textDocument/didOpen",
                        "params": {"textDocument": {**document(name), "text": text}}}

            asking = {"id": 1, "method": "intrados/solution",
                      "params": {"textDocument": document("week%201/a.arch")}}
            messages = [{"id": 0, "method": "initialize"},
                        opening("week%201/a.arch", USING.replace("\n", "\r\n")), asking,
                        opening("given.arch", "let P = 125 kN\r\n"), asking,
                        {"id": 2, "method": "shutdown"}, {"method": "exit"}]
            replies = self.intrados("lsp", input="".join(
                f"Content-Length: {len(body)}\r\n\r\n{body}" for body in map(json.dumps, messages)))
            with self.subTest(folder):
                self.assertRegex(replies.stdout, r"(?s)<mn>200</mn>.*<mn>300</mn>")


unittest.main()
