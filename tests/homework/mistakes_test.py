"""What a hurried lecturer does on the command line. tests/web/mistakes.ts does it in the page."""

import json
import shutil
import unittest
from pathlib import Path

from lecturer import InFolder, rows

# H = wL²/64 in each.
PROBLEM = """problem "{}"
let L = random 12 m to 60 m step 4 m
let w = random 10 kN/m to 90 kN/m step 2 kN/m
arch three-hinged parabolic
span L
rise 4 m
load uniform w on left half
find V_A, H
"""
FIRST, SECOND, THIRD = (PROBLEM.format(title) for title in ("First", "Second", "Third"))
ROSTER = "id,name\n" + "".join(f"{100 + n},Student {chr(65 + n)}\n" for n in range(6))


def record(folder="set"):
    return json.loads(Path(folder, "homework.json").read_text(encoding="utf-8"))


def values(problem, folder="set"):
    return {student["id"]: student["problems"][problem]["values"]
            for student in record(folder)["students"]}


class Mistakes(InFolder):
    def setUp(self):
        super().setUp()
        Path("class.csv").write_text(ROSTER)
        self.make(FIRST + SECOND, "--roster class.csv --seed 1")

    def make(self, source, options="", folder="set"):
        Path("week.arch").write_text(source)
        return self.succeed(f"homework week.arch --format text --force --out {folder} {options}")

    def answers(self, folder="set"):
        """Everyone's, right to four figures."""
        lines = ["id,1 V_A,1 H,2 V_A,2 H"]
        for student in values(0, folder):
            cells = [student]
            for problem in (0, 1):
                _, _, span, _, _, _, load, _ = values(problem, folder)[student].split()
                span, load = float(span), float(load)
                cells += [f"{3 * load * span / 8:.4g}", f"{load * span ** 2 / 64:.4g}"]
            lines.append(",".join(cells))
        Path("answers.csv").write_text("\n".join(lines) + "\n")
        return lines

    def test_with_no_roster_and_no_seed_the_folders_are_used(self):
        before = record()
        ended = self.make(FIRST.replace("First", "Snow") + SECOND)
        self.assertEqual((record()["students"], ended.stderr), (before["students"], ""))
        self.assertEqual(record()["set"]["code"], before["set"]["code"])
        self.refuse("homework week.arch --count 2 --out new", "--seed")

    def test_an_edit_to_one_problem_leaves_the_others(self):
        Path("class.csv").write_text("id,name\n99,Late\n" + ROSTER.partition("\n")[2])
        ended = self.make(FIRST + SECOND, "--roster class.csv")
        self.assertIn("new, with numbers of their own: Late (99)", ended.stderr)
        first, code = values(0), record()["set"]["code"]
        ended = self.make(FIRST + SECOND.replace("12 m to 60 m", "13 m to 61 m"))
        self.assertIn("problem 2 has other numbers for 7 of 7 students", ended.stderr)
        self.assertNotIn("problem 1", ended.stderr)
        self.assertEqual(values(0), first)
        self.assertEqual({int(each.split()[2]) % 4 for each in values(1).values()}, {1})
        self.assertEqual(len(set(values(1).values())), 7)
        self.assertNotEqual(record()["set"]["code"], code)
        self.assertIn(record()["set"]["code"], Path("set/sheets/99.txt").read_text("utf-8"))

    def test_values_that_a_range_still_has_are_kept(self):
        before = values(0), values(1)
        wider = FIRST.replace("12 m to 60 m step 4", "8 m to 80 m step 2").replace(" w", " q")
        self.assertEqual(self.make(wider + SECOND).stderr, "")
        renamed = {who: each.replace("q", "w") for who, each in values(0).items()}
        self.assertEqual(renamed, before[0])
        self.assertEqual(values(1), before[1])

    def test_problems_keep_their_values_wherever_they_move(self):
        first, second = values(0), values(1)
        ended = self.make(THIRD + SECOND + FIRST)
        self.assertIn("problem 1 is new; problem 3 was problem 1", ended.stderr)
        self.assertEqual((values(2), values(1)), (first, second))
        self.assertIn("problem 1 is gone", self.make(SECOND + FIRST).stderr)
        self.assertEqual((values(1), values(0)), (first, second))

    def test_a_shared_value_holds_through_an_edit(self):
        shared = "let h = random 3 m to 5 m step 0.5 m\n"
        first, second = (each.replace("4 m\nload", "h\nload") for each in (FIRST, SECOND))
        self.make(shared + first + second, "--count 6 --seed 1", "both")
        before = values(0, "both")
        self.make(shared + first + second.replace("10 kN/m to 90", "11 kN/m to 91"), folder="both")
        self.assertEqual(values(0, "both"), before)
        for student, drawn in values(1, "both").items():
            self.assertEqual(drawn.split(",")[0], before[student].split(",")[0])

    def test_answers_to_another_draw_or_week_are_said_not_to_belong(self):
        self.answers()
        self.assertEqual(self.succeed("mark set answers.csv").stderr, "")
        self.make(FIRST + SECOND, "--roster class.csv --seed 2", "other")
        self.assertNotEqual(record("other")["set"]["code"], record()["set"]["code"])
        foreign = "do not seem to belong to this set"
        self.assertIn("these answers " + foreign, self.succeed("mark other answers.csv").stderr)
        self.make(FIRST.replace("V_A, H", "V_B"), "--roster class.csv --seed 1", "next")
        self.refuse("mark next answers.csv", foreign)
        self.make(FIRST + SECOND, "--count 3 --seed 1", "strangers")
        self.assertIn(foreign, self.succeed("mark strangers answers.csv").stderr)
        self.make(FIRST + SECOND.replace("12 m to 60 m", "71 m to 99 m"))
        self.assertIn("to problem 2 " + foreign, self.succeed("mark set answers.csv").stderr)

    def test_each_file_is_called_what_it_is(self):
        self.answers()
        shutil.make_archive("set", "zip", "set")
        marks = rows(self.succeed("mark set.zip answers.csv").stdout)
        self.assertEqual({mark["score"] for mark in marks}, {"1"})
        self.assertIn("seems to be the key", self.succeed("mark set set/answers.csv").stderr)
        self.assertIn("holds no answers", self.succeed("mark set set/answer-sheet.csv").stderr)
        for command, words in [
            ("mark set class.csv", "seems to be a roster"),
            ("mark set week.arch", "week.arch is a problem file"),
            ("mark set set.zip", "set.zip is a class's set"),
            ("mark set set/questions.txt", "the list of questions"),
            ("mark answers.csv set", "answers.csv is a class's answers"),
            ("homework week.arch --seed 1 --out new --roster set/answers.csv", "is the key"),
            ("homework week.arch --seed 1 --out new --roster set/homework.json", "a class's set"),
            ("homework answers.csv --seed 1 --out new --count 1", "and not a problem file"),
        ]:
            with self.subTest(command):
                self.refuse(command, words)

    def test_an_answer_sent_again_takes_no_other_away(self):
        lines = self.answers()
        Path("answers.csv").write_text("\n".join([*lines, "100,,,," + lines[1].split(",")[4]]))
        ended = self.succeed("mark set answers.csv")
        self.assertEqual([mark["score"] for mark in rows(ended.stdout)], ["1"] * 24)
        self.assertIn("warning: Student A (100) has 2 rows", ended.stderr)

    def test_a_classmates_id_is_warned_of_by_name(self):
        lines = self.answers()
        lines[2] = lines[2].replace("101", "100", 1)
        Path("answers.csv").write_text("\n".join(lines))
        self.assertRegex(self.succeed("mark set answers.csv").stderr,
                         r"warning: Student A \(100\) has 2 rows, on lines 2 and 3.*changes 4")

    def test_an_answer_sheet_that_a_killed_run_stranded_comes_back(self):
        sheet = Path("set/answer-sheet.csv")
        typed = sheet.read_bytes().replace(b"Student A,", b"Student A,237.5")
        sheet.unlink()
        stage = Path("set/.unfinished-a1b2c3")
        stage.mkdir()
        for name in (".old-2", "answer-sheet-1.csv"):
            (stage / name).write_bytes(typed)
        self.assertIn("now answer-sheet-1.csv", self.make(FIRST + SECOND).stderr)
        kept = [path.read_bytes() for path in Path("set").glob("answer-sheet-*")]
        self.assertEqual(kept, [typed])
        self.assertFalse(stage.exists())


unittest.main()
