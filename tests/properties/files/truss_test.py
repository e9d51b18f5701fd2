"""Random trusses against a stiffness model; and prescribed methods against the usual ones."""

import re
import unittest
from math import hypot

from book_data import by_method
from draft import Draft
from running import answers, run
from trusses import add_stiffness, draw_truss

# Of a bar with the usual area, in kN.
RIGIDITY = 200e6 * 20e-4


def solved(rows):
    for column in range(len(rows)):
        best = max(range(column, len(rows)), key=lambda row: abs(rows[row][column]))
        rows[column], rows[best] = rows[best], rows[column]
        pivot = rows[column]
        for row in rows:
            if row is not pivot and row[column]:
                times = row[column] / pivot[column]
                row[:] = [own - times * other for own, other in zip(row, pivot)]
    return [row[-1] / row[index] for index, row in enumerate(rows)]


def model(truss, loads, strain=0):
    """The tension in each bar, and the movement along each joint's two directions."""
    held = {("A", 0), ("A", 1), ("B", 1)} | ({("B", 0)} if truss.support_b == "pin" else set())
    free = {key: index for index, key in enumerate(
        (joint, way) for joint in truss.joints for way in (0, 1) if (joint, way) not in held)}
    rows = [[0.0] * (len(free) + 1) for _ in free]
    bars = {}
    for (start, end), area in truss.bars.items():
        run_of_bar = [far - near for near, far in zip(truss.joints[start], truss.joints[end])]
        length = hypot(*run_of_bar)
        shares = [(free[joint, way], sign * run_of_bar[way] / length) for way in (0, 1)
                  for joint, sign in ((start, -1), (end, 1)) if (joint, way) in free]
        bars[start, end] = RIGIDITY * area, length, shares
        for row, share in shares:
            rows[row][-1] += RIGIDITY * area * strain * share
            for column, other in shares:
                rows[row][column] += RIGIDITY * area / length * share * other
    for joint, *force in loads:
        for way in (0, 1):
            if (joint, way) in free:
                rows[free[joint, way]][-1] += force[way]
    shifts = solved(rows)
    tensions = {bar: rigidity * (sum(share * shifts[at] for at, share in shares) / length - strain)
                for bar, (rigidity, length, shares) in bars.items()}
    return tensions, {key: shifts[index] for key, index in free.items()}


def in_metres(seed):
    draft = Draft(seed)
    draft.system = ("m", 1, "kN", 1)
    return draft


def values(draft, finds, extra=()):
    return [result["value"] for result in answers(draft.text(finds, extra))]


class Trusses(unittest.TestCase):
    def assert_close(self, found, expected):
        self.assertEqual(len(found), len(expected))
        for one, other in zip(found, expected):
            self.assertAlmostEqual(one, other, delta=1e-7 * max(map(abs, expected)) + 1e-9)

    def test_every_method_gives_the_forces_of_the_model(self):
        for seed in range(120):
            draft = in_metres(seed)
            truss = draw_truss(draft)
            add_stiffness(draft, truss)
            tensions, _ = model(truss, truss.loads)
            asked = [draft.choose(list(truss.bars)) for _ in range(3)]
            for method in ([], ["method joints"], ["method sections"]):
                with self.subTest(seed=seed, method=method):
                    self.assert_close(values(draft, ["bar-forces"], method),
                                      list(tensions.values()))
                    self.assert_close(
                        values(draft, [f"force({end}, {start})" for start, end in asked], method),
                        [tensions[bar] for bar in asked])

    def test_a_warmed_truss_moves_as_the_model_does(self):
        for seed in range(200, 280):
            draft = in_metres(seed)
            truss = draw_truss(draft)
            add_stiffness(draft, truss)
            _, shifts = model(truss, truss.loads, 12e-6 * 25)
            joint = draft.choose([each for each in truss.joints if each not in ("A", "B")])
            with self.subTest(seed):
                self.assert_close(values(draft, [f"dx({joint})", f"dy({joint})"],
                                         ["alpha 12e-6/degC", "temperature rise 25 degC"]),
                                  [shifts[joint, 0], shifts[joint, 1]])

    def test_an_axle_does_its_worst_on_a_joint_of_the_deck(self):
        for seed in range(300, 360):
            draft = in_metres(seed)
            truss = draw_truss(draft)
            bar = draft.choose(list(truss.bars))
            force = "force({}, {})".format(*bar)
            fixed = model(truss, truss.loads)[0][bar]
            line = [model(truss, [(joint, 0, -1)])[0][bar] for joint in truss.deck]
            with self.subTest(seed):
                self.assert_close(
                    values(draft, [f"influence({force}, 1.25*span/{len(line) - 1})",
                                   f"max({force})", f"min({force})"],
                           [f"deck on {', '.join(truss.deck)}", "moving point 50 kN"]),
                    [0.75 * line[1] + 0.25 * line[2], fixed + 50 * max(*line, 0),
                     fixed + 50 * min(*line, 0)])

    def test_the_largest_truss_is_solved_and_a_larger_one_refused(self):
        draft = in_metres(1)
        truss = draw_truss(draft, 98)
        self.assertGreater(len(truss.joints), 195)
        tensions, _ = model(truss, truss.loads)
        self.assert_close(values(draft, ["bar-forces"]), list(tensions.values()))
        draft = in_metres(1)
        draw_truss(draft, 102)
        self.assertIn("more joints than the limit of 200", run(draft.text()).said)


class Methods(unittest.TestCase):
    def test_a_prescribed_method_changes_the_working_and_no_answer(self):
        reasons = {"beam": "simply supported beam", "nil-points": "nil point",
                   "least-work": "strain energy"}
        for seed in range(150):
            draft = Draft(seed)
            draft.span = 40
            by_method(draft)
            text = draft.text(["reactions", *draft.finds])
            usual = re.sub(r"method .*\n", "", text)
            with self.subTest(seed):
                for one, other in zip(answers(text), answers(usual), strict=True):
                    self.assertAlmostEqual(one["si"], other["si"], delta=1e-8 * abs(other["si"])
                                           + 1e-9 if other["si"] else 0)
                reason = reasons[re.search(r"method (\S+)", text).group(1)]
                self.assertIn(reason, " ".join(run(text).output.split()))


if __name__ == "__main__":
    unittest.main()
