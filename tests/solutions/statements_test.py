"""Every statement, on every kind of structure, changes the answers, is explained, or is refused."""

import json
import subprocess
import unittest

from program import PROGRAM

ARCH = "span 20 m\nrise 4 m\nload point 40 kN at 6 m\nload uniform 5 kN/m\n"
CABLE = ARCH.replace("rise", "sag")
STRUCTURES = [
    *(f"arch {kind} parabolic\n{ARCH}" for kind in ["three-hinged", "two-hinged", "one-hinged",
                                                    "fixed"]),
    f"arch three-hinged funicular\n{ARCH}",
    f"arch two-hinged funicular\n{ARCH}",
    f"arch three-hinged parabolic\n{ARCH}tie\n",
    f"arch two-hinged parabolic\n{ARCH}support B roller\n",
    f"cable\n{CABLE}",
    f"cable\n{CABLE}girder three-hinged\n",
]
STIFF = "E 200 GPa\nI 0.004 m^4\n"
# What must be there already, and the statement.
STATEMENTS = [
    ("", "E 200 GPa"), ("", "I 0.004 m^4"), ("", "area 0.1 m^2"), ("", "alpha 12e-6/degC"),
    (STIFF + "alpha 12e-6/degC\n", "temperature rise 30 degC"),
    (STIFF, "settle B 10 mm right"), (STIFF, "settle B 10 mm down"),
    (STIFF, "settle A 0.001 rad clockwise"), (STIFF, "support B spring 5000 kN/m"),
    (STIFF, "tie EA 4e5 kN"), (STIFF + "area 0.1 m^2\n", "include rib-shortening"),
    ("", "hinge at 8 m"), ("", "moving point 100 kN"), ("", "load point 10 kN at 3 m right"),
    ("", "load couple 10 kNm clockwise at 3 m"), ("", "load radial 2 kN/m"),
    ("", "signs tension-positive"),
]


def solution(text):
    """All of the report but its restatement of the data; None for a refusal."""
    done = subprocess.run([PROGRAM, "solve", "-", "--format", "json"], check=False,
                          input=text + "find reactions", capture_output=True, encoding="utf-8")
    if done.returncode == 2:
        return None
    problem = json.loads(done.stdout)["problems"][0]
    steps = [step for step in problem["steps"] if step["title"] != "Units"]
    return problem["statement"][1:], steps, problem["results"], done.stderr


class Statements(unittest.TestCase):
    def test_none_is_ignored(self):
        for structure in STRUCTURES:
            without = {given: solution(structure + given) for given in dict(STATEMENTS)}
            self.assertNotIn(None, without.values(), structure)
            for given, statement in STATEMENTS:
                with self.subTest(structure + given + statement):
                    after = solution(f"{structure}{given}{statement}\n")
                    self.assertTrue(after is None or after != without[given])


if __name__ == "__main__":
    unittest.main()
