"""Random problems of the sorts that a course sets: one structure, a few loads, a few questions."""

from draft import Draft


def places(draft, count):
    """Different whole distances from A, none at midspan."""
    free = [x for x in range(1, draft.span) if 2 * x != draft.span]
    return sorted(free.pop(draft.between(0, len(free) - 1)) for _ in range(count))


def point_loads(draft, count):
    return [f"load point {5 * draft.between(2, 30)} kN at {x} m" for x in places(draft, count)]


def loads(draft):
    size = draft.between(4, 40)
    start, end = places(draft, 2)
    spread = draft.choose([f"uniform {size} kN/m", f"uniform {size} kN/m on left half",
                           f"uniform {size} kN/m on right half",
                           f"uniform {size} kN/m from {start} m to {end} m",
                           f"linear 0 to {size} kN/m", f"linear {size} kN/m to 0 on left half"])
    return draft.choose([[f"load {spread}"], point_loads(draft, 1), point_loads(draft, 2),
                         [f"load {spread}", *point_loads(draft, 1)]])


def outline(draft, depth="rise", unequal=0.2):
    lines = [f"span {draft.span} m"]
    height = draft.between(2, draft.span // 4) if depth == "rise" else draft.between(2, 4)
    if draft.chance(unequal):
        return [*lines, f"{depth} {height} m from A", f"{depth} {height + 1} m from B"]
    return [*lines, f"{depth} {height} m"]


def forces(draft):
    x = places(draft, 1)[0]
    return draft.choose([f"reactions, M({x} m)", f"M({x} m), N({x} m), Q({x} m)", "H, max(M)",
                         "max(M), min(M)", "reactions, diagrams", "H, M(crown)"])


def three_hinged(draft):
    shape = draft.choose(["parabolic", "parabolic", "circular"])
    tie = draft.chance(0.15)
    return [f"arch three-hinged {shape}",
            *outline(draft, unequal=0.2 if shape == "parabolic" and not tie else 0),
            *["tie"] * tie, *loads(draft), f"find {forces(draft)}"]


def redundant(draft):
    kind = draft.choose(["two-hinged", "two-hinged", "fixed"])
    shape = draft.choose(["parabolic", "parabolic", "circular"])
    law = " secant" if shape == "parabolic" else ""
    strain = draft.choose([["alpha 12e-6/degC", f"temperature rise {draft.between(10, 40)} degC"],
                           [f"settle B {draft.between(5, 25)} mm right"]])
    causes = draft.choose([loads(draft), loads(draft),
                           ["E 200 GPa", f"I 0.00{draft.between(1, 9)} m^4{law}", *strain]])
    return [f"arch {kind} {shape}", *outline(draft, unequal=0), *causes, f"find {forces(draft)}"]


def frame(draft):
    span, height = draft.span, draft.between(3, 7)
    ridge = f" ({span // 2} m, {height + draft.between(1, 3)} m)," if draft.chance(0.5) else ""
    wind = [f"load point {draft.between(5, 30)} kN at D right"] * draft.chance(0.4)
    return [f"arch {draft.choose(['three-hinged', 'two-hinged'])} polygonal",
            f"through (0, 0), (0, {height} m),{ridge} ({span} m, {height} m), ({span} m, 0)",
            *draft.choose([[f"load uniform {draft.between(4, 30)} kN/m"], point_loads(draft, 1)]),
            *wind, "find reactions, " + draft.choose(["M(D), M(F)", "diagrams", "max(M)"])]


def cable(draft):
    x = places(draft, 1)[0]
    uniform = f"load uniform {draft.between(2, 25)} kN/m"
    level = outline(draft, "sag", 0)
    return ["cable", *draft.choose([
        [*outline(draft, "sag", 0.4), uniform, "find H, max(tension), arc_length"],
        [*level, uniform, f"backstay {5 * draft.between(5, 10)} deg pulley",
         "find backstay_tension(A), tower_V(A), tower_H(A)"],
        [*level, *point_loads(draft, draft.between(2, 3)), f"find reactions, sag({x} m)"],
        [*level, "girder three-hinged", *point_loads(draft, 2),
         f"find max(tension), M({x} m), Q({x} m)"],
        [*level, f"{uniform} along axis", "find H, arc_length"]])]


def moving(draft):
    x = places(draft, 1)[0]
    load = draft.choose(["point 100 kN", "uniform 20 kN/m", "uniform 15 kN/m length 4 m",
                         "train 80 kN, 120 kN spacing 3 m"])
    asked = draft.choose([[f"find influence(H), influence(M({x} m))"],
                          [f"moving {load}", f"find max(M({x} m)), min(M({x} m))"],
                          [f"moving {load}", "find max(H)"]])
    return ["arch three-hinged parabolic", *outline(draft, unequal=0), *asked]


def loaded_at_angles(seed):
    draft = Draft(seed)
    angles = [5 * draft.between(9, 17), 5 * draft.between(19, 27)][:draft.between(1, 2)]
    shape = draft.choose(["semicircular", "circular\nangle 120 deg"])
    sense = draft.choose(["down", "down", "right"])
    return "\n".join([f"arch three-hinged {shape}", f"radius {draft.between(5, 20)} m",
                      *(f"load point {5 * draft.between(2, 30)} kN {sense} at {angle} deg"
                        for angle in angles),
                      f"find reactions, M({angles[0]} deg)"]) + "\n"


def textbook_problem(seed):
    draft = Draft(seed)
    draft.span = 2 * draft.between(6, 24)
    sort = draft.choose([three_hinged, three_hinged, redundant, frame, cable, moving])
    return "\n".join(sort(draft)) + "\n"
