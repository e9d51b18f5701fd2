"""Draws what acts on a structure: fixed and moving loads, temperature and settlement."""

from draft import Datum

FORMULAS = [" * x/span", " * (1 + x/span)", " * (1 - (x/span)^2)", " * sin(pi*x/span)",
            " * exp(-x/span)", " * cosh(2*x/span - 1)", " * max(0, 1 - 1.5*x/span)",
            " * min(1, 3*x/span)", " * abs(1 - 2*x/span)", " * sqrt(1 + x/span)"]


def force(draft):
    return draft.load(draft.between(1, 24) * 5)


def intensity(draft):
    return draft.load(draft.between(2, 30), -1)


def stretch(draft, members=("level", "sloping")):
    """A range. Any member that it names is of one of these sorts."""
    numbers = [number for number, sort in enumerate(draft.members, 1) if sort in members]
    if numbers and (draft.chance(0.4) or "level" not in members):
        return [f" on segment {draft.choose(numbers)}"]
    if draft.chance(0.05):
        return [draft.choose([" from A to B", " from B to A", " from 0 to span/2"])]
    if draft.chance(0.35):
        start = draft.between(2, 24)
        return [" from ", *draft.place(start), " to ",
                *draft.place(start + draft.between(6, 14))]
    return [draft.choose(["", "", " on whole span", " on left half", " on right half"])]


def downward_load(draft):
    way = draft.between(0, 9)
    if way < 4:
        draft.add("load point ", force(draft), " at ", *draft.any_place(),
                  draft.choose(["", "", " down"]))
    elif way < 7:
        draft.add("load uniform ", intensity(draft), *stretch(draft))
    elif way < 8:
        draft.add("load linear ", draft.choose(["0", intensity(draft)]), " to ", intensity(draft),
                  *stretch(draft))
    else:
        draft.add("load distributed w = ", intensity(draft), draft.choose(FORMULAS),
                  *stretch(draft))


def sideways_load(draft):
    way = draft.between(0, 5)
    if way < 2:
        draft.add("load point ", force(draft), " at ", *draft.any_place(),
                  *draft.choose([[" left"], [" right"],
                                 [" inclined ", Datum(draft.choose([20, 30]), "deg", "angle")]]))
    elif way < 3:
        draft.add("load point ", force(draft), " normal at ", *draft.clear_place(0.3))
    elif way < 4:
        draft.add("load radial ", intensity(draft), *stretch(draft))
    else:
        size = draft.choose([["uniform "], ["linear 0 to "]])
        draft.add("load ", *size, intensity(draft), draft.choose([" left", " right"]),
                  *stretch(draft, ("upright", "sloping")))
    draft.traits.add("sideways")


def other_load(draft):
    way = draft.between(0, 5)
    turn = draft.choose([" clockwise", " counterclockwise"])
    if way < 2 and "hinge" in draft.landmarks and draft.chance(0.4):
        draft.add("load couple ", draft.load(40, 1), turn, " at hinge",
                  draft.choose([" on left part", " on right part"]))
    elif way < 2:
        draft.add("load couple ", draft.load(70, 1), turn, " at ", *draft.clear_place(0.3))
    elif way < 3:
        draft.add("load point ", force(draft), " at (", draft.length(3), ", ", draft.length(1),
                  ") bracket from ", *draft.clear_place(0.3))
    elif way < 4:
        draft.add("load uniform ", intensity(draft), " along axis",
                  *stretch(draft, ("upright", "level", "sloping")))
    elif way < 5:
        fill(draft)
    else:
        draft.add("load point ", force(draft), " up at ", *draft.any_place())


def fill(draft):
    draft.add("load distributed w = ", intensity(draft), " + ",
              draft.load(draft.between(2, 18), -2), " * (rise - y)")


def shaping_loads(draft):
    """Downward loads leave a cable taut, and give a funicular arch its thrust."""
    if draft.midspan_depth and not draft.has("cable") and draft.chance(0.08):
        draft.add("load radial ", intensity(draft))
        draft.traits.add("sideways")
        draft.midspan_depth = None
        return
    if not draft.has("three points", "deck") and draft.chance(0.25):
        if draft.has("cable") or draft.chance(0.5):
            draft.add("load uniform ", intensity(draft), " along axis")
        else:
            fill(draft)
        return
    for _ in range(draft.between(1, 3)):
        downward_load(draft)


def add_moving_load(draft):
    way = draft.between(0, 3)
    if way == 0:
        draft.add("moving point ", force(draft))
    elif way == 1:
        draft.add("moving train ", force(draft), ", ", force(draft),
                  *draft.choose([[], [", ", force(draft)]]), " spacing ", draft.length(3))
    else:
        draft.add("moving uniform ", intensity(draft),
                  *([" length ", draft.length(5)] if way == 2 else []))
    draft.traits.add("moving")


def add_strains(draft):
    if draft.chance(0.15):
        draft.add("alpha ", Datum(12e-6, "/degC", "1/temperature"))
        draft.add("temperature ", draft.choose(["rise ", "fall "]),
                  Datum(draft.between(2, 6) * 5, draft.choose(["degC", "degF", "K"]),
                        "temperature"))
        draft.traits |= {"heated", "strained", "needs stiffness"}
    if draft.chance(0.12):
        moves = [[Datum(draft.choose([6, 10, 25]), "mm", "length"), f" {way}"]
                 for way in ("down", "up", "left", "right")]
        turns = [[Datum(0.001, "rad", "angle"), f" {way}clockwise"] for way in ("", "counter")]
        draft.add(f"settle {draft.choose('ABB')} ",
                  *draft.choose(moves + ([] if draft.has("cable") else turns)))
        draft.traits |= {"strained", "needs stiffness"}


def draw_actions(draft):
    if draft.has("follows loads"):
        shaping_loads(draft)
    elif draft.has("girder"):
        for _ in range(draft.between(1, 2)):
            downward_load(draft)
    else:
        count = draft.choose([0] + [1, 1, 1, 2, 2, 3, 3, 7] * 3)
        draft.traits |= set() if count else {"unloaded"}
        for _ in range(count):
            draft.choose([downward_load] * 5 + [sideways_load, other_load])(draft)
    if (draft.has("girder") or not draft.has("cable")) and draft.chance(0.15):
        add_moving_load(draft)
    if not draft.has("two-hinged girder"):
        add_strains(draft)
