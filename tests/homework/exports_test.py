"""Rosters and answers as each site exports them, in several languages, and the gradebooks that go
back. Only the headings follow each system. one.arch has V_A = 150 kN and H = 400/3 kN."""

import csv
import json
import shutil
import unittest
from pathlib import Path

from lecturer import ROOT, InFolder, rows

RIGHT = "1 V_A (kN),1 H (kN)"
BY_EMAIL = f"email,{RIGHT}\na@example.edu,150,133.3\n"
# First name, last name, ID number, email address, and a column of marks.
MOODLE = {
    "French": "Prénom,Nom de famille,Numéro d’identification,Adresse de courriel,"
              "Devoir : Homework 1 (Brut)",
    "Portuguese": "Nome,Sobrenome,Número de identificação,Endereço de email,"
                  "Tarefa: Homework 1 (Real)",
    "Italian": "Nome,Cognome,Codice identificativo,Indirizzo email,Compito: Homework 1 (Punteggio)",
    "Chinese": "名,姓,学号,电子邮件地址,作业：Homework 1（分数）",
    "Japanese": "名,姓,IDナンバー,メールアドレス,課題:Homework 1 (実データ)",
}
FORMS = ["Horodateur,Adresse e-mail", "Carimbo de data/hora,Endereço de e-mail",
         "Informazioni cronologiche,Indirizzo email", "タイムスタンプ,メールアドレス", "时间戳记,电子邮件地址",
         "Zaman damgası,E-posta Adresi"]


def write(name, text):
    Path(name).write_text(text, encoding="utf-8")
    return name


class Exports(InFolder):
    def setUp(self):
        super().setUp()
        shutil.copytree(ROOT / "tests/homework/data/exports", ".", dirs_exist_ok=True)

    def make(self, options="--roster roster.csv", problems="one.arch"):
        """The students' ids."""
        shutil.rmtree("set", ignore_errors=True)
        self.said = self.succeed(
            f"homework {problems} --seed 1 --out set --format text {options}").stderr
        record = json.loads(Path("set/homework.json").read_text(encoding="utf-8"))
        return [student["id"] for student in record["students"]]

    def marks(self, answers, options=""):
        ended = self.succeed(f"mark set {answers} {options}")
        self.said = ended.stderr
        return rows(ended.stdout)

    def scores(self, answers, options=""):
        return [mark["score"] for mark in self.marks(answers, options)]

    def gradebook(self, answers="answers-by-id.csv", options="--column 'Homework 1'"):
        self.marks(answers, f"--gradebook up.csv {options}")
        return list(csv.reader(Path("up.csv").read_text(encoding="utf-8").splitlines()))

    def last_cells(self, *arguments):
        return [row[-1] for row in self.gradebook(*arguments)]

    def test_brightspace(self):
        self.assertEqual(self.make("--roster brightspace.csv"), ["20260001", "20260002"])
        self.assertEqual([[row[0], *row[-2:]] for row in self.gradebook()], [
            ["OrgDefinedId", "Homework 1 Points Grade <Numeric MaxPoints:10>",
             "End-of-Line Indicator"], ["#20260001", "10", "#"], ["#20260002", "0", "#"]])
        self.assertEqual(self.said, "")

    def test_a_class_list_has_staff_in_it(self):
        self.assertEqual(self.make("--roster brightspace-classlist.csv"), ["20260001", "20260002"])
        self.assertEqual([row[-2] for row in self.gradebook()],
                         ["Homework 1 Points Grade", "2", "0"])

    def test_excused_students_stay_so(self):
        self.make("--roster canvas-excused.csv")
        self.assertEqual(self.last_cells()[1:], ["10", "10", "EX", "N/A"])
        self.assertIn("SurnameB, GivenB (20260002) has `EX`", self.said)
        self.assertEqual(self.last_cells("answers-by-id.csv", "--column Other")[3:], ["0", "0"])

    def test_google_classroom_has_rows_of_dates_and_points(self):
        export = Path("google-classroom.csv").read_text()
        for text in (export, export.replace("Date", "Fecha").replace("Points", "Puntos")):
            self.assertEqual(len(self.make("--roster " + write("class.csv", text))), 2)

    def test_moodle_in_other_languages(self):
        students = "\nGivenA,SurnameA,20260001,a@example.edu,-\nGivenB,SurnameB,20260002,b@x.edu,-"
        rosters = [write(f"{name}.csv", header + students) for name, header in MOODLE.items()]
        for roster in ["moodle-german.csv", "moodle-spanish.csv", *rosters]:
            with self.subTest(roster):
                self.assertEqual(self.make(f"--roster {roster}"), ["20260001", "20260002"])
                self.assertIn("GivenA SurnameA", Path("set/sheets/20260001.txt").read_text("utf-8"))
                heading = next(csv.reader(Path(roster).read_text("utf-8").splitlines()))[-1]
                self.assertEqual(self.last_cells(), [" ".join(heading.split()), "2", "0"])

    def test_a_worksheet_goes_back_with_its_grades(self):
        export = Path("moodle-worksheet.csv").read_text()
        portuguese = ("Número de identificação,Nome completo,Endereço de email,Estado,Nota,"
                      "Nota máxima,A nota pode ser alterada,Envio,Avaliação,Comentários\n"
                      + export.partition("\n")[2].replace("10.00", '"10,00"'))
        for text in (export, portuguese):
            self.make("--roster " + write("class.csv", text))
            expected = list(csv.reader(text.splitlines()))
            expected[1][4], expected[2][4] = "10", "0"
            self.assertEqual(self.gradebook(write("a.csv", BY_EMAIL)), expected)

    def test_points(self):
        self.make("--roster moodle-no-maximum.csv")
        answers = write("a.csv", f"email,{RIGHT}\nlb@example.org,150,1\n")
        self.assertEqual(self.last_cells(answers)[1:], ["1", "0"])
        self.assertIn("the marks are out of 2", self.said)
        self.assertEqual(self.last_cells(answers, "--column 'Homework 1' --points 100"),
                         ["Homework 1 (Real)", "50", "0"])
        self.assertEqual(self.said, "")
        for points in ("0", "ten", "nan"):
            self.refuse(f"mark set a.csv --gradebook new.csv --points {points}", "above 0")

    def test_a_thousand_points(self):
        for roster in ("canvas-1000-points.csv", "blackboard-1000-points.csv"):
            self.make(f"--roster {roster}")
            answers = write("a.csv", f"login,{RIGHT}\nlb,150,133.3\n")
            self.assertEqual(self.last_cells(answers)[-2:], ["1000", "0"])

    def test_a_mistyped_column_is_offered_the_rosters(self):
        self.make("--roster moodle-no-maximum.csv")
        self.gradebook(write("a.csv", f"email,{RIGHT}\nlb@example.org,1,1\n"), "--column Homwork")
        self.assertIn("`Homework 1`, `Homework 2`", self.said)
        self.assertNotIn("Institution", self.said)

    def test_lists_with_no_headings_or_unknown_ones(self):
        for text, ids in [
            ("Given A\nGiven B\n", ["Given A", "Given B"]),
            ("SurnameA, A\nSurnameB, B\n", ["SurnameA, A", "SurnameB, B"]),
            ("CE201 2026\nGiven A\nGiven B\n", ["Given A", "Given B"]),
            ("Class list\n\nGiven A\nGiven B\n", ["Given A", "Given B"]),
            ("a@example.edu\nb@example.edu\n", ["a@example.edu", "b@example.edu"]),
            ("s1001;Given A\ns1002;Given B\n", ["s1001", "s1002"]),
            ("Ad,Soyad,Kimlik,Bölüm,E-posta\nGa,Sa,1001,İnş,a@x.edu\nGb,Sb,1002,İnş,b@x.edu\n",
             ["1001", "1002"]),
        ]:
            with self.subTest(text):
                self.assertEqual(self.make("--roster " + write("class.csv", text)), ids)
                self.assertIn("from what it holds", self.said)

    def test_where_it_is_unsure_it_asks(self):
        write("class.csv", "Kod,Telefon\n1001,5550001\n1002,5550002\n")
        self.refuse("homework one.arch --seed 1 --out set --roster class.csv", "not clear whether")
        self.assertEqual(self.make("--roster class.csv --read Kod=id"), ["1001", "1002"])
        self.make("--count 3")
        write("a.csv", "Grup,Numara,Cevap,1 H\n1,3,150,133.3\n2,2,1,1\n")
        self.refuse("mark set a.csv", "`Grup` or the column `Numara`")
        marks = self.marks("--read numara=id --read '3=1 V_A' a.csv")
        self.assertEqual([mark["score"] for mark in marks if mark["student"] == "3"], ["1", "1"])
        self.refuse("mark set a.csv --read Absent=id", "no column `Absent`")
        self.refuse("mark set a.csv --read Grup=colour", "cannot be read as `colour`")

    def test_forms_in_other_languages(self):
        self.make()
        for name in ("google-forms-spanish", "microsoft-forms-spanish", "heading-unit"):
            self.assertEqual((self.scores(f"{name}.csv"), self.said), (["1", "1"], ""))
        self.assertEqual(self.scores("google-forms-german-sorted.csv"), ["1", "1"])
        for header in FORMS:
            with self.subTest(header):
                text = (f"{header},{RIGHT}\n2026/12/01 1:40:00 午後,a@example.edu,150,133.3\n"
                        "2026/12/01 9:12:00 午前,a@example.edu,1,1\n")
                self.assertEqual(self.scores(write("a.csv", text)), ["1", "1"])

    def test_a_count_of_responses_is_no_student(self):
        self.make("--count 3")
        marks = self.marks("microsoft-forms-spanish-numbered.csv")
        self.assertEqual([(mark["student"], mark["score"]) for mark in marks],
                         [("3", "1"), ("3", "1"), ("1", "0"), ("1", "0")])

    def test_a_heading_costs_no_student_a_mark(self):
        self.make()
        self.assertEqual(self.scores(write("a.csv", "id,１ H（N）\n20260001,133300\n")), ["1"])
        self.assertEqual(self.scores(write("a.csv", "id,1 H (IN KN)\n20260001,133.3\n")), ["1"])
        self.assertEqual(self.scores(write("a.csv", "id,1 H (2 marks)\n20260001,133.3\n")), ["1"])
        self.assertIn("a.csv:1:1: warning: `2 marks`, in the heading", self.said)

    def test_addresses_for_logins_and_a_canvas_quiz(self):
        self.make("--roster canvas-excused.csv")
        self.assertEqual(self.scores(write("a.csv", "Email,H\nLoginA@example.edu,133.3\n")), ["1"])
        private = write("a.csv", "Email,Student ID,1 H\nloginb@example.org,20260001,133.3\n")
        self.assertEqual(self.scores(private), ["1"])
        self.make()
        quiz = ("name,id,sis_id,section,submitted,attempt,48100: 1 V_A (kN): the reaction,1.0,"
                "48101: <p>1 H (kN): the thrust</p>,1.0,n correct,score\n"
                "GivenA SurnameA,5501,20260001,S,2026-12-01 09:00:00 UTC,1,150,0.0,133.3,0.0,0,0\n")
        self.assertEqual((self.scores(write("a.csv", quiz)), self.said), (["1", "1"], ""))

    def test_answers_as_people_type_them(self):
        self.make("--count 7", "typed.arch")
        self.assertEqual((self.scores("typed.csv"), self.said), (["1"] * 16, ""))

    def test_what_cannot_be_read_is_listed_and_not_called_wrong(self):
        self.make()
        self.gradebook(write("a.csv", f"id,{RIGHT}\n20260001,150,one third of 400\n"))
        self.assertIn("`one third of 400`, from GivenA SurnameA (20260001), cannot", self.said)
        self.assertIn("one third of 400", Path("up-summary.html").read_text(encoding="utf-8"))
        self.assertNotIn("Wrong", Path("up-feedback/20260001.html").read_text(encoding="utf-8"))

    def test_small_differences(self):
        for name in ("small-answer", "false-slip"):
            self.make("--count 1", f"{name}.arch")
            marks = self.marks(f"{name}.csv")
            self.assertEqual({mark["score"] for mark in marks}, {"1"})
        self.assertIn("follows from your slope", marks[-1]["feedback"])

    def test_what_a_workbook_does_to_answers(self):
        """V_A = 3/4 kN, V_B = 1/4 kN and H = 1/2 kN."""
        self.make("--roster xlsx/xr.csv", "xlsx/x.arch")
        self.assertEqual(self.scores("xlsx/date.xlsx"), ["1", "1", "1"])
        self.assertEqual(self.scores("xlsx/sup.xlsx"), ["1", "0", "0"])
        self.assertEqual(self.scores("xlsx/moved.xlsx"), ["1", "0", "1"])
        self.assertEqual(self.scores("xlsx/nocache.xlsx"), ["1", "1", "1"])
        self.assertIn("no stored value", self.said)
        marks = self.marks(write("a.csv", "id,V_A,V_B\n20260001,4-Mar,5-Mar\n"))
        self.assertEqual([mark["score"] for mark in marks], ["1", "0"])
        self.assertIn("turned it into a date", marks[1]["feedback"])

    def test_a_sheet_is_whole(self):
        head = 'title "Week <3> & more"\ninstructions "By Friday."\ninstructions "In ink."\n'
        write("set.arch", head + Path("sheet-omits-data.arch").read_text())
        self.make("--count 7 --tolerance 0.1%", "set.arch")
        self.assertIn("leaves out `alpha 12e-6/degC`, `E 200 GPa`, `I 0.006 m^4`", self.said)
        sheet = " ".join(Path("set/sheets/3.txt").read_text(encoding="utf-8").split())
        for words in ["Week <3> & more", "By Friday. In ink.", "Your student ID is 3", "a = ",
                      "at least 5 significant figures", "within 0.1 %", "1 M(a) kN·m sagging",
                      "2 ψ(A) rad counterclockwise"]:
            self.assertIn(words, sheet)
        # `mark` holds them to the sheet's tolerance: at a = 5 m, M = 75 × 5 − 62.5 × 3.
        on_load = next(path.stem for path in Path("set/sheets").iterdir()
                       if "a = 5 m" in " ".join(path.read_text(encoding="utf-8").split()))
        self.assertEqual(self.scores(write("a.csv", f"id,1 M(a)\n{on_load},188.5\n")), ["0"])
        self.assertEqual(self.scores("a.csv", "--tolerance 1%"), ["1"])

        # There Q is 75 cos θ − 62.5 sin θ on the left, with tan θ = 0.4, and 100 cos θ less beyond.
        self.assertEqual(Path("set/questions.txt").read_text(encoding="utf-8").count("Q(a"), 1)
        for shear in ("46.42", "-46.42"):
            book = self.gradebook(write("a.csv", f"id,1 Q(a)\n{on_load},{shear}\n"), "--points 4")
            self.assertEqual(book[int(on_load)][-1], "1")

    def test_a_text_that_tells_all_gets_no_warning(self):
        told = ("It warms by {T}. Take E = 200 000 MPa, I = 6e5 cm^4 at the crown, and an "
                "expansion of 12 × 10⁻⁶ for each degree.")
        source = Path("sheet-omits-data.arch").read_text().replace("It warms by {T}.", told)
        self.make("--count 1", write("set.arch", source))
        self.assertEqual(self.said, "")
        self.make("--count 1", write("set.arch", source.replace("{T}", "a lot")))
        self.assertIn("leaves out `temperature T`", self.said)

    def test_moodle_draws_no_hearts(self):
        self.succeed("homework moodle-emoticons.arch --count 1 --seed 1 --out q --format moodle")
        xml = Path("q/moodle.xml").read_text(encoding="utf-8")
        self.assertNotRegex(xml, r"\([hny]\)")
        self.assertIn(r"\(M&#40;h)\) = {1:NUMERICAL:=14:", xml)


unittest.main()
