"""What AISC 360-22 changes in the rules of 360-16."""

from haunch.engine.rule import Citation
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import AISC, AISC_2022

from .f6_minor_axis import MINOR_AXIS
from .g2_3_stiffeners import STIFFENERS

MINOR_AXIS_2022 = Topic("aisc360-22", "Minor-axis strength", replaces=[MINOR_AXIS])
MINOR_AXIS_2022.rule("F_cry = 0.7 * E / lambda_fy**2", AISC_2022.eq("F6-4"))

STIFFENERS_2022 = Topic("aisc360-22", "Transverse stiffeners", replaces=[STIFFENERS])
STIFFENERS_2022.rule("lambda_vs = 2.54 * sqrt(E / F_yw)", AISC_2022.at("G2.4"))

RENUMBERED = {
    "G2.3": "G2.4",
    "Eq. G2-12": "Eq. G2-16",
    "Eq. G2-13": "Eq. G2-17",
    "Eq. G2-14": "Eq. G2-18",
    "Eq. G2-15": "Eq. G2-19",
    "Eqs. G2-12 and G2-13": "Eqs. G2-16 and G2-17",
}


def in_2022(cite: Citation) -> Citation:
    """The numbers of the 2022 Commentary's equations are not confirmed, so those stay cited to 2016."""
    if cite.source is not AISC or cite.place.startswith("Commentary"):
        return cite
    return AISC_2022.at(RENUMBERED.get(cite.place, cite.place))
