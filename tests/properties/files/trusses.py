"""Random trussed arches: spandrel-braced, with two hinges or three, tied, or crossed."""

from dataclasses import dataclass, field

from draft import Datum, Draft

LETTERS = "CDEFGHIJKLMNPQRSTUVWXYZ"


@dataclass
class Truss:
    """What a draft states, in its own units, for a model that does not read the file."""

    joints: dict = field(default_factory=dict)
    # Each is its two joints, with its area as a multiple of the usual one.
    bars: dict = field(default_factory=dict)
    # Each is a joint, with the force to the right and upward.
    loads: list = field(default_factory=list)
    deck: list = field(default_factory=list)
    support_b: str = "pin"
    is_redundant: bool = False


def lay_out(draft, panels):
    span, rise = draft.choose([4, 5, 6]) * panels, draft.choose([3, 4, 6, 7.5])
    level = draft.choose([0, 0, 0, -1, 1.5])
    top = rise + max(level, 0) + draft.choose([1, 2, 2.5])
    is_hinged = draft.chance(0.65)
    numbered = 2 * panels > len(LETTERS) or draft.chance(0.2)
    spare = iter(LETTERS)
    lower = ["A", *(f"L{i}" if numbered else next(spare) for i in range(1, panels)), "B"]
    upper = [None if is_hinged and 2 * i == panels else f"U{i}" if numbered else next(spare)
             for i in range(panels + 1)]
    truss = Truss(is_redundant=not is_hinged)
    for i, (low, high) in enumerate(zip(lower, upper)):
        share = i / panels
        truss.joints[low] = (span * share,
                             round(4 * rise * share * (1 - share) + level * share, 2))
        if high:
            truss.joints[high] = (span * share, top)
            truss.bars[low, high] = 1
    for i in range(panels):
        truss.bars[lower[i], lower[i + 1]] = 1
        diagonals = [bar for bar in [(upper[i], lower[i + 1]), (lower[i], upper[i + 1])]
                     if all(bar)]
        if len(diagonals) == 2:
            truss.bars[upper[i], upper[i + 1]] = 1
        is_crossed = len(diagonals) == 2 and draft.chance(0.06)
        truss.is_redundant |= is_crossed
        truss.bars.update(dict.fromkeys(diagonals if is_crossed else [draft.choose(diagonals)], 1))
    truss.deck = [high or low for low, high in zip(lower, upper)]
    if draft.chance(0.25):
        truss.bars["A", "B"] = 1
        truss.support_b = "roller"
    draft.span, draft.level = span, level
    return truss


def state(draft, truss):
    draft.add("arch trussed")
    for name, (x, y) in truss.joints.items():
        draft.add(f"joint {name} at ({draft.length(x)}, {draft.length(y)})")
    for start, end in truss.bars:
        draft.add(f"bars {start} to {end}")
    if truss.support_b == "roller":
        draft.add("support B roller")


def add_loads(draft, truss):
    for _ in range(draft.between(1, 4)):
        joint, size = draft.choose(list(truss.joints)), draft.between(2, 18) * 5
        is_sideways = draft.chance(0.2)
        draft.add("load point ", draft.load(size), " right" * is_sideways, f" at {joint}")
        truss.loads.append((joint, size * is_sideways, -size * (not is_sideways)))
        draft.traits |= {"sideways"} if is_sideways else set()


def draw_truss(draft, panels=None):
    """The structure under point loads."""
    truss = lay_out(draft, panels or draft.choose([2, 4, 4, 6, 8]))
    state(draft, truss)
    add_loads(draft, truss)
    draft.traits.add("truss")
    return truss


def add_stiffness(draft, truss):
    draft.add("E 200 GPa")
    draft.add("area 20 cm^2")
    if draft.chance(0.4):
        start, end = bar = draft.choose(list(truss.bars))
        draft.add(f"area 50 cm^2 on bar {start} to {end}")
        truss.bars[bar] = 2.5


def any_force(draft, truss):
    return "force({}, {})".format(*draft.choose(list(truss.bars)))


def add_strains(draft, truss):
    if draft.chance(0.3):
        draft.add("alpha 12e-6/degC")
        draft.add("temperature ", draft.choose(["rise ", "fall "]),
                  Datum(20, "degC", "temperature"))
    if draft.chance(0.3):
        draft.add("settle B 5 mm ", draft.choose(["down", "outward", "inward"]))
    if truss.support_b == "pin" and draft.chance(0.2):
        draft.add("support B spring 20000 kN/m", draft.choose(["", " vertical"]))


def trussed(seed):
    """With any of the statements and the questions that a truss takes."""
    draft = Draft(seed)
    truss = draw_truss(draft)
    draft.scalars = ["V_A", any_force(draft, truss)]
    draft.finds = [draft.choose(["reactions", "bar-forces", "classification", "R_B",
                                 any_force(draft, truss), any_force(draft, truss)])
                   for _ in range(draft.between(0, 3))]
    methods = ["joints", "sections"] + ["least-work"] * truss.is_redundant
    if draft.chance(0.45):
        add_stiffness(draft, truss)
        add_strains(draft, truss)
        draft.finds.append(f"{draft.choose(['dx', 'dy'])}({draft.choose(list(truss.joints))})")
        methods.append("castigliano")
    elif draft.chance(0.1):
        draft.finds.append(f"dy({truss.deck[1]})*EA")
    if draft.chance(0.4):
        draft.add("deck on ", ", ".join(truss.deck))
        draft.add("load ", *draft.choose([
            ["uniform ", draft.load(12, -1), " on left half"], ["linear 0 to ", draft.load(9, -1)],
            ["uniform ", draft.load(90), " total"], ["point 30 kN at span/7"]]))
        force = draft.choose(["V_B", any_force(draft, truss), any_force(draft, truss)])
        draft.finds.append(draft.choose([f"influence({force})", f"influence({force}, span/3)"]))
        if draft.chance(0.6):
            draft.add("rolling load ", draft.choose([
                "point 80 kN", "uniform 10 kN/m", "uniform 10 kN/m length 3 m",
                "train 60 kN, 40 kN spacing 2 m"]))
            draft.finds.append(f"{draft.choose(['max', 'min'])}({force})")
    if draft.chance(0.4):
        draft.add("method ", draft.choose(methods))
    elif not truss.is_redundant and draft.chance(0.1):
        draft.lines.remove(["bars {} to {}".format(*draft.choose(list(truss.bars)))])
        draft.finds, draft.flaw = [], "cannot stand"
        draft.lines = [line for line in draft.lines if "on bar" not in str(line[0])]
    return draft
