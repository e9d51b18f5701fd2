"""A block marked `arch` must solve, and one marked `arch-error` must be refused.

Each line of a block marked `output` must be in what the nearest such block above it printed.
"""

import re
import unittest

from program import ROOT, ProgramTest

BLOCK = re.compile(r"^ *```(arch|arch-error|output)\n(.*?)^ *```$", re.MULTILINE | re.DOTALL)


class Manual(ProgramTest):
    def run_snippet(self, kind, text):
        self.write("arch.arch", text)
        done = self.intrados("solve", "arch.arch", status=0 if kind == "arch" else 2)
        if kind == "arch":
            self.assertEqual(done.stderr, "")
        else:
            self.assertRegex(done.stderr, r"arch\.arch:\d+:\d+: error: ")
        return done.stdout + done.stderr

    def test_every_snippet(self):
        count = 0
        for page in sorted([*ROOT.glob("README.md"), *ROOT.glob("docs/*.md")]):
            content = page.read_text(encoding="utf-8")
            printed = ""
            for block in BLOCK.finditer(content):
                kind, text = block.groups()
                count += 1
                with self.subTest(page=page.name, line=content.count("\n", 0, block.start()) + 1):
                    if kind != "output":
                        printed = self.run_snippet(kind, text)
                        continue
                    for line in text.splitlines():
                        self.assertIn(line.strip(" …"), printed)
        self.assertGreater(count, 10)


unittest.main()
