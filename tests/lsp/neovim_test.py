"""Neovim's own client drives the server, and turns its UTF-16 positions into bytes."""

import json
import os
import subprocess
from pathlib import Path

from program import PROGRAM, ProgramTest
from skipping import main, needs

# V_A = 60 × 15/20 and H = 15 × 10/4.
TEXT = """let α = 60 kN
arch three-hinged parabolic
span 20 m
rise 4 m
load point α at 5 m
find V_A/α, H
text "🌉🌉 It carries {α} and {spam}."
"""


def bytes_before(line, word):
    return len(TEXT.splitlines()[line].split(word)[0].encode())


class Neovim(ProgramTest):
    @needs("nvim")
    def test_a_fault_is_shown_and_fixed_and_the_values_follow(self):
        path = self.write("a dé.arch", TEXT)
        script = Path(__file__).with_name("drive.lua")
        subprocess.run(["nvim", "--headless", "--clean", "-n", path, "-S", script], check=True,
                       cwd=self.folder, stdin=subprocess.DEVNULL, timeout=120,
                       env={**os.environ, "INTRADOS": PROGRAM, "XDG_CACHE_HOME": self.folder,
                            "XDG_STATE_HOME": self.folder})
        seen = json.loads(self.read("seen.json"))
        self.assertNotIn("failure", seen)
        start = bytes_before(6, "spam")
        self.assertEqual(seen["fault"], [6, start, start + 4])
        self.assertEqual(seen["fixed"], 'text "🌉🌉 It carries {α} and {span}."')
        self.assertEqual(seen["hints"], [[5, len("find V_A/α".encode()), "= 0.75"],
                                         [5, len("find V_A/α, H".encode()), "= 37.5 kN"]])
        self.assertIn("thrust", seen["hover"])
        self.assertEqual(seen["completed"], "find V_A/α, H, reactions")


main()
