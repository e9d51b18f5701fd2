"""Tries one random problem. A refusal passes only where its reason is known to hold."""

import re
from math import isclose

from inversion import inverted, results_with
from problems import drawn
from running import Fault, answers, run

FORMATS = ["text", "html", "latex", "markdown", "json", "docx"]
NUMBER = r"(\d+(?:\.\d+)?)(?:×10([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+))?"
RAISED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")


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


def listed_numbers(text):
    return [float(digits) * 10**int(power.translate(RAISED) or 0)
            for digits, power in re.findall(NUMBER, text)]


def require_other_root(inverse, values, done):
    """The listed roots are in the working units, in which the true one gives their scale."""
    roots = listed_numbers(done.errors()[0].partition("given: ")[2])
    if len(inverse.data) > 1:
        return
    for true in roots:
        others = [results_with(inverse.draft, {inverse.data[0]: root / true}, inverse.scalars)
                  for root in roots if root != true]
        if others and all(other and isclose(other[0][0], values[0][0], rel_tol=5e-3)
                          for other in others):
            return
    raise Fault("false roots", done.text, done.said)


def try_inverse(draft):
    """Whether the problem could be turned about. If so, it must give back the hidden data."""
    found = inverted(draft)
    if not found:
        return None
    inverse, values, _ = found
    done = run(inverse.text(values, inverse.asked() + draft.finds), "--format", "json")
    if done.refused and "more than one value" in done.said:
        require_other_root(inverse, values, done)
        return "refused"
    if done.refused:
        require_reasons(draft, done)
        return "refused"
    for datum, result in zip(inverse.data, done.results()[0]):
        if not isclose(result["value"], datum.number, rel_tol=1e-5):
            raise Fault(f"wrong unknown, which is {datum.text()}", done.text, str(result))
    return "inverted"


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
