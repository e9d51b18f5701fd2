"""The words of the language, read from their tables."""

import re
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
ROLES = "Statement|Keyword|Request|Connective|Letter|Result"
TABLES = {"lang/syntax/words_table.cpp": "", "solver/model/requests.def": "",
          "solver/model/results.def": "Result"}

# Each word's role and spellings, by its name in syntax::Word.
WORDS = {prefix + word: (role, "".join(re.findall(r'"([^"]*)"', spellings)).split("|"))
         for path, prefix in TABLES.items()
         for word, role, spellings in re.findall(
             rf'(?m)^(?: +\{{|[A-Z]+\()(\w+),[^\n}}]*? ({ROLES}),((?:\s*"[^"]*")+)',
             (ROOT / path).read_text(encoding="utf-8"))}
