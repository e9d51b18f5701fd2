"""Random problem files neither crash the program, nor fail its check, nor are refused unexplained.
Between them they draw every statement of the grammar, each of its words, and every result."""

import re
import unittest
from pathlib import Path

import running
from sweep import sweep
from word_table import WORDS

COUNT = 1500
SYNTAX = Path(__file__).resolve().parents[3] / "lang/syntax"
GRAMMAR = re.sub(r"//.*", "", (SYNTAX / "grammar/statements.hpp").read_text(encoding="utf-8"))
# Only the standard library may declare a base unit; `in` is another spelling of `as`.
NEVER_DRAWN = {"Base", "In"}


class Sweep(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.outcomes = sweep(range(COUNT))
        cls.all = "".join(running.TRIED)

    def missing(self, words, before):
        return [word for word in words if word not in NEVER_DRAWN and not any(
            re.search(before + re.escape(spelling) + r"(?![\w-])", self.all, re.MULTILINE)
            for spelling in WORDS[word][1])]

    def test_no_problem_shows_a_fault(self):
        self.assertEqual(self.outcomes["fault"], 0)

    def test_most_are_solved_and_many_are_turned_about(self):
        self.assertGreater(self.outcomes["solved"], COUNT * 0.7)
        self.assertGreater(self.outcomes["inverted"], COUNT * 0.08)

    def test_every_statement_is_drawn(self):
        statements = set(re.findall(r"Statement<(\w+)[,>]", GRAMMAR))
        self.assertGreater(len(statements), 40)
        self.assertEqual(self.missing(statements, "^"), [])

    def test_every_word_of_a_statement_is_drawn(self):
        words = {word for word in re.findall(r"\w+", GRAMMAR) if word in WORDS
                 and WORDS[word][0] in ("Keyword", "Connective")}
        self.assertGreater(len(words), 70)
        self.assertEqual(self.missing(words, r"(?<![\w-])"), [])

    def test_every_result_is_drawn(self):
        results = [word for word, (role, _) in WORDS.items()
                   if role in ("Result", "Letter", "Request")]
        self.assertGreater(len(results), 60)
        self.assertEqual(self.missing(results, r"(?<![\w-])"), [])

    def test_unknowns_meet_assumptions_and_units(self):
        self.assertTrue(any({"unknown", "assume", "units"} <= set(re.findall(r"(?m)^\w+", text))
                            for text in running.TRIED))


if __name__ == "__main__":
    unittest.main()
