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
