"""What a verdict leaves unchecked."""

from haunch.members.results import Calculation

_ALWAYS = [
    "the strength and stiffness of braces",
    "torsion",
    "web crippling, local yielding and bearing stiffeners",
    "fatigue",
    "deflection",
    "welds, splices and connections",
    "tension rupture",
]
_ALWAYS_IN_SHORT = ["braces", "web crippling", "connections", "fatigue", "deflection"]
IN_A_BATCH = ", ".join([*_ALWAYS_IN_SHORT, "constructibility"])


def not_checked(calc: Calculation) -> str:
    checked = _checked(calc)
    parts = [each for each in ("strength", "shear") if each not in checked]
    parts += _ALWAYS
    parts += [each for each in ("flange lateral bending", "constructibility", "serviceability") if each not in checked]
    if "deck" in calc.paths[0].features:
        parts.append("shear connectors and the deck's least reinforcement; longitudinal stiffeners; curvature")
    else:
        parts.append("composite action")
    return "; ".join([*parts, "second-order effects, which the forces must already include"])


def not_checked_in_short(calc: Calculation) -> str:
    checked = _checked(calc)
    parts = ["strength", "shear", *_ALWAYS_IN_SHORT, "constructibility"]
    if calc.member.deck:
        parts += ["serviceability", "shear connectors", "longitudinal stiffeners", "curvature"]
    return ", ".join(each for each in parts if each not in checked)


def _checked(calc: Calculation) -> set[str]:
    """Of what only some files ask for, and only some paths check."""
    checked = set() if calc.settings.shear is False else {"shear"}
    features = calc.paths[0].features
    # A path without rules for a kind of load checks it for strength.
    if any(load.kind not in features for load in calc.loads):
        checked.add("strength")
    if all(load.kind == "service" for load in calc.loads) and "service" in features:
        checked.discard("shear")
    if "construction" in features:
        checked.add("constructibility")
    if "service" in features:
        checked.add("serviceability")
    if "flanges" in features and any(any(load.lateral_stress) for load in calc.loads):
        checked.add("flange lateral bending")
    return checked
