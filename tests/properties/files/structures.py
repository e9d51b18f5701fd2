"""Draws the structure of a problem: its shape, supports, members and section."""

import math

from draft import Datum
from stability import End, Layout

KINDS = ["three-hinged"] * 5 + ["two-hinged"] * 3 + ["fixed"] * 2 + ["one-hinged", "cantilever"]


def point(x, y):
    return ["(", x, ", ", y, ")"]


def span_and_depth(draft, word):
    draft.add("span ", draft.length(draft.span))
    draft.add(f"{word} ", draft.length(draft.rise))
    draft.traits.add("central crown")


def two_levels(draft, word):
    """The crown, or a cable's lowest point, between supports at different levels."""
    step = draft.rise * draft.choose([0.25, 0.4, -0.2])
    draft.add("span ", draft.length(draft.span))
    if draft.chance(0.6):
        draft.add(f"{word} ", draft.length(draft.rise), " from A")
        draft.add(f"{word} ", draft.length(draft.rise - step), " from B")
    else:
        draft.add(f"{word} ", draft.length(draft.rise))
        draft.add("level B ", draft.length(abs(step)),
                  " above A" if (step > 0) == (word == "rise") else " below A")
    draft.level = step if word == "rise" else -step


def three_points(draft, sign=""):
    draft.level = draft.rise * draft.choose([0, 0.25])
    end = [sign, draft.length(draft.level)] if draft.level else ["0"]
    draft.add("through (0, 0), (", draft.length(draft.span * draft.choose([0.45, 0.5, 0.6])),
              f", {sign}", draft.length(draft.rise), "), (", draft.length(draft.span), ", ", *end,
              ")")


def parabolic(draft):
    way = draft.between(0, 9)
    if way < 6:
        span_and_depth(draft, "rise")
    elif way < 8:
        two_levels(draft, "rise")
    elif way < 9:
        three_points(draft)
    else:
        draft.level = round(draft.rise * 5 / 9, 1)
        draft.add("span ", draft.length(draft.span))
        draft.add("level B ", draft.length(draft.level), " above A")
        draft.add("crown at ", draft.length(draft.span * 0.6))


def circular(draft):
    way = draft.between(0, 9)
    if way < 4:
        span_and_depth(draft, "rise")
        draft.landmarks.append("75 deg")
    elif way < 6:
        two_levels(draft, "rise")
    elif way < 7:
        three_points(draft)
    else:
        half = draft.choose([40, 45, 60, 75])
        radius = round(draft.span / 2 / math.sin(math.radians(half)))
        draft.add("radius ", draft.length(radius))
        if way < 8:
            draft.add("span ", draft.length(draft.span * 0.9))
            draft.span *= 0.9
            draft.rise = radius - math.sqrt(radius**2 - draft.span**2 / 4)
        else:
            draft.add("angle ", Datum(2 * half, "deg", "angle"))
            draft.span, draft.rise = None, radius * (1 - math.cos(math.radians(half)))
        draft.landmarks.append("100 deg")
        draft.traits.add("central crown")


def semicircular(draft):
    draft.rise = draft.span / 2
    word, size = draft.choose([("span", draft.span), ("radius", draft.rise)])
    draft.add(f"{word} ", draft.length(size))
    draft.landmarks += ["30 deg", "135 deg"]
    draft.traits.add("central crown")


def polygonal(draft):
    span, eaves = draft.length(draft.span), draft.length(draft.rise)
    way = draft.between(0, 2)
    if way == 0:
        corners = [("0", eaves), (span, eaves), (span, "0")]
        draft.members = ["upright", "level", "upright"]
    elif way == 1:
        corners = [("0", eaves), (draft.length(draft.span / 2), draft.length(draft.rise + 2)),
                   (span, eaves), (span, "0")]
        draft.members = ["upright", "sloping", "sloping", "upright"]
    else:
        corners = [(draft.length(draft.span / 4), draft.length(draft.rise * 0.8)),
                   (draft.length(draft.span * 0.6), eaves), (span, "0")]
        draft.members = ["sloping"] * 3
    draft.add("through (0, 0)", *(part for x, y in corners for part in [", ", *point(x, y)]))
    draft.landmarks.append("D")
    if way < 2:
        draft.landmarks.append(f"(0, {draft.length(draft.rise / 2)})")


def compound(draft):
    span, top = draft.length(draft.span), draft.length(draft.rise)
    if draft.chance(0.5):
        draft.add("segment line to ", *point("0", top))
        draft.add("segment arc to ", *point(span, top), " radius ",
                  draft.length(draft.span * draft.choose([0.625, 1])))
        draft.add("segment line to ", *point(span, "0"))
        draft.members = ["upright", "sloping", "upright"]
    else:
        draft.add("segment parabola to ", *point(draft.length(draft.span * 0.4), top),
                  " vertex at end")
        draft.add("segment parabola to ", *point(span, "0"), " vertex at start")
        draft.members = ["sloping"] * 2


def curved(draft):
    draft.add("span ", draft.length(draft.span))
    draft.add("axis y = ", draft.length(draft.rise), draft.choose([
        " * sin(pi*x/span)", " * 2.6*(x/span - (x/span)^3)", " * (1 - (2*x/span - 1)^4)",
        " * (cosh(1) - cosh(2*x/span - 1))/(cosh(1) - 1)"]))


def funicular(draft):
    draft.traits.add("follows loads")
    hanging_dimensions(draft, "rise")


def hanging_dimensions(draft, word):
    way = draft.between(0, 9)
    if way < 6:
        span_and_depth(draft, word)
        draft.traits.discard("central crown")
        draft.midspan_depth = draft.lines[-1]
    elif way < 9:
        two_levels(draft, word)
    else:
        three_points(draft, "-" if word == "sag" else "")
        draft.traits.add("three points")


SHAPES = [parabolic] * 5 + [circular] * 3 + [semicircular, polygonal, polygonal, compound, curved,
                                             funicular, funicular,
                                             lambda draft: span_and_depth(draft, "rise")]


def spring(draft, end, name):
    way = draft.choose(["", " horizontal", " vertical", " rotational"])
    stiffness = draft.measure(draft.choose([2000, 5000, 30000]), 1, 1 if "rot" in way else -1)
    draft.add(f"support {name} spring ", stiffness, way)
    end.hold({" vertical": "vertical", " rotational": "turning"}.get(way, "sideways"))
    draft.traits |= {"needs stiffness", "spring"}


def change_support(draft, layout, name):
    end = layout.ends[name]
    if draft.chance(0.35):
        spring(draft, end, name)
    elif draft.chance(0.2):
        lean = draft.choose([17, 23, 31])
        draft.add(f"support {name} roller inclined ", Datum(lean, "deg", "angle"))
        end.become("roller", lean)
    else:
        kind = draft.choose(["pin", "fixed", "free", "roller", "guide vertical",
                             "guide horizontal"])
        draft.add(f"support {name} {kind}")
        end.become(kind)
    draft.traits.add(f"changed {name}")


def add_tie(draft, layout):
    stiff = draft.chance(0.5)
    line = ["tie"]
    layout.tie = max(draft.level, 0)
    # A tie between two points of a straight member would lie in it.
    if not draft.has("polygonal") and draft.chance(0.2):
        line += [" from ", *draft.place(draft.between(2, 6)), " to ",
                 *draft.place(draft.between(33, 38))]
        draft.traits.add("raised tie")
    elif draft.chance(0.3):
        line += [" height ", draft.length(round(layout.tie + draft.rise * 0.15, 2))]
        draft.traits.add("raised tie")
    if draft.has("raised tie"):
        layout.tie += draft.rise * 0.15
    draft.add(*line, *([" EA ", draft.measure(4e5, 1, 0)] if stiff else []))
    draft.traits |= {"tie", "needs stiffness"} if stiff else {"tie"}
    if "sideways" in layout.ends["A"].held:
        layout.ends["B"].become("roller")


def add_section(draft):
    """Enough for whatever is asked later: E, I and an area, or else none of them."""
    if not draft.has("needs stiffness") and draft.chance(0.45):
        return
    draft.traits.add("stiffness")
    if draft.chance(0.15):
        draft.heading.append("use materials")
        draft.add("E E_steel")
    else:
        draft.add("E ", Datum(draft.choose([30, 200]), "GPa", "stress"))
    depth = Datum(draft.choose([0.5, 0.8, 1.2]), "m", "length")
    if draft.chance(0.35):
        outline = draft.choose([["rectangle ", Datum(400, "mm", "length"), " by ", depth],
                                ["circle ", depth],
                                ["tube ", depth, " by ", Datum(20, "mm", "length")]])
        masonry = outline[0] == "rectangle " and draft.chance(0.3)
        draft.add("rib ", *outline, " no-tension" if masonry else "")
        draft.traits |= {"outline", "masonry"} if masonry else {"outline"}
        draft.depth = depth
        return
    laws = ["", " constant", " * (1 + x/span)", " * max(1, 2 - 4*x/span)", " * cosh(x/span)"]
    law = draft.choose(laws[:2] * 3 + laws + ([] if draft.members else [" secant"] * 3))
    draft.add("I ", draft.choose([Datum(0.006, "m^4", "length^4"),
                                  Datum(8e5, "cm^4", "length^4")]), law)
    if draft.members and draft.chance(0.3):
        draft.add("I ", Datum(0.01, "m^4", "length^4"),
                  f" on segment {draft.between(1, len(draft.members))}")
    draft.add("area ", Datum(0.1, "m^2", "area"),
              "" if draft.members else draft.choose(["", "", " secant", " constant"]))
    if draft.chance(0.3) and "*" not in law and not draft.members:
        draft.add("depth ", depth)
        draft.traits.add("outline")


def add_members(draft, kind):
    if draft.chance(0.12):
        if draft.chance(0.6):
            draft.add(f"deck panels {draft.choose([3, 4, 5, 8])}")
        else:
            draft.add("deck at ", *draft.place(9), ", ", *draft.place(17), ", ", *draft.place(30))
        draft.traits.add("deck")
    if draft.chance(0.12):
        draft.traits.add("needs stiffness")
        classroom = kind == "two-hinged" and not draft.has("changed A", "changed B", "raised tie")
        draft.add("include rib-shortening",
                  " approximate" if classroom and draft.chance(0.5) else "")
    if draft.chance(0.08):
        draft.add(f"integrate by {draft.choose(['simpson', 'segments'])} {draft.choose([6, 8])}")


def draw_arch(draft):
    kind = draft.choose(KINDS)
    shape = draft.choose(SHAPES)
    name = "elliptical" if shape is SHAPES[-1] else shape.__name__
    draft.span = draft.choose([12, 16, 20, 24, 30, 40])
    draft.rise = draft.span * draft.choose([0.15, 0.2, 0.25])
    draft.add(f"arch {kind} {name}")
    draft.traits |= {kind, name}
    shape(draft)
    if not draft.has("follows loads"):
        draft.landmarks += ["A", "B", "crown"]
    layout = Layout(draft.span or 20, draft.level, {end: End(kind, end) for end in "AB"})
    if kind == "one-hinged" and draft.chance(0.1):
        end = draft.choose("AB")
        draft.add(f"hinge at {end}")
        layout.ends[end].become("pin")
        draft.traits |= set(layout.traits())
        return
    if kind in ("three-hinged", "one-hinged"):
        draft.traits.add("hinge")
        layout.hinge = (layout.span * 0.47, draft.rise)
        if draft.chance(0.2):
            draft.add("hinge at ", *draft.place(draft.between(14, 26)))
        if not draft.has("follows loads"):
            draft.landmarks.append("hinge")
    for name, share in (("A", 0.1), ("B", 0.2)):
        if draft.chance(share):
            change_support(draft, layout, name)
    if kind != "cantilever" and not draft.has("changed B", "follows loads") and draft.chance(0.15):
        add_tie(draft, layout)
    if not layout.is_stable():
        draft.flaw = "mechanism"
    draft.traits |= set(layout.traits())
    add_members(draft, kind)


def draw_cable(draft):
    draft.span = draft.choose([40, 60, 80, 120])
    draft.rise = draft.span * draft.choose([0.05, 0.1, 0.125])
    draft.add("cable")
    draft.traits.add("cable")
    if draft.chance(0.4):
        kind = draft.choose(["three-hinged", "three-hinged", "two-hinged"])
        draft.add(f"girder {kind}")
        draft.traits |= {"girder", f"{kind} girder"}
        if draft.chance(0.35):
            draft.add(f"hangers {draft.choose([3, 4, 7, 9])}")
            draft.traits.add("hangers")
    else:
        draft.traits.add("follows loads")
    hanging_dimensions(draft, "sag")
    if draft.has("three-hinged girder") and not draft.has("hangers") and draft.chance(0.15):
        draft.add("hinge at ", *draft.place(draft.between(15, 25)))
    if draft.chance(0.35):
        draft.add("backstay ", Datum(draft.choose([30, 40, 45]), "deg", "angle"),
                  draft.choose([" pulley", " saddle"]))
        draft.add("tower ", draft.length(draft.rise + 8))
        draft.traits.add("towers")
    if draft.chance(0.25):
        draft.add("E ", Datum(160, "GPa", "stress"))
        draft.add("area ", Datum(20, "cm^2", "area"))
        draft.traits.add("stiffness")
