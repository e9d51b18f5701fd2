"""Problems in symbols, of the shapes, loads and questions for which books give closed forms."""

import re

from draft import Draft

STRUCTURES = [
    *(f"arch {kind} parabolic\nspan L\nrise h" for kind in
      ("three-hinged", "three-hinged", "two-hinged", "fixed", "one-hinged")),
    *(f"arch {kind} semicircular\nspan L" for kind in ("three-hinged", "two-hinged", "cantilever")),
    *(f"arch {kind} polygonal\nthrough (0, 0), (0, h), (L, h), (L, 0)" for kind in
      ("three-hinged", "two-hinged", "fixed")),
    "arch three-hinged circular\nspan L\nrise h",
    "arch three-hinged parabolic\nspan L\nrise h from A\nrise h/4 from B",
    "cable\nspan L\nsag h", "cable\nspan L\nsag h\ngirder three-hinged"]


def add_loads(draft, structure):
    loads = ["load point P at L/2", "load uniform w", "load uniform w on left half"]
    if "circular" not in structure:
        loads += ["load point P at a", "load point 2P at 3L/4", "load linear 0 to w",
                  "load uniform w from 0 to a"]
    chosen = list(dict.fromkeys(draft.choose(loads) for _ in range(draft.between(1, 2))))
    for load in chosen:
        draft.add(load)
    return chosen


def in_symbols(seed):
    draft = Draft(seed)
    structure = draft.choose(STRUCTURES)
    seeks_depth = structure.endswith("\nspan L\nrise h") and "parabolic" in structure
    seeks_depth = (seeks_depth or structure.endswith("sag h")) and draft.chance(0.3)
    draft.heading += ["symbol L, a: length", f"{'unknown' if seeks_depth else 'symbol'} h: length",
                      "symbol P, F: force", "symbol w: force/length",
                      draft.choose(["assume a < L/4", "assume L/4 < a < L/2"])]
    draft.add(structure)
    loads = add_loads(draft, structure)
    finds = ["H", "V_A", "reactions", "y(L/4)"]
    if structure.endswith("sag h"):
        finds += ["tension(3L/5)", "sag(L/4)"]
    else:
        finds += ["M(L/4)", "Q(3L/4)", "M(x)"]
    if "parabolic" in structure:
        finds += ["influence(M(L/4))", "influence(H, a)", "N(L/4)", "dy(L/2)", "EI*dx(L/4)"]
        if len(loads) == 1 and not re.search(r"\ba\b|linear", loads[0]):
            finds += ["max(M)", "diagram(M)"]
        if "hinged parabolic\nspan L\nrise h\n" in structure + "\n" and draft.chance(0.2):
            draft.add("tie")
    if seeks_depth:
        draft.add("given H = F")
    draft.finds = list(dict.fromkeys(draft.choose(finds) for _ in range(2)))
    if draft.chance(0.2):
        draft.add("units kip, ft")
    return draft


def letter_a_load(draft):
    """One load of a problem in numbers becomes a symbol. What is asked is proportional to it."""
    loads = [datum for datum in draft.data() if datum.is_load and not datum.spelling]
    finds = [scalar for scalar in draft.scalars
             if not re.match("max|min|R_", scalar) and "stress" not in scalar]
    if loads and finds and not draft.has("follows loads", "moving"):
        load = draft.choose(loads)
        load.spelling = "G"
        draft.heading.append(f"symbol G: {load.dimension}")
        draft.finds = finds
