"""`homework --format scorm`, with a stand-in for the page. tests/web runs the real package."""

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

PROGRAM = Path(sys.argv.pop(1)).resolve()
MODEL = "<title>{{package:title}}</title><a>{{package:assignment}}</a>{{package:core}}"
PARTS = {"package-page": json.dumps(MODEL), "core": "CORE", "font": "F", "notices-data": "N"}
PAGE = "".join(f'<script type="text/plain" id="{name}">{text}</script>'
               for name, text in PARTS.items())
ARCH = """let w = random 10 kN/m to 40 kN/m step 1 kN/m
arch three-hinged parabolic
span 16 m
rise 4 m
load uniform w on left half
"""
TITLE = "<Week> 1 & </script> {{package:core}}"


class Package(unittest.TestCase):
    def setUp(self):
        self.folder = Path(tempfile.mkdtemp())
        self.addCleanup(shutil.rmtree, self.folder)
        self.write("page.html", PAGE)
        self.write("week.arch", ARCH + "find H\n")

    def write(self, name, text):
        (self.folder / name).parent.mkdir(parents=True, exist_ok=True)
        (self.folder / name).write_text(text, encoding="utf-8")

    def run_homework(self, *words, file="week.arch", program=PROGRAM, page="page.html"):
        return subprocess.run([program, "homework", file, "--format", "scorm", "-o", "out", *words],
                              cwd=self.folder, env={**os.environ, "INTRADOS_PAGE": page},
                              capture_output=True, text=True, check=False)

    def packed(self, name):
        with zipfile.ZipFile(self.folder / "out/scorm.zip") as package:
            self.assertEqual(package.namelist(), ["imsmanifest.xml", "index.html"])
            return package.read(name).decode()

    def assignment(self):
        return json.loads(re.search("<a>(.*)</a>CORE$", self.packed("index.html"))[1])

    def test_the_manifest_has_one_item_and_the_title_as_text(self):
        self.write("week.arch", f'title "{TITLE}"\nproblem "P"\n{ARCH}find H\n')
        result = self.run_homework()
        self.assertEqual((result.returncode, result.stderr), (0, ""))
        manifest = ElementTree.fromstring(self.packed("imsmanifest.xml"))
        self.assertEqual(manifest.findtext("{*}metadata/{*}schemaversion"), "1.2")
        [item] = manifest.findall("{*}organizations/{*}organization/{*}item")
        [resource] = manifest.findall("{*}resources/{*}resource")
        self.assertEqual(item.findtext("{*}title"), TITLE)
        self.assertEqual(item.get("identifierref"), resource.get("identifier"))
        self.assertEqual(resource.get("{http://www.adlnet.org/xsd/adlcp_rootv1p2}scormtype"), "sco")
        self.assertEqual(resource.get("href"), "index.html")
        self.assertNotIn("</script>", self.packed("index.html"))
        self.assertIn(TITLE, self.assignment()["files"][0]["text"])

    def test_it_holds_the_rules_and_the_imports_but_no_secret_and_no_path(self):
        self.write("course/common/loads.arch", "let P = 10 kN # a secret\n")
        self.write("course/w1/week.arch", f'use "../common/loads.arch"\n{ARCH}'
                   "load point P at 4 m\nfind H\nexpect H > 0 kN\n")
        self.run_homework("--tries", "0", "--hint-cost", "25%", "--solution", "never", "--seed",
                          "7", "--tolerance", "2%", file=self.folder / "course/w1/week.arch")
        assignment = self.assignment()
        self.assertEqual([file["name"] for file in assignment["files"]],
                         ["week.arch", "../common/loads.arch"])
        self.assertEqual((assignment["seed"], assignment["rules"]), ("7", {
            "tries": "0", "hintCost": "25%", "solution": "never", "tolerance": "2%"}))
        self.assertNotRegex(self.packed("index.html"), "secret|expect")

    def test_the_page_is_found_where_each_package_has_it(self):
        (self.folder / "usr/bin").mkdir(parents=True)
        program = shutil.copy(PROGRAM, self.folder / "usr/bin")
        self.write("usr/bin/index.html", "<p>Some other page</p>")
        lacking = self.run_homework(program=program, page="")
        self.assertNotEqual(lacking.returncode, 0)
        self.assertRegex(lacking.stderr, r"not found.*--page.*\./dev web")
        self.assertFalse((self.folder / "out").exists())
        for place in ("share/intrados", "bin/web", "bin"):
            self.write(f"usr/{place}/index.html", PAGE)
            self.assertEqual(self.run_homework("--force", program=program, page="").returncode, 0)
            (self.folder / f"usr/{place}/index.html").unlink()

    def test_what_is_wrong_is_refused_and_nothing_is_written(self):
        many = "".join(f'problem "P"\n{ARCH}find V_A, V_B, H, R_A, R_B\n' for _ in range(60))
        for text, words, message in [
                (ARCH + "find H\n", ["--hint-cost", "0.1"], "percentage"),
                (ARCH + "find H\n", ["--tries", "1000"], "tries"),
                (ARCH + "find H\n", ["--page", "week.arch"], "not Intrados's page"),
                (ARCH + "find thrust-line\n", [], "nothing here can be checked"),
                (ARCH + "find H(\n", [], "week.arch:6"),
                (many, [], "4096 characters")]:
            self.write("week.arch", text)
            result = self.run_homework(*words)
            self.assertNotEqual(result.returncode, 0)
            self.assertIn(message, result.stderr)
            self.assertFalse((self.folder / "out").exists())

    def test_it_warns_of_what_is_not_checked_and_keeps_an_earlier_package(self):
        self.write("week.arch", ARCH + "find H, thrust-line\n")
        self.assertIn("cannot check all", self.run_homework().stderr)
        self.assertIn("--force", self.run_homework("--tries", "5").stderr)
        self.assertEqual(self.assignment()["rules"]["tries"], "3")


if __name__ == "__main__":
    unittest.main()
