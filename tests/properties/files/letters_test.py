"""No letter has two meanings, even where the user has taken the program's favourite letters.

Each problem has a twin whose names carry the subscript zz, and so can clash with nothing. Wherever
the twin prints one of those letters as the program's own, the problem must print another.
"""

import os
import random
import re
import unittest
from xml.etree import ElementTree

from problems import in_numbers
from running import Fault, run
from sweep import sweep
from symbols import in_symbols

FAVOURITES = {name: name for name in "HVMNQTWPRLSJZhdlwqfcekzmnpsu"} | {
    "theta": "θ", "phi": "φ", "xi": "ξ", "eta": "η", "delta": "δ", "beta": "β", "gamma": "γ"}
LABEL = re.compile(r'<tspan font-style="italic">(\w)</tspan>(<tspan[^>]* dy="\d+">(zz)?|[′″])?')


def names_in(text):
    declared = re.findall(r"^(?:symbol|unknown) (.*):|^let (\w+) =", text, re.MULTILINE)
    return [name for names in declared for name in "".join(names).split(", ")]


def renamed(text, names):
    """A name is never straight after a number and a space, where a unit stands."""
    return re.sub(r"(?<![A-Za-z_/*])(?<!\d )\w+|(?<=[/*])\w+",
                  lambda word: re.sub(r"[A-Za-z]\w*$", lambda name: names.get(name[0], name[0]),
                                      word[0]), text)


def letters_in_maths(element):
    """Each letter, with its subscript or prime."""
    parts = list(element)
    if element.tag == "mi":
        return set() if element.get("mathvariant") == "normal" else {(element.text, "")}
    is_primed = element.tag == "mrow" and parts and parts[-1].text == "′"
    if (is_primed or element.tag in ("msub", "msubsup")) and parts[0].tag == "mi":
        return {(parts[0].text, "".join(parts[1].itertext()))}
    return set().union(*map(letters_in_maths, parts))


def letters_by_block(page):
    """Of each figure, and of each paragraph, line of working or row of a table."""
    figures = re.findall(r"<svg.*?</svg>", page, re.DOTALL)
    rest = re.sub(r"<svg.*?</svg>", "", page, flags=re.DOTALL).splitlines()
    return [{(letter, mark or script) for letter, script, mark in LABEL.findall(figure)}
            for figure in figures] + [
        set().union(*(letters_in_maths(ElementTree.fromstring(maths))
                      for maths in re.findall(r"<math.*?</math>", line))) for line in rest]


def outline_of(page):
    """The tags that open each line."""
    lines = re.sub(r"<svg.*?</svg>", "", page, flags=re.DOTALL).splitlines()
    return [re.match(r"(</?\w+)?", line)[0] for line in lines]


def try_favourites(seed):
    text = (in_symbols(seed) if seed % 2 else in_numbers(seed)).text()
    names = names_in(text)
    # A letter that the problem types for a result or a unit is not free to be a name.
    free = [letter for letter in FAVOURITES
            if letter in names or not re.search(rf"(?<![A-Za-z_]){letter}\b", text)]
    letters = dict(zip(names, random.Random(seed).sample(free, min(len(names), len(free)))))
    own, twin = (run(renamed(text, {name: letter + mark for name, letter in letters.items()}),
                     "--format", "html") for mark in ("", "_zz"))
    if not letters or own.refused or twin.refused:
        return "passed over"
    blocks, twin_blocks = (letters_by_block(each.output) for each in (own, twin))
    if own.output.count("<svg") != twin.output.count("<svg"):
        return "passed over"
    # Longer names may break a line or move a figure, and later blocks then do not pair off.
    outlines = [outline_of(each.output) for each in (own, twin)]
    del blocks[len(blocks) - len(outlines[0]) + len(os.path.commonprefix(outlines)):]
    printed = set().union(*twin_blocks)
    # A letter that is given as the value of a result means that result too.
    for letter in (FAVOURITES[name] for name in letters.values()
                   if not re.search(rf"(?m)^given \w+ = {name}$", own.text)):
        for number, (block, twin_block) in enumerate(zip(blocks, twin_blocks)):
            if (letter, "") in block & twin_block and (letter, "zz") in printed - twin_block:
                raise Fault(f"{letter} is not the user's in block {number}", own.text)
    return "tried"


class Letters(unittest.TestCase):
    def test_the_users_letters_mean_nothing_else(self):
        outcomes = sweep(range(4000, 4300), try_favourites)
        self.assertEqual(outcomes["fault"], 0)
        self.assertGreater(outcomes["tried"], 150)


if __name__ == "__main__":
    unittest.main()
