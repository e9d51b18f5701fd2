"""Measures the pages of PDF, Word and printed HTML. A test is skipped without its program."""

import io
import os
import re
import subprocess
import sys
import tempfile
import unittest
import zipfile
from pathlib import Path

from skipping import main, needs

PROGRAM = sys.argv.pop(1)
PARABOLA = "parabolic\nspan 32 m\nrise 8 m\n"
PROBLEMS = {
    "diagrams": f"arch three-hinged {PARABOLA}tie height 3.5 m\nload point 60 kN at 8 m\n"
                "load uniform 5 kN/m on right half\nfind tie_force, diagrams",
    "frame": "arch three-hinged polygonal\n"
             "through (0, 0), (0, 5 m), (8 m, 8 m), (16 m, 5 m), (16 m, 0)\n"
             "load uniform 6 kN/m on left half\nload point 9 kN right at D\n"
             "find reactions, diagrams",
    "fixed": f"arch fixed {PARABOLA}load uniform 16 kN/m on left half\nfind reactions, M(10 m)",
    "moving": f"arch three-hinged {PARABOLA}moving uniform 20 kN/m length 8 m\n"
              "find max(M(8 m)), min(M(8 m)), max(H)",
    "summed": f"arch two-hinged {PARABOLA}I 0.01 m^4 constant\nload point 100 kN at 8 m\n"
              "integrate by simpson 8\nfind H, M(8 m)",
    "cable": "cable\nspan 120 m\nsag 12 m\nload uniform 20 kN/m\nbackstay 30 deg pulley\n"
             "tower 20 m\nfind max(tension), tower_V(A), tower_M(A)",
}
MARGIN = 57  # Points.


def output(*command, **options):
    return subprocess.run(command, capture_output=True, check=True, **options).stdout


def inked_rows(pdf):
    """For each page, whether each row of points between the margins has ink."""
    data = output("pdftoppm", "-gray", "-r", "72", pdf)
    while data:
        header = re.match(rb"P5\s(\d+) (\d+)\s255\s", data)
        width, height = int(header[1]), int(header[2])
        page = data[header.end():header.end() + width * height]
        data = data[header.end() + width * height:]
        yield [min(page[y * width:(y + 1) * width]) < 230 for y in range(MARGIN, height - MARGIN)]


def widest_gap(rows):
    """As a share of the page's height."""
    blanks = "".join("x" if row else " " for row in rows).split("x")
    return max(map(len, blanks)) / (len(rows) + 2 * MARGIN)


class Pages(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)

    def solved(self, text, form):
        (self.folder / "a.arch").write_text(text + "\n", encoding="utf-8")
        return output(PROGRAM, "solve", self.folder / "a.arch", "--format", form)

    def write_all(self, form):
        for name, text in PROBLEMS.items():
            (self.folder / f"{name}.{form}").write_bytes(self.solved(text, form))

    def check_all(self):
        for name in PROBLEMS:
            pdf = self.folder / f"{name}.pdf"
            with self.subTest(name):
                for rows in list(inked_rows(pdf))[:-1]:
                    self.assertLess(widest_gap(rows), 0.25)
                for page in output("pdftotext", "-layout", pdf, "-").decode().split("\f")[:-1]:
                    lines = [line.strip() for line in page.splitlines()
                             if not re.fullmatch(r"\s*\d*\s*", line)]
                    self.assertNotEqual(lines[0], "Answers")
                    self.assertNotRegex(lines[-1], r"^(\d+\. [A-Z]|Answers$)")

    @needs("pdflatex", "pdftoppm", "pdftotext")
    def test_a_pdf_has_no_gap_and_nothing_stranded(self):
        self.write_all("pdf")
        self.check_all()

    @needs("soffice", "pdftoppm", "pdftotext")
    def test_a_word_file_has_no_gap_and_nothing_stranded(self):
        self.write_all("docx")
        output("soffice", f"-env:UserInstallation={(self.folder / 'profile').as_uri()}",
               "--headless", "--convert-to", "pdf", *(f"{name}.docx" for name in PROBLEMS),
               cwd=self.folder)
        self.check_all()

    @needs("chromium", "pdftoppm", "pdftotext")
    def test_a_printed_page_has_no_gap_and_nothing_stranded(self):
        self.write_all("html")
        # Chromium refuses to start as root with its sandbox on.
        flags = ["--no-sandbox"] if os.getuid() == 0 else []
        for name in PROBLEMS:
            output("chromium", "--headless", "--disable-gpu", "--disable-background-networking",
                   "--disable-component-update", "--no-first-run", "--no-pdf-header-footer", *flags,
                   f"--user-data-dir={self.folder / 'profile'}", f"--print-to-pdf={name}.pdf",
                   f"{name}.html", cwd=self.folder)
        self.check_all()

    def word_body(self, text):
        with zipfile.ZipFile(io.BytesIO(self.solved(text, "docx"))) as file:
            return file.read("word/document.xml").decode()

    def test_word_has_no_empty_integrand(self):
        body = self.word_body(f"arch two-hinged {PARABOLA}I 0.02 m^4 * (1 + 2*(2*x/span - 1)^2)\n"
                              "load point 100 kN at 10 m\nfind H")
        self.assertNotIn("<m:e></m:e>", body)

    def test_a_table_in_word_fits_the_page_and_has_no_equation_to_clip(self):
        tables = re.findall(r'"RuledTable".*?</w:tbl>', self.word_body(PROBLEMS["summed"]), re.S)
        self.assertTrue(tables)
        for table in tables:
            self.assertNotIn("<m:oMath>", table)
            self.assertLessEqual(sum(map(int, re.findall(r'gridCol w:w="(\d+)"', table))), 9638)

    def test_html_has_no_bare_root_sign(self):
        page = self.solved(f"arch two-hinged {PARABOLA}E 1e4 MPa\nI 0.006 m^4\narea 0.1 m^2\n"
                           "include rib-shortening\nload point 40 kN at crown\n"
                           "find H, dy(crown)", "html")
        self.assertNotIn("<mtext>√", page.decode())

    def captions(self, text):
        page = self.solved(text, "html").decode()
        return re.findall(r'<svg[^>]*aria-label="([^"]*)"', page)

    def test_a_free_body_is_drawn_once(self):
        captions = self.captions(f"arch three-hinged {PARABOLA}load point 60 kN at 12 m\n"
                                 "find H, hinge-force, M(4 m), M(6 m)")
        self.assertEqual(sum(text.startswith("Free body of the part") for text in captions), 1)
        self.assertEqual(sum(text.startswith("Free body left") for text in captions), 1)

    def test_an_influence_line_is_drawn_once_with_both_worst_positions(self):
        lines = [text for text in self.captions(PROBLEMS["moving"]) if "line of M" in text]
        self.assertEqual(len(lines), 1)
        self.assertIn("two worst positions", lines[0])


main()
