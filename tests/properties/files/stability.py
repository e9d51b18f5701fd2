"""Whether a set of supports can stand, by the rank of its equations of equilibrium."""

import math
from dataclasses import dataclass

HELD = {"pin": {"sideways", "vertical"}, "fixed": {"sideways", "vertical", "turning"},
        "free": set(), "guide vertical": {"sideways", "turning"},
        "guide horizontal": {"vertical", "turning"}}


class End:
    def __init__(self, kind, name):
        self.held = set(HELD["fixed" if kind in ("fixed", "one-hinged") else "pin"])
        if kind == "cantilever":
            self.held = set(HELD["fixed" if name == "A" else "free"])
        self.inward = 1 if name == "A" else -1
        self.lean = 0

    def become(self, kind, lean=0):
        self.held = self.held & {"turning"} | {"vertical"} if kind == "roller" else set(HELD[kind])
        self.lean = math.radians(lean)

    def hold(self, way):
        self.held.add(way)

    def reactions(self):
        """Each as its two components and its couple."""
        leaning = (self.inward * math.sin(self.lean), math.cos(self.lean), 0)
        return [{"sideways": (1, 0, 0), "vertical": leaning, "turning": (0, 0, 1)}[way]
                for way in sorted(self.held)]


def rank(rows):
    count = 0
    while rows and rows[0]:
        pivot = max(rows, key=lambda row: abs(row[0]))
        if abs(pivot[0]) > 1e-9:
            count += 1
            rows = [[entry - row[0] / pivot[0] * other for entry, other in zip(row, pivot)]
                    for row in rows if row is not pivot]
        rows = [row[1:] for row in rows]
    return count


@dataclass
class Layout:
    span: float
    level: float
    ends: dict
    hinge: tuple = None
    # The height of a tie, which passes below any hinge.
    tie: float = None

    def columns(self):
        """What each restraint adds to the sums for the whole, and to the hinge's moment in AC."""
        for name, (x, y) in (("A", (0, 0)), ("B", (self.span, self.level))):
            for right, up, couple in self.ends[name].reactions():
                whole = [right, up, couple + x * up - y * right]
                if self.hinge:
                    about = couple + (x - self.hinge[0]) * up - (y - self.hinge[1]) * right
                    whole.append(about if name == "A" else 0)
                yield whole
        if self.tie is not None:
            yield [0, 0, 0, self.hinge[1] - self.tie] if self.hinge else [0, 0, 0]

    def equations(self):
        return 4 if self.hinge else 3

    def is_stable(self):
        return rank(list(self.columns())) == self.equations()

    def traits(self):
        if len(list(self.columns())) > self.equations():
            yield "redundant"
        if all({"sideways", "vertical"} <= end.held for end in self.ends.values()):
            yield "spanned"
        if all(end.held == HELD["pin"] for end in self.ends.values()):
            yield "pins"
