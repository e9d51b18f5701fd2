"""Tries one random problem. A refusal passes only where its reason is known to hold."""

import re
from math import hypot, isclose

from draft import decimal
from inversion import Inverse, change, inverted, pin_draws, results_with, spelled
from problems import drawn
from running import Fault, answers, run

FORMATS = ["text", "html", "latex", "markdown", "json", "docx"]


def values_of(draft, *finds):
    lines = [line for line in draft.text(finds).replace(" no-tension", "").splitlines()
             if not line.startswith(("moving", "signs"))]
    return [result["si"] for result in answers("\n".join(lines)) or []]


def has_vanishing(draft, *finds):
    values = values_of(draft, "R_A", "R_B", *finds)
    return bool(values) and min(map(abs, values[2:])) <= 1e-9 * max(*values[:2], 1)


def normal_force_may_vanish(draft):
    values = values_of(draft, "min(N)", "max(N)")
    return bool(values) and values[0] <= 1e-6 and values[1] >= -1e-6


def masonry_is_overturned(draft):
    least, *moments = values_of(draft, "min(N)", "max(M)", "min(M)") or [1, 0]
    return draft.has("masonry") and max(map(abs, moments)) >= least * draft.depth.number / 2


def has_no_thrust_somewhere(draft):
    return has_vanishing(draft, "H_A", "H_B")


# Refusals that depend on the results, each with a test of its reason by other questions.
REASONS = {
    "no horizontal part": has_no_thrust_somewhere,
    "there is no normal force here": normal_force_may_vanish,
    "the joint is not in compression": masonry_is_overturned,
    "the thrust falls outside the rib": masonry_is_overturned,
}


def require_reasons(draft, done):
    for error in done.errors() or [""]:
        if not any(words in error and holds(draft) for words, holds in REASONS.items()):
            raise Fault("unexplained refusal", done.text, done.said)


def meets(inverse, values, spellings, tolerance):
    """Whether the problem, solved forward with its data so spelled, has the given results."""
    with spelled(dict(zip(inverse.data, spellings))):
        results = results_with(inverse.draft, {}, inverse.scalars)
    return bool(results) and all(isclose(result[2], value[2], rel_tol=tolerance)
                                 for result, value in zip(results, values))


def listed_roots(error):
    return re.split(", | and ", re.sub(r".*what is given(: |, from )| on$", "", error))


def is_root(inverse, values, root):
    """A listed root has five digits. Where the result is steep, it is told by a change of sign."""
    if meets(inverse, values, [root], 1e-2):
        return True
    sides = []
    for factor in (0.9999, 0.99996, 0.99999, 1.00001, 1.00004, 1.0001):
        with spelled({inverse.data[0]: f"({factor} * {root})"}):
            sides += results_with(inverse.draft, {}, inverse.scalars) or []
    return len({side[2] > values[0][2] for side in sides}) == 2


def is_dependent(inverse):
    """Whether, about the true values, two results change in step or one does not change."""
    def rates_with(datum):
        low, here, high = (results_with(inverse.draft, {datum: factor}, inverse.scalars)
                           for factor in (0.9999, 1, 1.0001))
        return low and here and high and [(change(middle, above) - change(middle, below)) / 2e-4
                                          for below, middle, above in zip(low, here, high)]

    columns = [rates_with(datum) for datum in inverse.data]
    if len(columns) != 2 or not all(columns):
        return False
    one, two = zip(*columns)
    return abs(one[0] * two[1] - one[1] * two[0]) <= 1e-5 * (
        max(hypot(*one), 1e-2) * max(hypot(*two), 1e-2))


def is_ambiguous(inverse, values, error):
    """Whether two of the listed roots, or a value beside the true one, are roots indeed."""
    if "follows from the others" in error:
        return is_dependent(inverse)
    if len(inverse.data) > 1:
        return "does not change" not in error and has_second_solution(inverse, values, error)
    roots = listed_roots(error)
    if "does not change" not in error:
        return sum(is_root(inverse, values, root) for root in roots) > 1
    return any(meets(inverse, values, [inverse.data[0].text(factor)], 1e-8)
               for factor in (0.995, 1.005))


def solutions_at_roots(text, error):
    """The error lists the values of one unknown. Each is assumed in turn, to learn the rest."""
    name = re.search(r"values? of (\w+)", error).group(1)
    for root in listed_roots(error):
        bounded = f"{text}assume 0.9998 * {root} < {name} < 1.0002 * {root}\n"
        done = run(bounded, "--format", "json", "--answers-only")
        if not done.refused:
            yield done.results()[0]
        elif re.match(f"more than one value of (?!{name} )", done.errors()[0]):
            yield from solutions_at_roots(bounded, done.errors()[0])


def has_second_solution(inverse, values, error):
    return sum(meets(inverse, values, spellings_of(inverse, found), 1e-5) for found in
               solutions_at_roots(inverse.text(values, inverse.asked()), error)) > 1


def spellings_of(inverse, results):
    return [datum.text(result["value"] / datum.number)
            for datum, result in zip(inverse.data, results)]


def try_inverse(draft):
    """How the problem ended when turned about; None if it could not be."""
    found = inverted(draft)
    if not found:
        return None
    inverse, values, _ = found
    done = run(inverse.text(values, inverse.asked() + draft.finds), "--format", "json")
    if done.refused:
        error = "".join(done.errors()[:1])
        if not (re.search("more than one value|many values|does not change|follows from", error)
                and is_ambiguous(inverse, values, error)):
            require_reasons(draft, done)
        return "refused"
    results = done.results()[0]
    if all(isclose(result["value"], datum.number, rel_tol=1e-5)
           for datum, result in zip(inverse.data, results)):
        return "inverted"
    # The manual does not promise to see a second solution for several unknowns, or one that nearly
    # coincides with the first.
    may_escape = len(inverse.data) > 1 or isclose(results[0]["value"], inverse.data[0].number,
                                                  rel_tol=1e-2)
    if may_escape and meets(inverse, values, spellings_of(inverse, results), 1e-5):
        return "inverted to a second solution"
    raise Fault(f"wrong unknown, which is {inverse.data[0].text()}", done.text, str(results[0]))


def depths_at_roots(draft, text, error):
    """The error lists depths, or else thrusts. A cable's thrust is that before any strain."""
    if "value of H" not in error:
        return listed_roots(error)
    if draft.has("cable"):
        unstrained = re.sub(r"(?m)^(temperature|settle|given) .*\n", "", text)
        found = [answers(f"{unstrained}given H = {root}\n") for root in listed_roots(error)]
    else:
        found = solutions_at_roots(text, error)
    return [f"{abs(each[0]['value'])} {each[0]['unit']}" for each in found if each]


def try_without_depth(draft):
    """A result that is given stands in for the sag or the rise, and must bring it back."""
    pin_draws(draft)
    scalar = draft.choose(["H", "H", "arc_length", "R_A", "y(span/4)"])
    known = not draft.has("tie") and results_with(draft, {}, [scalar, "y(span/2)"])
    if not known or not draft.has("cable", "pins"):
        return None
    (value, unit, _), depth = known[0], draft.midspan_depth[1]
    given = [f"given {scalar} = {decimal(value)} * 1 {unit}"]
    with spelled({depth: "unstated"}):
        texts = [re.sub(r"(?m)^\w+ unstated\n", "", draft.text(["y(span/2)", *finds], given))
                 for finds in (draft.finds, [])]
    done = run(texts[0], "--format", "json")
    error = "".join(done.errors()[:1])
    if "more than one" in error:
        inverse = Inverse(draft, [depth], [], [scalar], False)
        if sum(meets(inverse, known, [each], 1e-2)
               for each in depths_at_roots(draft, texts[1], error)) > 1:
            return "refused"
    if done.refused:
        require_reasons(draft, done)
        return "refused"
    if not isclose(done.results()[0][0]["value"], known[1][0], rel_tol=1e-5):
        raise Fault(f"wrong depth, which is {known[1]}", done.text)
    return "inverted"


def judge(seed):
    """How the problem of this seed ended. Raises a Fault."""
    draft = drawn(seed)
    if seed % 5 == 1 and not draft.flaw and (outcome := try_inverse(draft)):
        return outcome
    if seed % 5 == 4 and draft.midspan_depth and not draft.flaw and (
            outcome := try_without_depth(draft)):
        return outcome
    if seed % 10 == 3 and not draft.flaw and not draft.has("sideways"):
        done = run(draft.text(extra=["expect H_A - H_B = 0 kN within 1e-6 kN"]), command="check")
    else:
        done = run(draft.text(), "--format", FORMATS[seed % len(FORMATS)])
    if draft.flaw:
        if not any(draft.flaw in error for error in done.errors()):
            raise Fault(f"no error that says: {draft.flaw}", done.text, done.said)
    elif done.refused:
        require_reasons(draft, done)
    return "refused" if done.refused else "solved"
