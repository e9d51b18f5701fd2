"""The questions of random problems hold every datum that matters, and nothing of the answer."""

import difflib
import re
import tempfile
import unittest
from math import isclose
from pathlib import Path

from inversion import NUDGE, inverted, pin_draws, spelled
from problems import in_numbers
from running import Fault, answers, run
from sweep import sweep

NUMBER = r"(\d+(?:\.\d+)?)(?:×10([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+))?"
RAISED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
UNIT = r"\s?(°|/|(?:[cmk]?m|ft|in|[kM]?N|t|kip|lbf|[kMG]?Pa|K|rad)(?![a-z]))"


def handed_out(text):
    """All that a student is shown before answering, by file; None if the problem is refused."""
    shown = {}
    with tempfile.TemporaryDirectory() as folder:
        for form in ("html", "moodle"):
            out = Path(folder) / form
            if run(text, "--count", "1", "--seed", "1", "--format", form, "--out", str(out),
                   command="homework").refused:
                return None
            for pattern in ("sheets/*", "questions.txt", "*answer-sheet.csv", "moodle.xml"):
                shown |= {str(path.relative_to(folder)): path.read_text(encoding="utf-8")
                          for path in out.glob(pattern)}
    question = re.search(r"<questiontext.*</questiontext>", shown["moodle/moodle.xml"], re.DOTALL)
    # A gap's answer stays with Moodle.
    shown["moodle/moodle.xml"] = re.sub(r"\{1:NUMERICAL:[^}]*\}", "", question.group())
    assert len(shown) == 4, list(shown)
    return shown


def try_other_answer(seed):
    """With another value given, and so another answer, only that value may change."""
    draft = in_numbers(seed)
    found = not draft.flaw and inverted(draft)
    if not found:
        return "passed over"
    inverse, *givens = found
    names = inverse.names
    finds = names + [f"y({names[0]}/1000)"] * (inverse.data[0].dimension == "length"
                                               and not draft.members)
    texts = [inverse.text(values, finds) for values in givens]
    sets = [handed_out(text) for text in texts]
    if None in sets:
        return "passed over"
    for name in sets[0]:
        one, other = (re.sub(r"It is known that.*?Find", "", files[name], flags=re.DOTALL)
                      for files in sets)
        if one != other:
            changes = difflib.unified_diff(one.split(), other.split(), n=3, lineterm="")
            raise Fault(f"{name} changes with the answer", texts[0], " ".join(changes))
    sheet = sheet_of(texts[0])
    for name in names:
        bounds = re.findall(rf"{NUMBER}{UNIT}\S* < {name}\b|\b{name} < {NUMBER}{UNIT}", sheet)
        if inverse.is_bounded and len(bounds) != 2:
            raise Fault("the sheet lacks an `assume`", texts[0], sheet)
    return "tried"


def sheet_of(text):
    return " ".join(run(text, "--problem-only").output.split())


def differ(results, others):
    values = [[result["si"] or 0 for result in each] for each in (results, others)]
    scale = max(map(abs, values[0]), default=0)
    return len(results) != len(others) or not all(
        isclose(one, other, rel_tol=1e-7, abs_tol=1e-12 * scale) for one, other in zip(*values))


def listed_numbers(text):
    return [float(digits) * 10**int(power.translate(RAISED) or 0)
            for digits, power in re.findall(NUMBER, text)]


def require_units(sheet, changed, text):
    """Each number that is new has a unit, or stands in a formula whose units are stated."""
    old = set(listed_numbers(sheet))
    for match in re.finditer(NUMBER, changed):
        is_new = listed_numbers(match.group())[0] not in old
        has_unit = re.match(UNIT, changed[match.end():]) or "In the formulas" in changed
        if is_new and not has_unit:
            raise Fault(f"{match.group()} has no unit on the sheet", text, changed)


def variations(draft):
    """The problem with each datum changed in turn, and then with each line left out."""
    for datum in draft.data():
        if datum.spelling:
            line = next(line for line in draft.heading if line.startswith(f"let {datum} "))
            yield draft.text().replace(line, f"let {datum} = {datum.text(NUDGE)}")
        else:
            with spelled({datum: datum.text(NUDGE)}):
                yield draft.text()
    lines = draft.text().splitlines(keepends=True)
    for index, line in enumerate(lines):
        if not line.startswith(("find", "let", "use", "unit", "digits", "detail", "require",
                                "problem")):
            yield "".join(lines[:index] + lines[index + 1:])


def try_each_datum(seed):
    draft = in_numbers(seed)
    pin_draws(draft)
    # A section that is placed by a name is a datum too.
    section = draft.length((draft.span or 10) * 0.33)
    draft.heading.append(f"let s = {section}")
    draft.finds = draft.scalars + ["y(s)"]
    results = not draft.flaw and not draft.has("own wording") and answers(draft.text())
    if not results:
        return "passed over"
    sheet = sheet_of(draft.text())
    moved = draft.text().replace(f"let s = {section}", f"let s = {section.text(NUDGE)}")
    for text in [moved, *variations(draft)]:
        others = answers(text)
        if others and differ(results, others):
            changed = sheet_of(text)
            if changed == sheet:
                raise Fault("the answers change, but not the sheet", draft.text(), text + sheet)
            require_units(sheet, changed, text)
    return "tried"


class Sheets(unittest.TestCase):
    def test_nothing_handed_out_depends_on_the_answer(self):
        outcomes = sweep(range(2000, 2120), try_other_answer)
        self.assertEqual(outcomes["fault"], 0)
        self.assertGreater(outcomes["tried"], 40)

    def test_every_datum_that_changes_an_answer_is_on_the_sheet(self):
        outcomes = sweep(range(3000, 3060), try_each_datum)
        self.assertEqual(outcomes["fault"], 0)
        self.assertGreater(outcomes["tried"], 40)


if __name__ == "__main__":
    unittest.main()
