"""The structures and statements of statements_test.py, and why some pairs of them are refused."""

LOADS = "load point 41.37 kN at 6 m\nload uniform 5 kN/m\n"
ARCH = "span 20 m\nrise 4 m\n" + LOADS
CABLE = "cable\nspan 20 m\nsag 4 m\n" + LOADS
STRUCTURES = {
    **{kind: f"arch {kind} parabolic\n{ARCH}"
       for kind in ["three-hinged", "two-hinged", "one-hinged", "fixed", "cantilever"]},
    "tied": f"arch three-hinged parabolic\n{ARCH}tie\n",
    "on-roller": f"arch two-hinged parabolic\n{ARCH}support B roller\n",
    "funicular": f"arch three-hinged funicular\n{ARCH}",
    "two-hinged-funicular": f"arch two-hinged funicular\n{ARCH}",
    "circle": f"arch three-hinged circular\n{ARCH}",
    "curve": f"arch three-hinged curved\nspan 20 m\naxis y = 4 m * sin(pi*x/span)\n{LOADS}",
    "frame": f"arch three-hinged polygonal\nthrough (0, 0), (10 m, 4 m), (20 m, 0)\n{LOADS}",
    "compound": "arch three-hinged compound\nsegment line to (10 m, 4 m)\n"
                f"segment line to (20 m, 0)\n{LOADS}",
    "cable": CABLE,
    "girder": f"{CABLE}girder three-hinged\n",
    "two-hinged-girder": f"{CABLE}girder two-hinged\n",
    "truss": "arch trussed\njoint A at (0, 0)\njoint B at (20 m, 0)\njoint C at (10 m, 4 m)\n"
             "joint D at (0, 4 m)\njoint E at (20 m, 4 m)\nbars A to D to C to A\n"
             f"bars B to E to C to B\ndeck on D, C, E\n{LOADS}",
}

STIFF = "E 200 GPa\nI 0.004 m^4\n"
# Each statement, with what must be there already.
STATEMENTS = {
    'problem "Title"': "", 'text "Some words."': "", "units kip, ft": "", "digits 3": "",
    "signs tension-positive": "", "detail brief": "", "section K at 7 m": "",
    "letter q for uniform": "", "language german": "", "decimal comma": "",
    "diagrams on tension side": "",

    "arch fixed circular": "", "cable\nspan 20 m\nsag 5 m": "", "span 24 m": "", "rise 5 m": "",
    "sag 5 m": "", "radius 16 m": "", "angle 100 deg": "",
    "through (0, 0), (9 m, 5 m), (20 m, 0)": "",
    "axis y = 5 m * sin(pi*x/span)": "", "segment line to (22 m, -3 m)": "", "crown at 9 m": "",
    "level B 1 m above A": "", "length 22 m": "", "H 90 kN": "", "sag 3 m at 6 m": "",
    "joint F at (5 m, 6 m)\nbars D to F to C": "", "bars A to B": "", "bars D to E": "",
    "method beam": "", "method least-work": "", "method sections": "",

    "hinge at 8 m": "", "girder three-hinged": "", "hangers 7": "", "tower 18 m": "",
    "backstay 40 deg pulley": "", "tie height 1 m": "", "tie EA 4e5 kN": STIFF,
    "support A spring 9000 kNm rotational": STIFF, "support B spring 5000 kN/m": STIFF,
    "deck panels 4": "", "rib rectangle 0.4 m by 0.9 m": "",
    "depth 0.9 m": "area 0.1 m^2\nI 0.004 m^4\n",
    "integrate by simpson 4": "", "E 200 GPa": "", "I 0.004 m^4": "", "area 0.1 m^2": "",
    "alpha 12e-6/degC": "", "include rib-shortening": STIFF + "area 0.1 m^2\n",

    "load point 10 kN at 3 m right": "", "load linear 0 to 6 kN/m": "",
    "load uniform 2 kN/m on left half": "", "load couple 10 kNm clockwise at 3 m": "",
    "load radial 2 kN/m": "", "udl 2 kN/m": "",
    "temperature rise 30 degC": STIFF + "alpha 12e-6/degC\n",
    "settle B 10 mm right": STIFF, "settle B 10 mm down": STIFF,
    "settle A 0.001 rad clockwise": STIFF,
    "moving point 100 kN": "", "moving uniform 10 kN/m": "",
    "moving train 100 kN, 50 kN spacing 3 m": "",
}
# The lines of a structure that make way for a statement, by the first words of both.
REPLACES = {
    "arch": "arch", "cable": "arch cable span rise sag through axis segment", "span": "span",
    "rise": "rise", "sag": "sag", "radius": "rise", "angle": "rise",
    "through": "through span rise sag", "axis": "axis", "girder": "girder",
    "length": "sag", "H": "sag",
}

CABLES = {"cable", "girder", "two-hinged-girder"}
ARCHES = set(STRUCTURES) - CABLES
RIBS = set(STRUCTURES) - {"truss"}
REDUNDANT = {"two-hinged", "one-hinged", "fixed", "two-hinged-funicular"}
FUNICULARS = {"funicular", "two-hinged-funicular"}
DRAWN = {"curve", "frame", "compound", "truss"}
# These methods are the usual ones for those structures, or have nothing left to find.
AS_USUAL = {("two-hinged", "method beam"), ("funicular", "method beam"),
            ("two-hinged-funicular", "method beam"), ("two-hinged-girder", "method beam"),
            ("two-hinged-funicular", "method least-work")}
NOT_VERTICAL = ["load point 10 kN at 3 m right", "load couple", "load radial"]
# The beginnings of statements, the structures that must refuse them, and words of the error, in
# which {} is that beginning. Any other refusal is a fault.
REFUSALS = [
    (["sag 3 m at"], ARCHES, "has no `sag ... at`"),
    (["bars A to B"], {"truss"}, "there is no one H"),
    (["joint"], RIBS, "has no `joint`"),
    (["bars"], RIBS, "has no `bars`"),
    (["arch", "cable"], {"truss"}, "has no `joint`"),
    (["span", "through"], {"truss"}, "has no `{}`"),
    (["hinge", "tie", "rib", "depth", "integrate", "include", "I"], {"truss"},
     "does not go with a trussed arch"),
    (["support A"], {"truss"}, "takes no moment"),
    (["deck"], {"truss"}, "`deck` is given twice"),
    (["section"], {"truss"}, "has joints, and no sections"),
    (["load point 10 kN at 3 m right"], {"truss"}, "not the place of one joint"),
    (NOT_VERTICAL, {"truss"}, "a truss takes forces at its joints"),
    (["length", "H"], ARCHES, "`{}` has nothing left to fix"),
    (["method sections"], RIBS, "does not suit"),
    (["method least-work"], set(STRUCTURES) - REDUNDANT, "does not suit"),
    (["method beam"], {"one-hinged", "fixed", "cantilever", "on-roller", "truss"}, "does not suit"),
    (["arch"], {"curve"}, "has no `axis`"),
    (["arch"], {"compound"}, "has no `segment`"),
    (["arch"], CABLES, "a problem has one `arch` or `cable`"),
    (["cable"], {"tied", "on-roller"}, "does not go with a cable"),
    (["span"], {"frame", "compound"}, "has no `span`"),
    (["rise"], DRAWN | CABLES, "has no `rise`"),
    (["sag"], ARCHES, "has no `sag`"),
    (["radius", "angle"], set(STRUCTURES) - {"circle"}, "has no `{}`"),
    (["through"], {"curve", "compound"}, "has no `through`"),
    (["through"], CABLES, "in compression"),
    (["axis"], set(STRUCTURES) - {"curve"}, "has no `axis`"),
    (["segment"], set(STRUCTURES) - {"compound"}, "has no `segment`"),
    (["crown at"], DRAWN | FUNICULARS, "has no `crown at`"),
    (["crown at"], {"cable"}, "fixes only a cable under one uniform load"),
    (["level"], DRAWN, "has no `level`"),
    (["hinge at"], {"two-hinged", "fixed", "cantilever", "on-roller", "two-hinged-funicular",
                    "cable", "two-hinged-girder"}, "has no inner hinge"),
    (["girder"], ARCHES, "a girder stiffens a cable, not an arch"),
    (["tie"], {"tied"}, "`tie` is given twice"),
    (["hangers"], ARCHES | {"cable"}, "`hangers` goes with a cable and its girder"),
    (["tower", "backstay"], ARCHES, "`{}` goes with a cable"),
    (["tie", "support", "deck", "rib", "depth", "integrate", "include"], CABLES,
     "`{}` does not go with a cable"),
    (NOT_VERTICAL, FUNICULARS, "a funicular shape is found for vertical loads"),
    (NOT_VERTICAL, CABLES, "a cable takes only vertical"),
    (["temperature", "settle B"], {"two-hinged-girder"}, "nothing of temperature or settlement"),
    (["moving"], {"cable"}, "changes shape as a load moves"),
]
