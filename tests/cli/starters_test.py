import unittest

from program import ROOT, ProgramTest


class BuiltIn(ProgramTest):
    def test_every_starter_solves_and_meets_its_expectations(self):
        topics = [path.stem for path in (ROOT / "lang/cli/starters").glob("*.arch")]
        self.assertIn("three-hinged", topics)
        for topic in topics:
            with self.subTest(topic):
                done = self.intrados("solve", "-", input=self.intrados("new", topic).stdout)
                self.assertIn("\nAnswers\n", done.stdout)
                self.assertEqual(done.stderr, "")

    def test_the_default_topic_and_an_unknown_one(self):
        self.assertEqual(self.intrados("new").stdout, self.intrados("new", "three-hinged").stdout)
        self.assertIn("cable", self.intrados("new", "truss", status=2).stderr)

    def test_the_examples_are_those_of_the_source(self):
        names = [line.split()[0] for line in self.intrados("examples").stdout.splitlines()]
        folder = ROOT / "examples"
        self.assertCountEqual(names, [str(path.relative_to(folder).with_suffix(""))
                                      for path in folder.rglob("*.arch")])
        for name in names:
            self.assertEqual(self.intrados("examples", name).stdout,
                             (folder / f"{name}.arch").read_text(encoding="utf-8"))
        self.assertIn("no example", self.intrados("examples", "truss", status=2).stderr)


unittest.main()
