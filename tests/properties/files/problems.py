"""Random problem files, from every statement of the language. A seed gives the same file anywhere.

A problem is sound unless its draft names a flaw.
"""

import actions
import questions
import structures
import symbols
from book_data import from_book
from draft import Draft, joined
from trusses import trussed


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
                draft.add(f"require n{index} < {datum.text(2.6)} and n{index} > 0")
        draft.heading.append(f"let n{index} = {value}")
        datum.spelling = f"n{index}"


PRESENTATION = ["letter q for uniform", "language spanish", "use american", "decimal comma",
                "language german", "diagrams on tension side", "use continental",
                "language chinese", "diagrams on compression side"]


def add_settings(draft):
    if draft.chance(0.15):
        draft.add("units ", draft.choose(["kN, m", "kip, ft", "N, mm", "kN, cm", "lbf, in",
                                          "MN, m, rad"]))
    if draft.chance(0.08):
        digits = draft.between(3, 8)
        draft.add(f"digits {digits}")
        draft.add("detail ", ["brief", "normal", "full"][digits % 3])
    if draft.chance(0.08):
        draft.add("signs ", draft.choose(["tension-positive", "compression-positive"]))
    if draft.chance(0.1):
        draft.heading.insert(0, f'problem "Draw {draft.seed} <of> 100% & more"')
        draft.heading[:0] = ['title "Sheet <1> & 2"', 'instructions "Hand in 100% by noon."']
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


def of_any_sort(seed):
    if seed % 10 == 0:
        return symbols.in_symbols(seed)
    if seed % 50 in (7, 16, 25, 38):
        return trussed(seed)
    if seed % 50 in (9, 17, 32, 45):
        return from_book(seed)
    draft = in_numbers(seed)
    if seed % 20 == 2:
        symbols.letter_a_load(draft)
    return draft


def drawn(seed):
    draft = of_any_sort(seed)
    if seed % 11 == 0:
        draft.add(PRESENTATION[seed // 11 % len(PRESENTATION)])
    return draft
