"""The server's side of the protocol, where no well-behaved client would show it."""

import json
import subprocess
import unittest

from program import ARCH, PROGRAM, ProgramTest

START = {"id": 0, "method": "initialize", "params": {"capabilities": {}}}
WHOLE = {"start": {"line": 0, "character": 0}, "end": {"line": 99, "character": 0}}


class Protocol(ProgramTest):
    def setUp(self):
        super().setUp()
        self.server = subprocess.Popen([PROGRAM, "lsp", "--stdio"], stdin=subprocess.PIPE,
                                       stdout=subprocess.PIPE, stderr=subprocess.PIPE)
        self.addCleanup(self.server.communicate)
        self.addCleanup(self.server.kill)

    def send(self, message):
        body = message if isinstance(message, bytes) else json.dumps(message).encode()
        self.server.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.server.stdin.flush()

    def receive(self):
        length = int(self.server.stdout.readline().split()[1])
        self.server.stdout.readline()
        return json.loads(self.server.stdout.read(length))

    def ask(self, message):
        self.send(message)
        return self.receive()

    def document(self, name):
        return {"uri": (self.folder / name).as_uri()}

    def open(self, name, text):
        opened = {"textDocument": {**self.document(name), "text": text}}
        return self.ask({"method": "textDocument/didOpen", "params": opened})["params"]

    def query(self, method, name):
        parameters = {"textDocument": self.document(name), "range": WHOLE}
        return self.ask({"id": 1, "method": method, "params": parameters})["result"]

    def hints(self, name):
        return [hint["label"] for hint in self.query("textDocument/inlayHint", name)]

    def test_each_find_gets_its_value(self):
        self.ask(START)
        text = ARCH + "find H as N, Q(4 m), diagrams, hinge-force\n"
        self.assertEqual(self.open("a.arch", text.replace("\n", "\r\n"))["diagnostics"], [])
        thrust, shear, hinge = self.hints("a.arch")
        self.assertEqual((thrust, shear), ("= 133333 N", "= 0 kN"))
        self.assertIn("H_C = 133.33 kN, V_C = 50 kN", hinge)
        self.assertIn("<h1", self.query("intrados/solution", "a.arch")["html"])

    def test_places_are_the_editors_where_a_line_separator_ends_a_statement(self):
        self.ask(START)
        # After the mark, the 15 units of the first statement and the separator, `E` is at 17.
        found = self.open("a.arch", "\ufeffalpha 1e-5/degC\u2028E 200\r" + ARCH + "fnid H\n")
        self.assertEqual([each["range"]["start"] for each in found["diagnostics"]],
                         [{"line": 0, "character": 19},
                          {"line": 1 + ARCH.count("\n"), "character": 0}])
        fix = self.query("textDocument/codeAction", "a.arch")[0]
        self.assertEqual(list(fix["edit"]["changes"].values())[0][0]["range"]["start"],
                         {"line": 0, "character": 19})
        self.assertEqual(self.hover("a.arch", 17)["range"]["start"], {"line": 0, "character": 17})

    def hover(self, name, character):
        place = {"textDocument": self.document(name),
                 "position": {"line": 0, "character": character}}
        return self.ask({"id": 1, "method": "textDocument/hover", "params": place})["result"]

    def test_help_is_in_the_format_that_the_client_prefers(self):
        for formats, fenced in ((["plaintext", "markdown"], False), (["markdown"], True)):
            self.ask({**START, "params": {"capabilities": {
                "textDocument": {"hover": {"contentFormat": formats}}}}})
            self.open("a.arch", ARCH)
            contents = self.hover("a.arch", 1)["contents"]
            self.assertEqual((contents["kind"], "`" in contents["value"]), (formats[0], fenced))

    def test_fixes_are_left_out_where_other_actions_are_asked_for(self):
        self.ask(START)
        self.open("a.arch", ARCH + "fnid H\n")
        for only, count in ((["source.organizeImports"], 0), (["refactor", "quickfix"], 1)):
            parameters = {"textDocument": self.document("a.arch"), "range": WHOLE,
                          "context": {"diagnostics": [], "only": only}}
            reply = self.ask({"id": 1, "method": "textDocument/codeAction", "params": parameters})
            self.assertEqual(len(reply["result"]), count)

    def test_a_value_in_symbols_is_a_formula(self):
        self.ask(START)
        self.open("a.arch", "symbol h: length\nsymbol P: force\narch three-hinged parabolic\n"
                            "span 8h\nrise h\nload point P at crown\nfind H\n")
        self.assertEqual(self.hints("a.arch"), ["= 2P"])

    def test_a_shared_find_shows_the_first_few_problems(self):
        self.ask(START)
        problems = "".join(f'problem "{n}"\nrise {n} m\n' for n in (1, 2, 4, 5, 8))
        self.open("a.arch", ARCH + "find H\n" + problems)
        self.assertEqual(self.hints("a.arch"), ["= 400 kN; = 200 kN; = 100 kN; …"])

    def test_unsaved_text_of_a_used_file_hides_the_disk(self):
        self.ask(START)
        self.write("my course/sizes.arch", "let h = 4 m\n")
        self.open("my course/a.arch",
                  'use "sizes.arch"\n' + ARCH.replace("3 m", "h") + "find H\n")
        self.assertEqual(self.hints("my course/a.arch"), ["= 100 kN"])
        published = [self.open("my course/sizes.arch", "let h = 2 m\n"), self.receive()["params"]]
        self.assertEqual([each["diagnostics"] for each in published], [[], []])
        self.assertEqual(self.hints("my course/a.arch"), ["= 200 kN"])

    def test_a_file_with_an_error_has_no_solution(self):
        self.ask(START)
        (fault,) = self.open("a.arch", ARCH.replace("16 m", "16"))["diagnostics"]
        self.assertEqual(fault["range"]["start"], {"line": 1, "character": 5})
        self.assertIn("help: write `16 m`", fault["message"])
        self.assertIsNone(self.query("intrados/solution", "a.arch"))

    def test_a_bad_message_is_refused_and_the_server_lives_on(self):
        hover = {"id": 1, "method": "textDocument/hover"}
        self.assertEqual(self.ask(hover)["error"]["code"], -32002)
        self.ask(START)
        unopened = {"textDocument": self.document("b.arch"), "position": WHOLE["end"]}
        for message, code in [(b"{", -32700), (b"\xff", -32700), (hover, -32602),
                              (b"[" * 100000 + b"]" * 100000, -32600),
                              ({**hover, "params": unopened}, -32602),
                              ({"id": 1, "method": "textDocument/rename"}, -32601)]:
            self.assertEqual(self.ask(message)["error"]["code"], code)
        self.assertIsNone(self.ask({"id": 2, "method": "shutdown"})["result"])
        self.send({"method": "exit"})
        self.assertEqual(self.server.wait(60), 0)

    def test_text_that_is_no_message_ends_it_with_a_reason(self):
        done = self.intrados("lsp", input="hello\r\n\r\n", status=2)
        self.assertIn("for an editor to start", done.stderr)


unittest.main()
