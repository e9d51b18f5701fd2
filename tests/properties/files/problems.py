"""Random problem files, from every statement of the language. A seed gives the same file anywhere.

A problem is sound unless its draft names a flaw.
"""

import actions
import questions
import structures
from draft import Draft, joined


def name_data(draft):
    """Some data get a name, or are drawn."""
    for index, datum in enumerate(draft.data()):
        if not draft.chance(0.08):
            continue
        value = datum.text()
        if datum.is_load and draft.chance(0.7):
            value = draft.choose([
                f"one of {value}, {datum.text(2)}",
                f"random {value} to {datum.text(3)} step {datum.text(0.5)}"])
            if draft.chance(0.3):
                draft.add(f"require n{index} < {datum.text(2.6)}")
        draft.heading.append(f"let n{index} = {value}")
        datum.spelling = f"n{index}"


def add_settings(draft):
    if draft.chance(0.15):
        draft.add("units ", draft.choose(["kN, m", "kip, ft", "N, mm", "kN, cm", "lbf, in",
                                          "MN, m, rad"]))
    if draft.chance(0.08):
        draft.add(f"digits {draft.between(3, 8)}")
    if draft.chance(0.08):
        draft.add("signs ", draft.choose(["tension-positive", "compression-positive"]))
    if draft.chance(0.1):
        draft.heading.insert(0, f'problem "Draw {draft.seed} <of> 100% & more"')
    if draft.chance(0.04):
        draft.add('text "The span is {span}."')
        draft.traits.add("own wording")
    if draft.chance(0.04) and not draft.has("cable", "follows loads"):
        draft.heading.append("unit klf = kip/ft")
        draft.add("load uniform 0.5 klf")


def spoil(draft):
    """Makes the problem impossible, in a way that has its own error."""
    flaws = [("load point 10 kN at 1.2*span", "off the span"), ("find M(2*span)", "off the span")]
    if draft.has("cable"):
        flaws = [("tie", "does not go with a cable"), ("find dy(span/4)", "not for cables")]
    elif draft.has("follows loads"):
        flaws = [("girder three-hinged", "a girder stiffens a cable")]
    elif not draft.has("tie"):
        flaws += [("find tie_force", "has no tie"), ("find tension(span/3)", "only a cable")]
    line, draft.flaw = draft.choose(flaws)
    draft.add(line)


def in_numbers(seed):
    draft = Draft(seed)
    (structures.draw_cable if draft.chance(0.25) else structures.draw_arch)(draft)
    actions.draw_actions(draft)
    if not draft.has("cable"):
        structures.add_section(draft)
    questions.draw_questions(draft)
    add_settings(draft)
    if not draft.flaw and draft.chance(0.03):
        if draft.has("three-hinged") and draft.chance(0.3):
            draft.lines[0] = [joined(draft.lines[0]).replace("three", "four")]
            draft.flaw = "mechanism"
        else:
            spoil(draft)
    name_data(draft)
    return draft


def in_symbols(seed):
    """A shape, loads and questions for which books give closed forms."""
    draft = Draft(seed)
    draft.traits.add("symbols")
    structure = draft.choose(["arch three-hinged parabolic"] * 2 + [
        "arch two-hinged parabolic", "arch fixed parabolic", "arch three-hinged semicircular",
        "arch two-hinged semicircular", "cable", "cable\ngirder three-hinged"])
    draft.heading += ["symbol L, h, a: length", "symbol P: force", "symbol w: force/length",
                      draft.choose(["assume a < L/4", "assume L/4 < a < L/2"])]
    draft.add(structure)
    draft.add("span L")
    if "semi" not in structure:
        draft.add("sag h" if "cable" in structure else "rise h")
    loads = ["load point P at L/2", "load uniform w", "load uniform w on left half"]
    if "semi" not in structure:
        loads += ["load point P at a", "load point 2P at 3L/4", "load linear 0 to w",
                  "load uniform w from 0 to a"]
    for load in dict.fromkeys(draft.choose(loads) for _ in range(draft.between(1, 2))):
        draft.add(load)
    if structure.endswith("hinged parabolic") and draft.chance(0.2):
        draft.add("tie")
    finds = ["H", "V_A", "reactions", "y(L/4)"] + (
        ["tension(3L/5)", "sag(L/4)"] if structure == "cable" else ["M(L/4)", "Q(3L/4)", "M(x)"])
    draft.finds = list(dict.fromkeys(draft.choose(finds) for _ in range(2)))
    if draft.chance(0.2):
        draft.add("units kip, ft")
    return draft


def drawn(seed):
    return in_symbols(seed) if seed % 16 == 0 else in_numbers(seed)
