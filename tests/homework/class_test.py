"""A class as course sites and forms export it. With seed 1, one.arch gives its students in turn
(L, w) = (20, 38), (40, 18) and (16, 34); V_A = 3wL/8 and H = wL²/64."""

import json
import shutil
import unittest
import zipfile
from pathlib import Path

from lecturer import ROOT, InFolder, rows

DATA = ROOT / "tests/homework/data"
MAKE = "homework one.arch --seed 1 --format text --out out "
CANVAS = "Student,ID,SIS User ID,SIS Login ID,Section"


def variants(record="out/homework.json"):
    students = json.loads(Path(record).read_text(encoding="utf-8"))["students"]
    return {student["id"]: student["problems"][0]["values"] for student in students}


def lines(name):
    return Path(name).read_text(encoding="utf-8").splitlines()


def write_workbook(name, sheet, strings="", styles=""):
    with zipfile.ZipFile(name, "w", zipfile.ZIP_DEFLATED) as book:
        book.writestr("xl/workbook.xml", """<workbook xmlns:r="r"><sheets><sheet r:id="n"/>
            <sheet r:id="h" state="hidden"/><sheet r:id="a"/></sheets></workbook>""")
        book.writestr("xl/_rels/workbook.xml.rels", """<Relationships>
            <Relationship Id="n" Target="notes.xml"/><Relationship Id="h" Target="hidden.xml"/>
            <Relationship Id="a" Target="/xl/class.xml"/>
            <Relationship Id="s" Type="x/sharedStrings" Target="strings.xml"/>
            <Relationship Id="t" Type="x/styles" Target="styles.xml"/></Relationships>""")
        for part, cells in {"notes": text_row("Notes"), "hidden": text_row("id") + text_row("old"),
                            "class": sheet}.items():
            book.writestr(f"xl/{part}.xml",
                          f"<worksheet><sheetData>{cells}</sheetData></worksheet>")
        book.writestr("xl/strings.xml", f"<sst>{strings}</sst>")
        book.writestr("xl/styles.xml", f"<styleSheet>{styles}</styleSheet>")


def text_row(*cells):
    return "<row>%s</row>" % "".join(f'<c t="inlineStr"><is><t>{c}</t></is></c>' for c in cells)


class Class(InFolder):
    def setUp(self):
        super().setUp()
        shutil.copytree(DATA / "class", ".", dirs_exist_ok=True)

    def marks(self, answers, options="", folder="out"):
        Path("answers.csv").write_text(answers, encoding="utf-8")
        ended = self.succeed(f"mark {folder} answers.csv {options}")
        return [row["score"] for row in rows(ended.stdout)], ended.stderr

    def test_exports_give_their_students_and_note_the_other_rows(self):
        for roster, ids, notes in [("canvas", ["20260001", "20260002", "20260003"], 2),
                                   ("canvas-namesakes", ["20260001", "20260004"], 1),
                                   ("moodle-grades", ["b@example.org", "c@example.org"], 0),
                                   ("blackboard", ["20260001", "20260002"], 1)]:
            with self.subTest(roster):
                shutil.rmtree("out", ignore_errors=True)
                ended = self.succeed(f"{MAKE}--roster {roster}.csv")
                self.assertEqual(list(variants()), ids)
                self.assertEqual(ended.stderr.count("note: this row is passed over"), notes)

    def test_canvas_in_another_language_still_has_its_row_of_points(self):
        export = Path("canvas.csv").read_text().replace("Points Possible", "Puntos posibles")
        Path("canvas.csv").write_text(export)
        self.succeed(MAKE + "--roster canvas.csv")
        self.marks("id,1 H\n5501,237.5\n", "--gradebook up.csv --column 'homework 1'")
        self.assertEqual([row.rpartition(",")[2] for row in lines("up.csv")[1:]],
                         ["10", "5", "0", "0"])

    def test_a_late_student_changes_nobody_and_a_leaver_is_still_marked(self):
        self.succeed(MAKE + "--roster canvas.csv")
        before = variants()
        self.assertEqual(before["20260001"], "L = 20 m, w = 38 kN/m")
        ended = self.succeed(MAKE + "--roster canvas-late.csv --force")
        self.assertIn("3 as before, 1 new", ended.stdout)
        late = variants()
        self.assertLessEqual(before.items(), late.items())
        self.assertEqual(len(set(late.values())), 4)

        Path("gone.csv").write_text(f"{CANVAS}\nSurnameE,5505,20260005,logine,CE201\n")
        self.succeed(MAKE + "--roster gone.csv --force")
        self.assertEqual(len(set(variants().values())), 5)
        self.assertEqual(self.marks("login,1 H\nloginb,237.5\n")[0], ["1"])
        self.succeed(MAKE + "--roster canvas-late.csv --force")
        self.assertLessEqual(late.items(), variants().items())

    def test_a_record_of_the_first_release_keeps_its_variants(self):
        Path("out").mkdir()
        shutil.copy(DATA / "record-format-1.json", "out/homework.json")
        record = json.loads(Path("out/homework.json").read_text(encoding="utf-8"))
        for source in record["sources"]:
            Path(source["name"]).parent.mkdir(exist_ok=True)
            Path(source["name"]).write_text(source["text"], encoding="utf-8")
        before = variants()
        Path("class.csv").write_text("id\ns0\ns2\ns1\n")
        self.succeed(f"homework {record['sources'][0]['name']} --seed {record['seed']} "
                     "--roster class.csv --out out --force")
        self.assertLessEqual(before.items(), variants().items())

    def test_a_run_that_changes_variants_says_so_and_keeps_the_old_record(self):
        self.succeed(MAKE + "--count 2")
        source = Path("one.arch").read_text()
        Path("one.arch").write_text(source.replace("Half span", "Snow"))
        self.assertEqual(self.succeed(MAKE + "--count 2 --force").stderr, "")
        Path("one.arch").write_text(source.replace("rise 4", "rise 5"))
        self.assertIn("so have the answers", self.succeed(MAKE + "--count 2 --force").stderr)
        ended = self.succeed(MAKE.replace("seed 1", "seed 2") + "--count 2 --force")
        self.assertIn("its seed was 1", ended.stderr)
        self.assertEqual(self.marks("id,H\n1,237.5\n", folder="out/homework-1.json")[0], ["1"])
        self.assertEqual(self.marks("id,H\n1,190\n", folder="out/homework-2.json")[0], ["1"])

    def test_renumbered_rows_are_not_guessed_at(self):
        Path("class.csv").write_text("id,name\n1,B\n2,C\n")
        self.succeed(MAKE + "--roster class.csv")
        Path("class.csv").write_text("id,name\n1,A\n2,B\n3,C\n")
        self.refuse(MAKE + "--roster class.csv --force", "`2` and `B` are two students")

    def test_answers_find_their_student_by_any_identity(self):
        self.succeed(MAKE + "--roster canvas.csv")
        for name in ["5501", "20260001", "LoginB", '"SurnameB, GivenB"', "GivenB SurnameB"]:
            self.assertEqual(self.marks(f"student,1 H,1 V_A\n{name},237.5,\n"), (["1", "0"], ""))
        scores, warnings = self.marks("Student ID,Username,1 H\n20260001,loginc,237.5\n")
        self.assertEqual(scores, ["0"])
        self.assertIn("`20260001` and `loginc` disagree", warnings)
        self.assertEqual(self.marks("id,name,1 H\n999,GivenB SurnameB,237.5\n")[0], ["0"])

    def test_namesakes_are_not_guessed_at(self):
        self.succeed(MAKE + "--roster canvas-namesakes.csv")
        self.assertIn("more than one student", self.marks("name,H\nGivenB SurnameB,237.5\n")[1])

    def test_a_count_of_responses_is_no_identity(self):
        self.succeed(MAKE + "--count 3")
        marks = rows(self.succeed("mark out forms-long.csv").stdout)
        self.assertEqual([(row["student"], row["score"]) for row in marks], [("3", "1")] * 2)

    def test_the_later_submission_counts_in_any_order_of_rows(self):
        self.succeed(MAKE + "--roster canvas.csv")
        header, first, second = lines("forms-wide.csv")
        for order in ([first, second], [second, first]):
            self.assertEqual(self.marks("\n".join([header, *order]))[0], ["1", "1"])

    def test_the_blank_sheet_and_the_questions_are_read_back(self):
        self.succeed(MAKE + "--count 2")
        self.assertEqual(lines("out/answer-sheet.csv"),
                         ["student,name,1 V_A (kN),1 H (kN)", "1,,,", "2,,,"])
        header = ",".join(f'"{question}"' for question in lines("out/questions.txt"))
        self.assertEqual(self.marks(f"{header}\n2,270,450000 N\n"), (["1", "1"], ""))
        self.assertIn("`1 V_B` answers nothing", self.marks("id,1 V_B,Q1: H [kN]\n2,90,450\n")[1])

    def test_a_gradebook_goes_back_in_the_form_that_its_roster_came_in(self):
        answers = "name,1 V_A,1 H\nGivenB SurnameB,285,-237.5\n"
        for roster, expected in {
            "canvas": [CANVAS + ",Homework 1 (101)", "    Points Possible,,,,,10",
                       '"SurnameB, GivenB",5501,20260001,loginb,CE201,5',
                       '"SurnameC, GivenC",5502,20260002,loginc,CE201,0',
                       '"SurnameD, GivenD",5503,20260003,logind,CE201,0'],
            "moodle-grades": ["First name,Last name,ID number,Email address,Homework 1",
                              "GivenB,SurnameB,,b@example.org,1",
                              "GivenC,SurnameC,,c@example.org,0"],
            "blackboard": ['"Last Name","First Name","Username","Student ID","Homework 1"',
                           '"SurnameB","GivenB","loginb","20260001","1"',
                           '"SurnameC","GivenC","loginc","20260002","0"'],
        }.items():
            with self.subTest(roster):
                shutil.rmtree("out", ignore_errors=True)
                self.succeed(f"{MAKE}--roster {roster}.csv")
                self.marks(answers, "--gradebook up.csv --column 'Homework 1'")
                self.assertEqual(lines("up.csv"), expected)
        self.assertIn("The sign is flipped", Path("up-feedback/20260001.html").read_text())
        self.assertIn("No answers were received", Path("up-feedback/20260002.html").read_text())
        self.assertRegex(Path("up-summary.html").read_text(),
                         r"sign is flipped[^<]*</td><td[^>]*>1<")
        self.refuse("mark out answers.csv --gradebook answers.csv", "would overwrite")

    def test_marks_do_not_go_to_a_column_of_another_number(self):
        export = Path("canvas.csv").read_text().replace("Homework 1", "Homework 11")
        Path("canvas.csv").write_text(export)
        self.succeed(MAKE + "--roster canvas.csv")
        for title, heading in [("Homework 1.1", "Homework 1.1"),
                               ("homework11", "Homework 11 (101)")]:
            self.marks("id,1 H\n5501,237.5\n", f"--gradebook up.csv --column '{title}'")
            self.assertEqual(lines("up.csv")[0], f"{CANVAS},{heading}")

    def test_a_gradebook_is_written_through_a_link(self):
        self.succeed(MAKE + "--count 1")
        Path("real.csv").write_text("old")
        Path("up.csv").symlink_to("real.csv")
        self.marks("id,H\n1,237.5\n", "--gradebook up.csv")
        self.assertTrue(Path("up.csv").is_symlink())
        self.assertNotEqual(Path("real.csv").read_text(), "old")

    def test_what_a_student_types_stays_text_in_the_feedback(self):
        self.succeed(MAKE + "--count 1")
        self.marks("id,H\n1,<b>x</b>\n", "--gradebook up.csv")
        self.assertNotIn("<b>", Path("up-feedback/1.html").read_text())

    def test_a_workbook_is_read_as_its_sheet_shows_it(self):
        write_workbook(
            "class.xlsx",
            text_row("id", "group", "name") + '<row r="5"><c r="A5" s="1"><v>42</v></c>'
            '<c r="C5" t="s"><v>0</v></c></row>',
            strings='<si><r><t>Élève</t></r><r><t> </t></r><r><t>A</t></r><rPh><t>x</t></rPh></si>',
            styles='<numFmts><numFmt numFmtId="164" formatCode="00000"/></numFmts>'
            '<cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs>')
        self.succeed(MAKE + "--roster class.xlsx")
        self.assertIn("Élève A (00042)", Path("out/sheets/00042.txt").read_text(encoding="utf-8"))
        write_workbook("answers.xlsx", text_row("id", "1 H (kN)")
                       + "<row><c><v>42</v></c><c><v>237.30000000000001</v></c></row>")
        (mark,) = rows(self.succeed("mark out answers.xlsx").stdout)
        self.assertEqual((mark["value"], mark["score"]), ("237.3", "1"))

    def test_a_workbook_is_limited_by_its_size_unpacked(self):
        write_workbook("padded.xlsx", text_row("id") + " " * (17 << 20))
        write_workbook("repeats.xlsx", '<row><c t="s"><v>0</v></c></row>' * 200,
                       strings=f"<si><t>{'a' * 100_000}</t></si>")
        for name in ("padded.xlsx", "repeats.xlsx"):
            self.refuse(f"{MAKE}--roster {name}", "larger than 16 MB once unpacked")
        Path("cut.xlsx").write_bytes(Path("repeats.xlsx").read_bytes()[:300])
        self.refuse(MAKE + "--roster cut.xlsx", "damaged")


unittest.main()
