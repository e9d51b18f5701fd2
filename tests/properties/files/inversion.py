"""Turns a problem about: one or two data become unknowns, and results become what is given."""

import re
from contextlib import contextmanager
from dataclasses import dataclass

from draft import decimal
from running import answers

NUDGE = 1.04
NAMES = [["u", "z"], ["f", "q"], ["a", "b"]]


@contextmanager
def spelled(spellings):
    """Each datum is written in another way for a while."""
    before = {datum: datum.spelling for datum in spellings}
    for datum, spelling in spellings.items():
        datum.spelling = spelling
    try:
        yield
    finally:
        for datum, spelling in before.items():
            datum.spelling = spelling


def pin_draws(draft):
    """A draw that is refused is drawn again, so two problems that are to be compared get one."""
    draft.heading = [re.sub(r"= (?:one of|random) (\S+ [^ ,]+).*", r"= one of \1", line)
                     for line in draft.heading]


def results_with(draft, factors, finds):
    """The value, the unit and the SI value of each scalar, with some data scaled; or None."""
    with spelled({datum: datum.text(factor) for datum, factor in factors.items()}):
        results = answers(draft.text(finds))
    if results is None or len(results) != len(finds):
        return None
    return [(result["value"], result["unit"], result["si"]) for result in results]


@dataclass
class Inverse:
    draft: object
    data: list
    names: list
    scalars: list
    is_bounded: bool

    def text(self, values, finds):
        """The problem in which the scalars are given these values."""
        pairs = list(zip(self.data, self.names))
        extra = [f"given {scalar} = {decimal(value)} * 1 {unit}".removesuffix(" * 1 ")
                 for scalar, (value, unit, _) in zip(self.scalars, values)]
        if self.is_bounded:
            extra += [f"assume {datum.text(0.9)} < {name} < {datum.text(1.15)}"
                      for datum, name in pairs]
        with spelled(dict(pairs)):
            text = self.draft.text(finds, extra)
        title = re.match(r"(problem .*\n)?", text).group()
        declared = "".join(f"unknown {name}: {datum.dimension}\n" for datum, name in pairs)
        return title + declared + text.removeprefix(title)

    def asked(self):
        return [f"{name} as {'1' if datum.unit.startswith('/') else ''}{datum.unit}"
                for datum, name in zip(self.data, self.names)]


def change(before, after):
    """In proportion; a result that is all but zero does not change."""
    return (after[0] - before[0]) / abs(before[0]) if abs(before[0]) > 1e-7 else 0


def inverted(draft):
    """An Inverse, the true values of its scalars and those with the first datum nudged; or None."""
    pin_draws(draft)
    free = [datum for datum in draft.data() if not datum.spelling and datum.number > 0]
    if not free:
        return None
    data = list(dict.fromkeys(draft.choose(free) for _ in range(2 if draft.chance(0.15) else 1)))
    base = results_with(draft, {}, draft.scalars)
    nudged = [base and results_with(draft, {datum: NUDGE}, draft.scalars) for datum in data]
    if not all(nudged):
        return None
    rates = [[change(base[row], column[row]) for column in nudged] for row in range(len(base))]
    rows = range(len(rates))
    if len(data) == 1:
        fitting = [[row] for row in rows if abs(rates[row][0]) > 1e-3]
    else:
        fitting = [[one, two] for one in rows for two in rows[:one] if
                   abs(rates[one][0] * rates[two][1] - rates[one][1] * rates[two][0]) > 2e-4]
    if not fitting:
        return None
    chosen = draft.choose(fitting)
    inverse = Inverse(draft, data, draft.choose(NAMES)[:len(data)],
                      [draft.scalars[row] for row in chosen], draft.chance(0.5))
    return inverse, [base[row] for row in chosen], [nudged[0][row] for row in chosen]
