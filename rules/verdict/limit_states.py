"""The limit states of a summary, each as a demand against a capacity. The verdict does not read them."""

from haunch.engine.criterion import Criterion

LTB = "lateral-torsional buckling"
CFY = "compression flange yielding"
FLB = "flange local buckling"
TFY = "tension flange yielding"


def _by_moment(title: str, strength: str) -> tuple[Criterion, Criterion]:
    whole = title == LTB
    return (
        Criterion(title, f"M_u / (phi_b * {strength})", strength, when="not asd", whole_case=whole),
        Criterion(title, f"M_u / ({strength} / Omega_b)", strength, when="asd", whole_case=whole),
    )


def _by_flange(title: str, ratio: str) -> Criterion:
    return Criterion(title, f"{ratio} / phi_b", ratio, whole_case=title == LTB)


BY_MOMENT = (
    *_by_moment(CFY, "M_cfy"),
    *_by_moment(LTB, "M_ltb"),
    *_by_moment(FLB, "M_flb"),
    *_by_moment(TFY, "M_tfy"),
)
"""Where two give the same ratio, the earlier is named."""

OPPOSED = _by_flange("stress from opposed stages", "u_opposed")
"""A guard of Haunch's own, and no standard's limit state. It is listed only where it governs or fails."""

BY_FLANGE = (
    _by_flange(CFY, "u_cfy"),
    _by_flange(LTB, "u_ltb"),
    _by_flange(FLB, "u_flb"),
    _by_flange(TFY, "u_tfy"),
    _by_flange("composite plastic strength", "u_plastic"),
    _by_flange(CFY, "u_top"),
    _by_flange(TFY, "u_bottom"),
    _by_flange("compression in the deck", "u_deck"),
    _by_flange("web bend-buckling", "u_web"),
    OPPOSED,
    _by_flange("flange lateral bending", "u_lateral"),
)
"""The same, for a plan that checks each flange's own demand."""

WITH_FLEXURE = (
    Criterion("minor-axis flexure", "u_y", "M_ny"),
    Criterion("axial compression", "P_u / P_c", "P_n", at="P_n"),
    Criterion("axial tension", "T_u / T_c", "T_n", at="T_n"),
    Criterion(
        "combined forces",
        "interaction_ratio",
        "interaction_ratio",
        when="((P_u > 0 or T_u > 0) and axial_ratio > 0) or (bent and bent_y)",
        at="flexure_ratio",
    ),
)

SHEAR = Criterion("shear", "u_v", "V_n")
STIFFENER = Criterion("transverse stiffener", "u_st_used", "u_st")
"""These two are shown even where the design ratio leaves them out."""

BESIDE_FLEXURE = {"shear_ratio": SHEAR, "stiffener_ratio": STIFFENER}

LAST_RESORTS = {
    "bending_ratio": Criterion("flexure", "M_u / M_c", "M_n"),
    "ratio": Criterion("design ratio", "ratio", "ratio", at="flexure_ratio"),
}
"""For a ratio that none of the others gives, as when a strength is given or a rule is the user's own."""

KINDS = {"construction": "constructibility", "service": "Service II"}
"""Under each of these kinds of load, only the worst of the flexural criteria is listed."""
