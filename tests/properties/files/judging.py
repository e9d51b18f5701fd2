"""Tries one random problem. A refusal passes only where its reason is known to hold."""

import re
from math import isclose

from inversion import inverted, results_with, spelled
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
    return bool(results) and all(isclose(result[0], value[0], rel_tol=tolerance)
                                 for result, value in zip(results, values))


def is_ambiguous(inverse, values, error):
    """Whether two of the listed roots, or a value beside the true one, are roots indeed."""
    if len(inverse.data) > 1:
        return "more than one value" in error and has_second_solution(inverse, values, error)
    roots = re.split(", | and ", error.partition("what is given: ")[2])
    if len(roots) > 1:
        return sum(meets(inverse, values, [root], 1e-2) for root in roots) > 1
    return any(meets(inverse, values, [inverse.data[0].text(factor)], 1e-8)
               for factor in (0.995, 1.005))


def has_second_solution(inverse, values, error):
    """The error lists one unknown. Each of its values is assumed in turn, to learn the other."""
    name = re.search(r"value of (\w+)", error).group(1)
    solved = 0
    for root in re.split(", | and ", error.partition("what is given: ")[2]):
        bounds = f"assume 0.999 * {root} < {name} < 1.001 * {root}\n"
        found = answers(inverse.text(values, inverse.asked()) + bounds)
        solved += bool(found) and meets(inverse, values, spellings_of(inverse, found), 1e-5)
    return solved > 1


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
        if not (re.search("more than one value|many values|does not change", error)
                and is_ambiguous(inverse, values, error)):
            require_reasons(draft, done)
        return "refused"
    results = done.results()[0]
    if all(isclose(result["value"], datum.number, rel_tol=1e-5)
           for datum, result in zip(inverse.data, results)):
        return "inverted"
    # The search for several unknowns together does not promise to see a second solution.
    if len(inverse.data) > 1 and meets(inverse, values, spellings_of(inverse, results), 1e-5):
        return "inverted to a second solution"
    raise Fault(f"wrong unknown, which is {inverse.data[0].text()}", done.text, str(results[0]))


def judge(seed):
    """How the problem of this seed ended. Raises a Fault."""
    draft = drawn(seed)
    if seed % 5 == 1 and not draft.flaw and (outcome := try_inverse(draft)):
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
