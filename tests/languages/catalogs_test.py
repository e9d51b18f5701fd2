"""Each translation has every phrase of the English, with the same marks."""

import json
import re
import unittest
from pathlib import Path

FOLDER = Path(__file__).resolve().parents[2] / "lang/report/wording/languages"


def entries_of(text):
    entries = {}
    for block in text.split("\n\n"):
        fields = {name: "".join(map(json.loads, strings.split("\n")))
                  for name, strings in re.findall(r'(?m)^(msg\S+) (".*"(?:\n".*")*)', block)}
        if "msgctxt" in fields and not re.search(r"(?m)^#,.*fuzzy", block):
            entries[fields["msgctxt"]] = fields
    return entries


def marks_of(text):
    return {"placeholders": set(re.findall(r"\{[^}]*\}", text)),
            "letters": set(re.findall(r"\[[a-z][^\]]*\]", text)),
            "reasons": ("⟦" in text, text.count("⟦") - text.count("⟧")),
            "maths": text.count("$") % 2,
            "opening": re.match(r"[\n\t]?", text)[0]}


def faults_of(english, translation):
    for key, source in english.items():
        own = translation.get(key, {})
        forms = [words for name, words in own.items() if name.startswith("msgstr")]
        if not forms or not all(forms):
            yield f"{key}: missing"
        elif any(own.get(name) != source.get(name) for name in ("msgid", "msgid_plural")):
            yield f"{key}: the English has changed"
        else:
            wanted = marks_of(source.get("msgid_plural", source["msgid"]))
            yield from (f"{key}: {sort}" for sort, found in marks_of(forms[-1]).items()
                        if found != wanted[sort])
            # The form for one may leave out its count.
            if not all(marks_of(form)["placeholders"] <= wanted["placeholders"] for form in forms):
                yield f"{key}: placeholders"
    yield from (f"{key}: unknown" for key in translation.keys() - english.keys())


class Catalogs(unittest.TestCase):
    english = entries_of((FOLDER / "en.pot").read_text(encoding="utf-8"))

    def test_every_translation_is_whole(self):
        paths = sorted(FOLDER.glob("*.po"))
        self.assertLessEqual({"de", "es", "zh"}, {path.stem for path in paths})
        for path in paths:
            with self.subTest(path.name):
                translation = entries_of(path.read_text(encoding="utf-8"))
                self.assertEqual(list(faults_of(self.english, translation)), [])

    def test_a_faulty_translation_is_found(self):
        english = entries_of('msgctxt "k"\nmsgid "Find {0}."\nmsgstr ""')
        for entry, fault in [('msgid "Find {0}."\nmsgstr ""', "missing"),
                             ('msgid "Find {0}."\nmsgstr "Hallar."', "placeholders"),
                             ('msgid "Give {0}."\nmsgstr "Dar {0}."', "the English has changed"),
                             ('msgid "Find {0}."\nmsgstr "Hallar ${0}."', "maths")]:
            self.assertIn(f"k: {fault}", faults_of(english, entries_of('msgctxt "k"\n' + entry)))


if __name__ == "__main__":
    unittest.main()
