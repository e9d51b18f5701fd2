"""A problem file in the making: its lines, the data in them, and what is known of its structure."""

import random
from dataclasses import dataclass, field
from decimal import Decimal

# The unit of length and of force, each with how many of it the draft's own unit makes.
SYSTEMS = [("m", 1, "kN", 1)] * 5 + [("ft", 1, "kip", 1), ("m", 1, "t", 1), ("cm", 100, "kN", 1),
                                     ("mm", 1000, "N", 1000)]
DIMENSIONS = {(0, 1): "length", (1, 0): "force", (1, -1): "force/length", (1, 1): "moment",
              (1, -2): "stress", (1, -3): "force/length^3"}


def decimal(number):
    return format(Decimal(f"{number:.12g}"), "f")


@dataclass(eq=False)
class Datum:
    """A number of the problem, which a name, a draw or an unknown may replace."""

    number: float
    unit: str
    dimension: str
    is_load: bool = False
    spelling: str = ""

    def text(self, factor=1):
        space = "" if self.unit.startswith("/") else " "
        return f"{decimal(self.number * factor)}{space}{self.unit}"

    def __str__(self):
        return self.spelling or self.text()


@dataclass
class Draft:
    seed: int
    heading: list = field(default_factory=list)
    lines: list = field(default_factory=list)
    finds: list = field(default_factory=list)
    # Scalars with one value each, which a `given` may name.
    scalars: list = field(default_factory=list)
    # Facts of the structure and its loads, such as "hinge" or "sideways".
    traits: set = field(default_factory=set)
    # In the draft's own unit. The span is None where it follows from other dimensions.
    span: float = None
    rise: float = 0
    level: float = 0
    # Places other than distances, such as corners and angles.
    landmarks: list = field(default_factory=list)
    # The sort of each member of a frame: "upright", "level" or "sloping".
    members: list = field(default_factory=list)
    # Of the rib, where it has an outline.
    depth: Datum = None
    # The line that gives a cable's sag, or a funicular arch's rise, at midspan.
    midspan_depth: list = None
    # Words of the error that the problem must get, if it is impossible.
    flaw: str = ""

    def __post_init__(self):
        self.random = random.Random(self.seed)
        self.system = self.choose(SYSTEMS)

    # random() alone gives the same numbers in every version of Python.
    def chance(self, share):
        return self.random.random() < share

    def between(self, low, high):
        return low + int(self.random.random() * (high - low + 1))

    def choose(self, choices):
        return choices[self.between(0, len(choices) - 1)]

    def has(self, *traits):
        return not self.traits.isdisjoint(traits)

    def add(self, *parts):
        self.lines.append(list(parts))

    def measure(self, number, forces, lengths, is_load=False):
        length, per_length, force, per_force = self.system
        unit = {(0, 1): length, (1, 0): force, (1, 1): f"{force}*{length}",
                (1, -1): f"{force}/{length}"}.get((forces, lengths), f"{force}/{length}^{-lengths}")
        return Datum(number * per_force**forces * per_length**lengths, unit,
                     DIMENSIONS[forces, lengths], is_load)

    def length(self, number):
        return self.measure(number, 0, 1)

    def load(self, number, lengths=0):
        return self.measure(number, 1, lengths, is_load=True)

    def data(self):
        return list(dict.fromkeys(part for line in self.lines for part in line
                                  if isinstance(part, Datum)))

    def place(self, fortieths):
        """The parts of a position at so many fortieths of the span, in one of its spellings."""
        if self.span is None or self.chance(0.1):
            return [f"span*{decimal(fortieths)}/40"]
        x = self.span * fortieths / 40
        if self.chance(0.12):
            return [self.length(self.span - x), " from B"]
        if self.has("central crown") and fortieths != 20 and self.chance(0.12):
            return [self.length(abs(x - self.span / 2)),
                    " left of crown" if fortieths < 20 else " right of crown"]
        return [self.length(x), " from A" if self.chance(0.1) else ""]

    def any_place(self):
        """Perhaps a place where something else is: a load, the hinge or a corner."""
        if self.landmarks and self.chance(0.25):
            return [self.choose(self.landmarks)]
        return self.place(self.between(2, 38))

    def clear_place(self, offset):
        """Off the fortieths, where no hinge or corner is, nor anything with another offset."""
        return self.place(self.between(2, 37) + offset)

    def text(self, finds=None, extra=()):
        finds = self.finds if finds is None else finds
        lines = [*self.heading, *(joined(line) for line in self.lines), *extra]
        return "\n".join(lines + ([f"find {', '.join(finds)}"] if finds else [])) + "\n"


def joined(parts):
    return "".join(str(part) for part in parts)
