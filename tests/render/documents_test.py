"""Word, Markdown and PDF, read back by other programs. A test is skipped without its program."""

import html
import io
import json
import os
import re
import shutil
import subprocess
import sys
import tempfile
import unittest
import zipfile
from pathlib import Path
from xml.etree import ElementTree

from skipping import main, needs

PROGRAM = sys.argv.pop(1)
ROOT = Path(__file__).resolve().parents[2]
EXAMPLES = sorted((ROOT / "examples").rglob("*.arch"))
ARCH = "arch three-hinged parabolic\nspan 16 m\nrise 3 m\nload uniform 25 kN/m on left half\n"
TITLE = 'Nguyễn Thị Hường, Жуков <b> & "Q"'


def output(*command, given=b"", **options):
    done = subprocess.run(command, input=given, capture_output=True, check=True, **options)
    return done.stdout, done.stderr.decode()


def solved(path, form):
    return output(PROGRAM, "solve", path, "--format", form)[0]


def nodes(tree, kind):
    if isinstance(tree, dict) and tree.get("t") == kind:
        yield tree["c"]
    elif isinstance(tree, (dict, list)):
        for part in tree.values() if isinstance(tree, dict) else tree:
            yield from nodes(part, kind)


class Documents(unittest.TestCase):
    @classmethod
    def setUpClass(cls):
        cls.markdown = b"\n".join(solved(path, "markdown") for path in EXAMPLES)

    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        self.problem = self.folder / "a.arch"
        self.problem.write_text(f'problem "{TITLE}"\n{ARCH}find H, diagrams\n', encoding="utf-8")

    @needs("cmark-gfm")
    def test_github_leaves_the_maths_of_markdown_alone(self):
        page = output("cmark-gfm", "-e", "table", "-e", "strikethrough", "-e", "autolink",
                      given=self.markdown)[0].decode()
        maths = re.compile(r"\$\$[^$]*\$\$|\$[^$]*\$")
        written = maths.findall(self.markdown.decode())
        self.assertGreater(len(written), 1000)
        for before, after in zip(written, maths.findall(html.unescape(page)), strict=True):
            self.assertEqual(before, after)
        # GitHub also wants a space or a bracket before the maths, and no letter after it.
        marked = maths.sub("\0", self.markdown.decode())
        self.assertEqual(re.findall(r".{0,20}(?:[^\s(]\0|\0\w)", marked), [])

    @needs("pandoc")
    def test_pandoc_reads_all_the_maths_of_markdown(self):
        page, warnings = output("pandoc", "--from", "markdown", "--mathml", given=self.markdown)
        self.assertEqual(warnings, "")
        self.assertNotRegex(page.decode(), r"\$|<em>")

    def test_every_word_file_is_well_formed_and_defines_its_styles(self):
        for path in EXAMPLES:
            with self.subTest(path.name), zipfile.ZipFile(io.BytesIO(solved(path, "docx"))) as file:
                for name in file.namelist():
                    ElementTree.fromstring(file.read(name))
                body = file.read("word/document.xml").decode()
                styles = file.read("word/styles.xml").decode()
                self.assertLessEqual(set(re.findall(r'Style w:val="(\w+)"', body)),
                                     set(re.findall(r'styleId="(\w+)"', styles)))
                numbers = re.findall(r'docPr id="(\d*)"', body)
                self.assertEqual(numbers, [str(n + 1) for n in range(max(len(numbers), 1))])

    @needs("pandoc")
    def test_pandoc_reads_the_headings_and_equations_of_a_word_file(self):
        docx = solved(self.problem, "docx")
        tree = json.loads(output("pandoc", "--from", "docx", "--to", "json", given=docx)[0])
        level, _, words = next(nodes(tree, "Header"))
        self.assertEqual((level, " ".join(nodes(words, "Str"))), (1, TITLE))
        equations = "".join(tex for _, tex in nodes(tree, "Math")).replace(" ", "")
        self.assertIn(r"\frac{50\times8}{3}=133.33", equations)

    @needs("soffice", "pdftotext", "pdfimages")
    def test_libreoffice_sets_a_word_file_with_vector_figures(self):
        with self.problem.open("a", encoding="utf-8") as file:
            file.write((ROOT / "examples/two-hinged/point-load.arch").read_text(encoding="utf-8"))
        (self.folder / "a.docx").write_bytes(solved(self.problem, "docx"))
        output("soffice", f"-env:UserInstallation={(self.folder / 'profile').as_uri()}",
               "--headless", "--convert-to", "pdf", "a.docx", cwd=self.folder)
        text = output("pdftotext", self.folder / "a.pdf", "-")[0].decode()
        for part in ("Жуков", "133.33", "L = 16 m"):
            self.assertIn(part, text)
        self.assertNotIn("¿", text)  # Its mark for an equation that it cannot read.
        _, _, *images = output("pdfimages", "-list", self.folder / "a.pdf")[0].splitlines()
        self.assertEqual(images, [])

    @needs("pdflatex", "xelatex", "pdftotext")
    def test_a_pdf_prints_any_name_or_says_that_it_cannot(self):
        pdf, warnings = output(PROGRAM, "solve", self.problem, "--format", "pdf")
        self.assertEqual(warnings, "")
        text = output("pdftotext", "-", "-", given=pdf)[0].decode()
        self.assertIn("Nguyễn Thị Hường, Жуков", text)

        (self.folder / "pdflatex").symlink_to(shutil.which("pdflatex"))
        pdf, warnings = output(PROGRAM, "solve", self.problem, "--format", "pdf",
                               env={**os.environ, "PATH": str(self.folder)})
        self.assertTrue(pdf.startswith(b"%PDF"))
        self.assertRegex(warnings, "cannot show these letters properly: .*Ж.*ễ")

    @needs("pdflatex", "xelatex", "pdftotext", "soffice")
    def test_each_language_is_set_in_pdf_and_word(self):
        for code, heading, thrust in [("es", "Resultados", "133,33"), ("zh", "答案", "133.33"),
                                      ("de", "Ergebnisse", "133,33")]:
            solve = (PROGRAM, "solve", self.problem, "--language", code, "--output")
            self.assertEqual(output(*solve, self.folder / f"tex-{code}.pdf")[1], "")
            output(*solve, self.folder / f"word-{code}.docx")
            output("soffice", f"-env:UserInstallation={(self.folder / 'profile').as_uri()}",
                   "--headless", "--convert-to", "pdf", f"word-{code}.docx", cwd=self.folder)
            for route in ("tex", "word"):
                with self.subTest(f"{code} by {route}"):
                    text = output("pdftotext", self.folder / f"{route}-{code}.pdf", "-")[0].decode()
                    self.assertIn(heading, text)
                    self.assertIn(thrust, text.replace(" ", ""))
                    self.assertNotRegex(text, "¿|U\\+")


main()
