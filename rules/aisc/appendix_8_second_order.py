"""Appendix 8: the member's own P-delta. An analysis adds it to the moments before they are checked."""

from haunch.engine.quantity import MOMENT, NUMBER, Quantity
from haunch.engine.rule import Limit
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import AISC, DEFINITION

APPENDIX = AISC.at("Appendix 8")
ALPHA = {"LRFD": 1.0, "ASD": 1.6}
"""The factor on the loads at which second-order effects are found."""

LEVEL = Topic("aisc-second-order", "Member P-delta")
LEVEL.quantity("alpha_r", NUMBER, "Factor on the loads for second-order effects")
LEVEL.rule(f"alpha_r = {ALPHA['LRFD']:g}", APPENDIX, when="not asd", case="LRFD")
LEVEL.rule(f"alpha_r = {ALPHA['ASD']:g}", APPENDIX, when="asd", case="ASD")

P_DELTA = Topic("aisc-second-order", "Member P-delta")
P_DELTA.inputs(
    "Member file, [[load]]",
    Quantity("M_nt", MOMENT, "Moment before P-delta is added, positive if it compresses this flange", signed=True),
    along=True,
)
P_DELTA.inputs(
    "Analysis in the plane of the web",
    Quantity("gamma_e1", NUMBER, "Factor on the axial forces at buckling in plane, with the full EI and no frame sway"),
)

P_DELTA.quantity("u_Pe1", NUMBER, "Share of the in-plane buckling load, α·P_r/P_e1")
P_DELTA.rule("u_Pe1 = alpha_r / gamma_e1", AISC.eq("A-8-3"))
P_DELTA.limit(
    Limit(
        "stable-in-plane",
        "u_Pe1 < 1",
        "The axial force is below the in-plane buckling load",
        AISC.eq("A-8-3"),
        requirement=True,
        broken="the force is {u_Pe1} times the in-plane buckling load, so the moments grow without bound",
    )
)

P_DELTA.quantity("M_Pd", MOMENT, "Moment added by P-delta", signed=True)
P_DELTA.rule(
    "M_Pd = M_u - M_nt",
    APPENDIX,
    basis="derived",
    note="M_u is from a second-order analysis of the member under α times its loads, in place of Eq. A-8-3. Where "
    "a short effective length or an overhang leaves the supports unknown, it is from that equation with C_m = 1.",
)

P_DELTA.quantity("M_nt1", MOMENT, "Magnitude of the moment before P-delta is added")
P_DELTA.quantity("M_nt_max", MOMENT, "Largest moment before P-delta is added")
P_DELTA.quantity("B_1", NUMBER, "Amplification of the length's largest moment")
P_DELTA.rule("M_nt1 = abs(M_nt)", DEFINITION)
P_DELTA.rule("M_nt_max = largest(M_nt1)", DEFINITION)
P_DELTA.rule("B_1 = M_max / M_nt_max", AISC.eq("A-8-1"), basis="derived")
