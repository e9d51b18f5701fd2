"""The README's arch, by its three equations of equilibrium in SymPy."""

from sympy import Eq, solve, symbols

v_a, v_b, thrust = symbols("V_A V_B H")
span, rise, load = 16, 3, 25
half = span // 2
resultant = load * half

print(
    solve(
        [
            Eq(v_a + v_b, resultant),
            Eq(v_b * span, resultant * half // 2),
            Eq(v_b * half, thrust * rise),
        ],
        [v_a, v_b, thrust],
    )
)
