"""Draws the questions of a problem, from those that its structure can answer."""

from draft import joined


def reactions(draft):
    return ["V_A", "V_B", "H_A", "H_B"] + ([] if draft.has("sideways", "tie") else ["H"]) + (
        ["tie_force"] if draft.has("tie") else [])


def of_moving_load(draft, effects, forces):
    effect = draft.choose(effects)
    force = draft.choose(forces)
    return [f"max({effect})", f"min({effect})", f"max({force})", f"min({force})"], [
        f"envelope({force})"]


def of_arch(draft, clear, anywhere):
    forces = [f"M({clear})", f"N({clear})", f"Q({clear})"]
    scalars = reactions(draft) + forces + [
        "R_A", "R_B", "M_A", "M_B", f"M0({clear})", f"Q0({clear})", f"y({clear})",
        f"slope({clear})", "arc_length", f"N({anywhere}, right)", f"Q({anywhere}, left)"]
    effect = draft.choose(reactions(draft) + forces)
    scalars.append(f"influence({effect}, {joined(draft.clear_place(0.9))})")
    larger = ["reactions", "angle_A", "angle_B", f"section({anywhere})", f"M({anywhere})",
              f"Q({anywhere})", "span", "rise", "crown", "indeterminacy", "classification",
              f"{draft.choose(['M', 'N', 'Q', 'M0', 'Q0', 'y'])}(x)", "table every span/8",
              "diagrams", f"diagram({draft.choose(['M', 'N', 'Q', 'M0', 'Q0'])})",
              f"influence({effect})", f"eccentricity({clear})",
              f"{draft.choose(['dx', 'dy', 'rotation'])}({anywhere})"]
    if draft.has("stiffness"):
        scalars += [f"dx({clear})", f"dy({clear})", f"rotation({clear})"]
    if draft.has("moving"):
        worst, envelope = of_moving_load(draft, reactions(draft) + forces, "MNQ")
        scalars += worst * 3
        larger += envelope * 4
    else:
        force = draft.choose("MMNQ")
        scalars += [f"max({force})", f"min({force})"]
        larger += [f"argmax({force})", f"argmin({force})"]
    if draft.has("hinge"):
        larger += ["hinge-force", "H_C", "V_C", "R_C"]
    if draft.has("circular", "semicircular"):
        larger.append("radius")
    if draft.has("outline"):
        face = draft.choose(["intrados", "extrados"])
        scalars += [f"stress({clear}, {face})"] * 3
        larger += ["max(stress)", "min(stress)"] * (not draft.has("moving")) + ["middle-third"] * 2
    if draft.has("spanned") and not draft.has("tie"):
        larger += ["thrust-line", f"thrust_line({clear})", "reaction-locus"]
    if draft.has("pins") and not draft.has("tie"):
        larger.append("chord-components")
        if draft.has("three-hinged") and not draft.has("spring"):
            larger += ["graphical"] * (not draft.has("unloaded"))
            larger += ["thrust_change"] * (4 * draft.has("heated"))
    return scalars, larger


def of_cable(draft, clear, anywhere):
    scalars = ["H", "V_A", "V_B", f"tension({clear})", f"sag({clear})", "arc_length",
               "max(tension)", "min(tension)"]
    larger = ["reactions", f"tension({anywhere})", f"slope({anywhere})", f"y({anywhere})", "y(x)",
              "tension(x)", "span", "R_A", "angle_B", "table every span/8", "diagrams",
              f"section({anywhere})", "classification"]
    towers = [f"{name}({draft.choose('AB')})" for name in
              ("backstay_tension", "tower_V", "tower_H", "tower_M")] * draft.has("towers")
    scalars += towers + ["stretch"] * (2 * draft.has("stiffness"))
    if not draft.has("girder"):
        return scalars + ["sag_change"] * (3 * draft.has("strained")), larger + ["argmax(tension)"]
    hangers = ["hanger_load"] + ["hanger_force"] * draft.has("hangers")
    effects = ["H", f"M({clear})", f"Q({clear})"] + towers + hangers
    scalars += effects + ["max(M)", "min(M)"]
    larger += ["M(x)", "diagram(Q)", f"influence({draft.choose(effects)})"]
    if draft.has("moving"):
        worst, envelope = of_moving_load(draft, effects, "MQ")
        scalars += worst * 3
        larger += envelope * 4
    return scalars, larger


def draw_questions(draft):
    clear, anywhere = joined(draft.clear_place(0.6)), joined(draft.any_place())
    if draft.seed % 7 == 0:
        draft.add(f"section S at {anywhere}")
        anywhere = "S"
    scalars, larger = (of_cable if draft.has("cable") else of_arch)(draft, clear, anywhere)
    draft.scalars = list(dict.fromkeys(draft.choose(scalars) for _ in range(4)))
    if draft.chance(0.93):
        draft.finds = list(dict.fromkeys(draft.choose(scalars + larger)
                                         for _ in range(draft.between(1, 3))))
    if draft.finds and draft.chance(0.1):
        draft.finds.append(draft.choose(["V_A as kip", "V_A + V_B", "sqrt(V_B^2 + H_B^2)"]))
