"""The man page and each shell's completion offer exactly what --help does."""

import os
import re
import subprocess
import sys
import unittest
from pathlib import Path

from skipping import main, needs

PROGRAM = Path(sys.argv.pop(1)).resolve()
PACKAGING = Path(__file__).resolve().parents[2] / "lang" / "cli" / "packaging"
os.environ["PATH"] = f"{PROGRAM.parent}{os.pathsep}{os.environ['PATH']}"


def output(*arguments):
    return subprocess.run(arguments, stdout=subprocess.PIPE, text=True, check=True).stdout


def long_options(text):
    return set(re.findall(r"--[a-z][a-z-]*", text))


def read_help(*command):
    """Its long options, and the values that it lists, by the word that stands before them."""
    rows = output(PROGRAM, *command, "--help").split("Usage:")[1]
    options = long_options(" ".join(re.findall(r"^  (-\S+(?: \S+)*)  ", rows, re.MULTILINE)))
    lists = re.findall(r"^  (--\S+)?.*\n +One of: (.*)", rows, re.MULTILINE)
    return options, {option: set(values.split(", ")) for option, values in lists}


COMMANDS = re.findall(
    r"^  (\w+)", output(PROGRAM, "--help").split("Commands:")[1].split("\n\n")[0], re.MULTILINE
)
HELP = {command: read_help(command) for command in COMMANDS}


def bash_offers(*words):
    script = """source "$1"; COMP_WORDS=(intrados "${@:2}"); COMP_CWORD=$(($# - 1))
                _intrados; echo "${COMPREPLY[@]}" """
    return set(output("bash", "-c", script, "-", PACKAGING / "intrados.bash", *words).split())


def fish_offers(*words):
    line = " ".join(["intrados", *words])
    script = "source $argv[1]; complete -C $argv[2]"
    offers = output("fish", "--no-config", "-c", script, PACKAGING / "intrados.fish", line)
    return {offer.split("\t")[0] for offer in offers.splitlines()}


def zsh_offers(*words):
    # zsh completes only at a prompt, so this reads what the script hands to _arguments.
    script = """_arguments() { print -rl -- "$@" }
                words=(intrados "${@:2}"); CURRENT=$#; () { source $1 } $1"""
    specs = output("zsh", "-f", "-c", script, "-", PACKAGING / "intrados.zsh", *words)
    if words[-1] == "--":
        return long_options(specs)
    if len(words) == 1:
        return set(re.findall(r"(\w+)\\:", specs))
    option = words[-2] if words[-2].startswith("--") else ""
    return set(re.search(rf"^{option}(\[.*\])?:\w+:\(([^)]*)\)", specs, re.MULTILINE)[2].split())


class InStepWithHelp(unittest.TestCase):
    def check_shell(self, offers):
        self.assertEqual(offers("") - read_help()[0], set(COMMANDS))
        self.assertEqual(offers("--"), read_help()[0])
        for command, (options, lists) in HELP.items():
            self.assertEqual(offers(command, "--"), options, command)
            for option, values in lists.items():
                self.assertEqual(offers(command, *option.split(), ""), values, command)
        examples = {line.split()[0] for line in output(PROGRAM, "examples").splitlines()}
        self.assertEqual(offers("examples", ""), examples)

    def test_the_help_was_understood(self):
        self.assertIn("--watch", HELP["solve"][0])
        self.assertIn("moodle", HELP["homework"][1]["--format"])

    def test_bash(self):
        self.check_shell(bash_offers)

    @needs("fish")
    def test_fish(self):
        self.check_shell(fish_offers)

    @needs("zsh")
    def test_zsh(self):
        self.check_shell(zsh_offers)

    def test_man_page(self):
        page = (PACKAGING / "intrados.1.in").read_text().replace("\\-", "-")
        sections = dict(re.findall(r"^\.SS (\w+)(.*?)(?=^\.S[SH])", page, re.MULTILINE | re.DOTALL))
        self.assertEqual(list(sections), COMMANDS)
        for command, (options, lists) in HELP.items():
            self.assertEqual(long_options(sections[command]) | {"--help"}, options, command)
            words = set(re.findall(r"[\w-]+", sections[command]))
            self.assertLessEqual(set().union(*lists.values()), words, command)


main()
