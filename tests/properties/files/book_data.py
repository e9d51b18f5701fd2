"""Random problems with their data as books give them, or with a method that is prescribed."""

from draft import Datum, Draft


def place(draft):
    x = draft.span * draft.between(2, 18) / 20
    return draft.choose([f"{draft.length(x)}", f"{draft.length(x)} from left",
                         f"{draft.length(draft.span - x)} from right"])


def add_vertical_loads(draft):
    if draft.chance(0.6):
        draft.add("load uniform ", draft.load(draft.between(4, 30) * 10), " total",
                  draft.choose(["", "", " on left half"]))
    if len(draft.lines[-1]) < 3 or draft.chance(0.4):
        draft.add("load point ", draft.load(draft.between(2, 20) * 5), " at ",
                  ", ".join(place(draft) for _ in range(draft.between(1, 3))))


def cable_by_data(draft):
    draft.add("cable")
    draft.add("span ", draft.length(draft.span))
    if draft.chance(0.3):
        draft.add(f"level B {draft.length(draft.span / 40)} below A")
    way = draft.choose(["length", "H", "sag"])
    draft.add({"length": f"length {draft.length(draft.span * 1.05)}",
               "H": f"H {draft.load(400)}",
               "sag": f"sag {draft.length(draft.span / 10)} at {place(draft)}"}[way])
    if way != "sag" and draft.chance(0.3):
        draft.add("load uniform ", draft.load(2, -1), " along axis")
    else:
        add_vertical_loads(draft)
    draft.finds = [draft.choose(["sag", "max(sag)", "argmax(sag)", f"chord_sag({place(draft)})"])]
    if draft.chance(0.4):
        draft.add("E 160 GPa")
        draft.add("area 30 cm^2")
        draft.finds.append(draft.choose(["max(stress)", "stress(0.33*span)", "unstressed_length"]))
    if draft.chance(0.4):
        draft.add("tower ", draft.length(draft.span / 4))
        draft.add("backstay ", *draft.choose([["anchor ", draft.length(draft.span / 5)],
                                              [Datum(50, "deg", "angle"), " from vertical"]]),
                  draft.choose([" pulley", " saddle"]))
        draft.finds.append(f"tower_R({draft.choose('AB')})")


def unshaped_arch(draft):
    draft.add("arch three-hinged")
    draft.add("span ", draft.length(draft.span))
    draft.add("rise ", draft.length(draft.span / 4))
    if draft.chance(0.3):
        draft.add(f"hinge at {place(draft)}")
    if draft.chance(0.3):
        draft.add(f"level B {draft.length(draft.span / 20)} above A")
    add_vertical_loads(draft)
    draft.finds = draft.choose([[], ["hinge-force"], ["R_A", "angle_B"], ["influence(H)"]])
    if draft.chance(0.15):
        draft.finds, draft.flaw = ["M(span/4)"], "depends on the shape"


def best_of_unknown(draft):
    draft.heading.append("unknown u: length")
    if draft.chance(0.5):
        draft.add("cable")
        draft.add("sag u")
        draft.add("load uniform ", draft.load(3, -1), " along axis")
        draft.add("minimise max(tension)")
    else:
        draft.add("arch three-hinged parabolic")
        draft.add("rise ", draft.length(draft.span / 5))
        draft.add("load point ", draft.load(50), " at u")
        draft.add("assume u < ", str(draft.length(draft.span / 2)))
        draft.add("maximise M(u)")
    draft.add("span ", draft.length(draft.span))
    draft.finds = ["u"]


def by_method(draft):
    method = draft.choose(["beam", "nil-points", "least-work"])
    kind = draft.choose(["two-hinged", "fixed"]) if method == "least-work" else "three-hinged"
    draft.add(f"arch {kind} {draft.choose(['parabolic', 'circular'])}")
    draft.add("span ", draft.length(draft.span))
    draft.add("rise ", draft.length(draft.span / draft.choose([4, 5])))
    if draft.chance(0.25):
        draft.add(f"level B {draft.length(draft.span / 20)} above A")
    elif method == "beam" and draft.chance(0.25):
        draft.add("tie")
    add_vertical_loads(draft)
    force = f"{draft.choose('MNQ')}({draft.length(draft.span * draft.choose([0.22, 0.33, 0.81]))})"
    draft.finds = [{"beam": draft.choose([force, "M(x)", "max(M)", "table every span/4"]),
                    "nil-points": f"influence({force})",
                    "least-work": draft.choose(["H", force, "dy(span/2)"])}[method]]
    draft.add(f"method {method}")


def from_book(seed):
    draft = Draft(seed)
    draft.span = draft.choose([20, 24, 40, 60])
    draft.choose([cable_by_data, cable_by_data, unshaped_arch, best_of_unknown, by_method,
                  by_method])(draft)
    return draft
