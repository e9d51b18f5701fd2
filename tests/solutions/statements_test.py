"""Every statement, on every kind of structure, changes the answers, is explained, or is refused
for a known reason."""

import functools
import json
import re
import subprocess
import unittest

from program import PROGRAM, ROOT
from statement_cases import AS_USUAL, CABLES, REFUSALS, REPLACES, STATEMENTS, STRUCTURES
from word_table import WORDS


def keywords_of_grammar():
    """The first spelling of each statement but the declarations and the questions."""
    grammar = (ROOT / "lang/syntax/grammar/statements.hpp").read_text(encoding="utf-8")
    stating = re.sub(r"struct (Declaration|Question)\b[^;]*;", "", grammar)
    spellings = {word: each[0] for word, (role, each) in WORDS.items() if role == "Statement"}
    return {spellings[word] for word in re.findall(r"\bStatement<\s*(\w+)", stating)}


def begins(statement, words):
    return re.match(rf"{re.escape(words)}(\s|$)", statement)


def reason_to_refuse(structure, statement):
    return next((reason.format(words) for beginnings, structures, reason in REFUSALS
                 for words in beginnings if structure in structures and begins(statement, words)),
                None)


@functools.cache
def solve(text):
    finds = "find reactions, " + ("bar-forces" if "arch trussed" in text else "arc_length")
    return subprocess.run([PROGRAM, "solve", "-", "--format", "json"], check=False, timeout=120,
                          input=text + finds, capture_output=True,
                          encoding="utf-8")


def with_statement(text, statement):
    replaced = REPLACES.get(statement.split()[0], "").split()
    kept = "".join(line for line in text.splitlines(True) if line.split()[0] not in replaced)
    return f"{statement}\n{kept}" if begins(statement, "problem") else f"{kept}{statement}\n"


class Statements(unittest.TestCase):
    def solution(self, text, statement):
        """To restate a datum is not to use it, so the wording counts only for `text` and
        `section`."""
        done = solve(text)
        self.assertEqual(done.returncode, 0, text + done.stderr)
        problem = json.loads(done.stdout)["problems"][0]
        if statement.split()[0] in ("decimal", "letter", "diagrams"):
            return subprocess.run([PROGRAM, "solve", "-"], input=text, capture_output=True,
                                  check=True, encoding="utf-8").stdout
        if begins(statement, "text") or begins(statement, "section"):
            return problem["statement"][0]
        steps = [step for step in problem["steps"] if step["title"] != "Units"]
        # A warning about another line moves with it, and must not pass for a change.
        warnings = re.findall(r"warning: (.*)", done.stderr)
        return problem["title"], problem["statement"][1:], steps, problem["results"], warnings

    def test_each_statement_of_the_grammar_is_solved_on_some_structure(self):
        solved = [statement for statement in STATEMENTS
                  if not all(reason_to_refuse(name, statement) for name in STRUCTURES)]
        keywords = keywords_of_grammar()
        self.assertLessEqual({"problem", "arch", "hinge", "load"}, keywords)
        self.assertEqual({keyword for keyword in keywords
                          if not any(begins(statement, keyword) for statement in solved)}, set())

    def test_none_is_ignored_or_refused_without_reason(self):
        for name, structure in STRUCTURES.items():
            for statement, given in STATEMENTS.items():
                before = structure + given
                if name == "truss":
                    before = before.replace("I 0.004 m^4", "area 20 cm^2")
                if begins(statement, "signs") or begins(statement, "diagrams"):
                    # Only a rib has N and M, and a frame's M is always on the side in tension.
                    if name in CABLES | {"truss"} or (name == "frame" and "side" in statement):
                        continue
                    before += "find N(7 m), diagram(M)\n"

                after = with_statement(before, statement)
                with self.subTest(structure=name, statement=statement):
                    if reason := reason_to_refuse(name, statement):
                        self.assertRegex(solve(after).stderr, f"error: .*{re.escape(reason)}")
                        self.assertEqual(solve(after).returncode, 2)
                    elif (name, statement) in AS_USUAL:
                        self.assertEqual(solve(after).returncode, 0)
                    elif statement not in structure.splitlines():
                        self.assertTrue(self.solution(after, statement) !=
                                        self.solution(before, statement), "it is ignored")


if __name__ == "__main__":
    unittest.main()
