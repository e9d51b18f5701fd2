"""Runs the program that the first argument names, in a folder of the test's own."""

import csv
import io
import os
import shlex
import subprocess
import sys
import tempfile
import unittest
from pathlib import Path

PROGRAM = os.path.abspath(sys.argv.pop(1))
ROOT = Path(__file__).resolve().parents[2]


def run(arguments, **options):
    options.setdefault("stderr", subprocess.PIPE)
    return subprocess.run(
        [PROGRAM, *shlex.split(arguments)], stdout=subprocess.PIPE, encoding="utf-8", **options
    )


def tree(folder="."):
    return {str(path): path.is_file() and path.read_bytes() for path in Path(folder).rglob("*")}


def rows(text):
    return list(csv.DictReader(io.StringIO(text)))


class InFolder(unittest.TestCase):
    def setUp(self):
        scratch = tempfile.TemporaryDirectory()
        self.addCleanup(scratch.cleanup)
        self.addCleanup(os.chdir, ROOT)
        os.chdir(scratch.name)

    def succeed(self, arguments, **options):
        ended = run(arguments, **options)
        self.assertEqual(ended.returncode, 0, ended.stderr)
        return ended

    def refuse(self, arguments, message, **options):
        before = tree()
        ended = run(arguments, **options)
        self.assertEqual(ended.returncode, 2, ended.stderr)
        self.assertIn(message, ended.stderr)
        self.assertEqual(tree(), before)
