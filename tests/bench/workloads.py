"""The problem files that the benchmark solves."""

README_ARCH = """\
problem "Half-span load on a parabolic arch"
arch three-hinged parabolic
span 16 m
rise 3 m
load uniform 25 kN/m on left half
find reactions
find M(4 m), N(4 m), Q(4 m)
expect H = 133.33 kN
"""

LONG_DECK = """\
arch three-hinged parabolic
span 20 m
rise 4 m
load uniform 5 kN/m
deck panels 200
moving train 100 kN, 50 kN spacing 3 m
find max(M), envelope(M)
"""

# Problems of ordinary size that take the most work, each by a different method.


def spandrel_arch(panels: int, finds: str) -> str:
    """Two-hinged, with two joints at each of the panels' ends and a loaded deck."""
    lower = ["A", *(f"L{i}" for i in range(1, panels)), "B"]
    lines = ["arch trussed"]
    for i, low in enumerate(lower):
        lines += [f"joint {low} at ({2 * i} m, {i * (panels - i) / 100} m)",
                  f"joint U{i} at ({2 * i} m, {panels ** 2 // 400 + 3} m)", f"bars {low} to U{i}"]
    lines += [f"bars {lower[i]} to {lower[i + 1]} to U{i} to U{i + 1}" for i in range(panels)]
    deck = ", ".join(f"U{i}" for i in range(panels + 1))
    return "\n".join([*lines, f"deck on {deck}", "load uniform 10 kN/m on left half", finds, ""])


DEMANDING = {
    "truss-of-200-joints": spandrel_arch(99, "find bar-forces, dy(U50)"),
    "unknown-with-simpson": """\
unknown P: force
arch fixed curved
span 12 m
axis y = 5 m * (x/span - (x/span)^3)
load point P at 9 m
integrate by simpson 8
given H = 100 kN
find P
""",
    "unknown-on-a-fixed-circle": """\
unknown P: force
arch fixed circular
span 12 m
rise 3 m
load point P at 9 m
integrate by simpson 8
given H = 100 kN
find P
""",
    "train-on-a-fixed-circle": """\
arch fixed circular
span 40 m
rise 8 m
load uniform 5 kN/m
moving train 100 kN, 50 kN, 50 kN spacing 3 m, 2 m
find envelope(M)
""",
    "patch-on-a-deck": """\
arch two-hinged parabolic
span 40 m
rise 8 m
deck panels 20
moving uniform 10 kN/m length 7 m
find envelope(M)
""",
    "formula-load-on-a-cable": """\
cable
span 40 m
sag 5 m from A
sag 8 m from B
load point 10 kN at 20 m
load distributed w = 8 kN/m * exp(-(x/span)^2)
find H, max(tension), arc_length
""",
}


def many_problems(count: int) -> str:
    """No two are alike."""
    return "".join(
        f"""\
problem "Problem {index + 1}"
arch three-hinged parabolic
span {16 + index % 25} m
rise {3 + index // 25 % 8 / 2} m
load uniform {10 + index // 200} kN/m on left half
find reactions, section(4 m), max(M)
"""
        for index in range(count)
    )


def many_loads(count: int) -> str:
    loads = "".join(
        f"load point {1 + index % 9} kN at {(index + 0.5) * 100 / count:.2f} m\n"
        for index in range(count)
    )
    return f"""\
arch three-hinged parabolic
span 100 m
rise 20 m
{loads}find reactions, section(25 m), max(M)
"""


def many_rows(count: int) -> str:
    return f"""\
arch three-hinged parabolic
span 100 m
rise 20 m
load uniform 25 kN/m on left half
find table every {100 / count} m
"""
