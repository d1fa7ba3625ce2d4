"""From the strengths of the sections to the design ratio."""

from haunch.engine.quantity import MOMENT, NUMBER
from haunch.engine.rule import Limit

from . import aashto_section, aisc_section
from .axial import FLEXURE_ALONE
from .sources import AASHTO, AISC, DEFINITION, HAUNCH, quantity, topic

quantity("M_n", MOMENT, "Nominal flexural strength")
quantity("u_ltb", NUMBER, "Moment over the lateral-torsional buckling strength")
quantity("u", NUMBER, "Moment over the nominal strength")
quantity("ltb_ratio", NUMBER, "Largest nominal ratio for lateral-torsional buckling")
quantity("flexure_ratio", NUMBER, "Largest nominal ratio in flexure")
quantity("Omega_b", NUMBER, "Safety factor for flexure")

NOMINAL = topic("nominal", "Verdict")
rule = NOMINAL.rule

rule("M_n = min(M_ltb, M_sec)", DEFINITION, when="ltb_checked", case="buckling checked")
rule("M_n = M_sec", DEFINITION, when="not ltb_checked", case="section alone")
rule("u_ltb = M_u / M_ltb", DEFINITION)
rule("u = M_u / M_n", DEFINITION)
rule("ltb_ratio = largest(u_ltb, where=ltb_checked, tie=M_u)", DEFINITION, when="bent", case="bent")
rule("ltb_ratio = 0", DEFINITION, when="not bent", case="no moment")
rule("flexure_ratio = largest(u, tie=M_u)", DEFINITION, when="bent", case="bent")
rule("flexure_ratio = 0", DEFINITION, when="not bent", case="no moment")

AISC_FACTORS = topic("aisc-factors", "Verdict")
rule = AISC_FACTORS.rule
_F1 = AISC.at("F1")

rule("phi_b = 0.9", _F1)
rule("Omega_b = 1.67", _F1)
_AVAILABLE = rule("M_c = phi_b * M_n", _F1, when="not asd", case="LRFD")
rule("M_c = M_n / Omega_b", _F1, when="asd", case="ASD")

AISC_RATIO = topic("aisc-ratio", "Verdict")
_LRFD = AISC_RATIO.rule(
    "bending_ratio = flexure_ratio / phi_b", _F1, when="not asd", case="LRFD", limits=aisc_section.PROPORTIONS
)
AISC_RATIO.rule("bending_ratio = Omega_b * flexure_ratio", _F1, when="asd", case="ASD", limits=aisc_section.PROPORTIONS)


PRISMATIC_RATIO = topic("aisc360-16", "Verdict")
_PRISMATIC = Limit("prismatic", "prismatic", "A prismatic length", AISC.at("F2 to F5"))
for _rule in AISC_RATIO.rules:
    PRISMATIC_RATIO.restate(_rule, limits=[_PRISMATIC, *_rule.limits])

AASHTO_FACTORS = topic("aashto-factors", "Verdict")
_RESISTANCE = AASHTO.at("resistance factor for flexure")

AASHTO_FACTORS.rule("phi_b = 1", _RESISTANCE)
AASHTO_FACTORS.restate(_AVAILABLE, cite=_RESISTANCE, when="", case="")
AASHTO_FACTORS.restate(
    FLEXURE_ALONE,
    when="",
    case="",
    limits=[
        Limit("aashto-basis", "not asd", "LRFD loads", HAUNCH.at("scope of the AASHTO paths")),
        Limit("aashto-axial", "max(P_u, T_u) <= 0", "No axial force", HAUNCH.at("scope of the AASHTO paths")),
    ],
)
AASHTO_FACTORS.restate(_LRFD, cite=_RESISTANCE, when="", case="", limits=aashto_section.PROPORTIONS)
