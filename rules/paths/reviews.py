"""What a full review by each standard covers. "Not checked" is one of these lists, less what was evaluated."""

from typing import NamedTuple


class Item(NamedTuple):
    id: str
    """It is checked if a limit state with this id counts, or if the path has rules for a `feature` that is present."""
    title: str
    key: str = ""
    """What to type to have it checked."""
    feature: str = ""
    only_with: str = ""
    """A feature without which it does not apply."""
    qualifies: bool = False
    """Whether the verdict's own line says that it was left out."""


_BRACES = Item("brace-strength", "braces", "strength and stiffness", feature="rated braces")
_OF_ANY_MEMBER = [
    Item("web-crippling", "web crippling", "supports", feature="bearings"),
    Item("web-yielding", "web local yielding", "supports", feature="bearings"),
    Item("stiffener-bearing", "bearing stiffeners", "supports", feature="bearings"),
    Item("reactions", "the web at the supports", "supports", feature="supports", only_with="bearings"),
    Item(
        "other-braces",
        "the braces that lack a strength or a stiffness",
        feature="every brace rated",
        only_with="rated braces",
    ),
    Item("tension-rupture", "rupture at holes", "holes", feature="holes"),
    Item("deflection", "deflection"),
]

BUILDING = [
    Item("flexure", "strength"),
    Item("shear", "shear", "shear = true", qualifies=True),
    Item("knee-panel", "knee panels", "knees"),
    _BRACES,
    *_OF_ANY_MEMBER,
    Item("torsion", "torsion"),
    Item("connections", "welds, splices and connections"),
    Item("fatigue", "fatigue", feature="fatigue"),
    Item("typed-fatigue", "fatigue", "an AASHTO path", only_with="fatigue", qualifies=True),
    Item("lateral-bracing", "torsional braces against axial buckling", only_with="torsional braces"),
    Item("minor-axis-flexure", "flange lateral bending", "lateral_stress or minor_moment"),
    Item("constructibility", "constructibility"),
    Item("composite-action", "composite action"),
    Item("second-order", "second-order effects, which the forces must include", feature="p-delta"),
    Item(
        "typed-second-order",
        "second-order effects in the typed forces, which must include them",
        only_with="w amplified",
    ),
    Item("sway", "the frame's sway and minor-axis P-δ, which the forces must include", only_with="all amplified"),
]

BRIDGE = [
    Item("flexure", "strength", 'kind = "strength"'),
    Item("shear", "shear", "shear = true, and a load for strength", qualifies=True),
    _BRACES._replace(title="cross-frames and other braces"),
    *_OF_ANY_MEMBER,
    Item("flange-lateral-bending", "flange lateral bending", "lateral_stress", feature="lateral stress"),
    Item("constructibility", "constructibility", 'kind = "construction"', feature="construction"),
    Item("serviceability", "serviceability", 'kind = "service"', feature="service"),
    Item("composite-action", "composite action", "[deck]", feature="deck"),
    Item("fatigue", "fatigue", "fatigue under [bridge]", feature="fatigue"),
    Item("stud-strength", "shear connectors", "studs", only_with="deck"),
    Item("extra-studs", "the extra studs and the bars where the girder is noncomposite", only_with="noncomposite"),
    Item(
        "deck-steel", "the deck's least reinforcement", 'kind = "service"', feature="deck in service", only_with="deck"
    ),
    Item("deck-pour", "tension in an earlier pour", only_with="deck"),
    Item("connections", "welds and the bolts of splices"),
    Item("curvature", "curvature"),
    Item("torsion", "torsion"),
]
