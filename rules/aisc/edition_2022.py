"""What AISC 360-22 changes in the rules of 360-16."""

from haunch.engine.rule import Citation
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import AISC, AISC_2022

from .appendix_6_kinds import TORSIONAL
from .f6_minor_axis import MINOR_AXIS
from .f13_1_rupture import RUPTURE
from .g2_3_stiffeners import STIFFENERS

MINOR_AXIS_2022 = Topic("aisc360-22", "Minor-axis strength", replaces=[MINOR_AXIS])
MINOR_AXIS_2022.rule("F_cry = 0.7 * E / lambda_fy**2", AISC_2022.eq("F6-4"))

STIFFENERS_2022 = Topic("aisc360-22", "Transverse stiffeners", replaces=[STIFFENERS])
STIFFENERS_2022.rule("lambda_vs = 2.54 * sqrt(E / F_yw)", AISC_2022.at("G2.4"))

RUPTURE_2022 = Topic("aisc360-22", "Rupture at holes", replaces=[RUPTURE])
RUPTURE_2022.rule("S_xh = min(S_xc, S_xt)", AISC_2022.at("F13.1"), grade="B")

TORSIONAL_2022 = Topic("aisc360-22", "What the braces must provide", replaces=[TORSIONAL])
TORSIONAL_2022.rule("c_T = 3.6", AISC_2022.eq("A-6-11"), grade="A")
TORSIONAL_2022.rule("M_brT = max(0.02 * M_br, beta_T / g_T * L_br / (500 * h_o))", AISC_2022.eq("A-6-9"), grade="A")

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
