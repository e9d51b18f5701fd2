"""Runs the program on a text, and reads what it says."""

import json
import os
import re
import subprocess
from dataclasses import dataclass

PROGRAM = os.path.abspath(os.environ["INTRADOS"])
REFUSED = 2
# Every text that has been run.
TRIED = []


class Fault(Exception):
    """What the program did wrong, with the text that shows it."""

    def __init__(self, what, text, said=""):
        super().__init__(f"{what}\n{text}{said[:1500]}")
        self.what = what


@dataclass
class Run:
    text: str
    output: str
    said: str
    refused: bool

    def errors(self):
        """But for the line that introduces the errors of a draw."""
        return re.findall(r"error: (?!no draw was found)(.*)", self.said)

    def results(self):
        return [problem["results"] for problem in json.loads(self.output)["problems"]]


def run(text, *options, command="solve"):
    """Raises a Fault for anything but a report or a refusal."""
    TRIED.append(text)
    try:
        done = subprocess.run([PROGRAM, command, "-", *options], input=text.encode(), check=False,
                              capture_output=True, timeout=900)
    except subprocess.TimeoutExpired:
        raise Fault("no end", text) from None
    output, said = (stream.decode(errors="replace") for stream in (done.stdout, done.stderr))
    if done.returncode not in (0, REFUSED) or "Sanitizer" in said or "runtime error" in said:
        raise Fault("failed check" if done.returncode == 3 else "crash", text, said + output)
    if "docx" not in options and re.search(r"\b(nan|inf)\b", output + said):
        raise Fault("not a number", text, said)
    return Run(text, output, said, done.returncode == REFUSED)


def answers(text):
    """The results of a problem; None if it is refused."""
    done = run(text, "--format", "json", "--answers-only")
    return None if done.refused else done.results()[0]
