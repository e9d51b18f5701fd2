"""Runs the program that the variable INTRADOS names, in a folder of the test's own."""

import os
import subprocess
import tempfile
import unittest
from pathlib import Path

PROGRAM = os.path.abspath(os.environ["INTRADOS"])
ROOT = Path(__file__).resolve().parents[2]
ARCH = "arch three-hinged parabolic\nspan 16 m\nrise 3 m\nload uniform 25 kN/m on left half\n"


class ProgramTest(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def write(self, name, text):
        path = self.folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text, encoding="utf-8")
        return path

    def read(self, name):
        return (self.folder / name).read_text(encoding="utf-8")

    def names(self):
        return sorted(path.name for path in self.folder.iterdir())

    def intrados(self, *arguments, status=0, **options):
        options = {"stdout": subprocess.PIPE, "input": "", **options}
        done = subprocess.run([PROGRAM, *arguments], cwd=self.folder, stderr=subprocess.PIPE,
                              encoding="utf-8", timeout=120, check=False, **options)
        self.assertEqual(done.returncode, status, (done.stdout or "")[-2000:] + done.stderr)
        return done
