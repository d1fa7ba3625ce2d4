"""What a result reports, how paths are compared, and the slips that a wrong claim is tried against."""

from collections.abc import Collection

from haunch.engine.plan import Goal

VERDICT = Goal("ratio")
ESTIMATE = Goal("gamma_e_estimate", "mapped")
BESIDE_AN_ESTIMATE = Goal("gamma_e_agreement", "analysed")
STAGED_MOMENT = Goal("M_bare", "composite and unbraced", at="ltb_ratio")
"""On a plan that has it, this loads the buckling analysis."""
STIFFNESS_FACTOR, LOAD_FACTOR = "tau", "gamma_n"
"""The inelastic analysis works the first of these at each value of the second that it tries."""

FOR_INFORMATION = (
    STAGED_MOMENT,
    Goal("ltb_ratio"),
    Goal("M_c", "bent", at="flexure_ratio"),
    ESTIMATE,
    BESIDE_AN_ESTIMATE,
    Goal("gamma_e_excess", "mapped and compare and not (gamma_e == gamma_e_estimate or gamma_e == gamma_e_eigenvalue)"),
    Goal("elements", "analysed and not bay_governs"),
    Goal("gamma_e_2017", "unbraced"),
    Goal("k_inelastic", "unbraced and not composite"),
    Goal("soft_elements", "unbraced and not composite"),
    Goal("f_bu", "composite and bent", at="flexure_ratio"),
    Goal("f_tu", "composite and bent", at="flexure_ratio"),
    Goal("D_c", "composite and bent", at="flexure_ratio"),
    Goal("shear_ratio", "shear_checked"),
    Goal("I_st_needed", "shear_checked and has_panels"),
    Goal("P_br", "braces_loaded"),
    Goal("beta_br", "braces_loaded"),
    Goal("M_brT_max", "any_twists"),
    Goal("beta_T_max", "any_twists"),
    Goal("p_needed", "any_studs_open"),
    Goal("M_Pd", "bent", at="flexure_ratio"),
    Goal("B_1", "bent and M_nt_max > 0"),
    Goal("M_shift", "P_u > 0"),
    Goal("gamma_eCAT", "P_u > 0 and flange_braced"),
)
"""Worked out beside the verdict, on each path that has them. Their limits do not bear on it."""

FOR_SOURCE = {
    "weighted-average": (Goal("C_eff", "mapped and compare"),),
    "manual": (Goal("C_b_prismatic", "mapped and compare and prismatic"),),
}


def beside_the_verdict(source: str, features: Collection[str]) -> list[Goal]:
    """Service II checks no strength, so it reports none."""
    return [] if "service" in features else [*FOR_INFORMATION, *FOR_SOURCE.get(source, ())]


VALUES = {
    "": "gamma_e gamma_e_2017 gamma_e_estimate gamma_e_eigenvalue gamma_e_agreement elements mesh_change C_eff M_cr "
    "gamma_e_bay gamma_e_elastic chi d_Smax C_st C_bst M_st M_icr C_ist C_bist M_ist R_b_min "
    "gamma_b gamma_p gamma_n tau_min soft_elements soft_change "
    "ltb_ratio flexure_ratio phi_b Omega_b bending_ratio minor_ratio "
    "P_u T_u P_ex P_eo P_e P_e_eigenvalue P_eCAT gamma_eCAT P_n T_n M_shift axial_ratio interaction_ratio "
    "gamma_ex gamma_eo gamma_eo_eigenvalue P_r T_r u_Pe1 B_1 "
    "shear_ratio stiffener_ratio I_st_needed P_br beta_br M_brT_max beta_T_max p_needed ratio",
    "ltb_ratio": "gamma_eLTB C_b f_bu F_e R_pg R_b R_h R_pc F_L F_yr c_p L_p L_r xi M_ltb",
    "flexure_ratio": "M_u M_nt M_Pd M_n M_c f_tu f_lc F_crw M_y D_p D_t",
    "minor_ratio": "M_uy M_ny M_cy",
    "shear_ratio": "V_u V_w k_v C_v C_v1 C_v2 V_n phi_v Omega_v V_c",
}
"""The quantities in a check's `values`, under the reduction whose section they are read at."""

READ_INSTEAD = {"ltb_ratio": ("bent and not unbraced", "flexure_ratio")}
"""Where a reduction chooses no section, its values are read at that of another."""

PLACED = {"flexure_ratio": "bent", "ltb_ratio": "unbraced", "I_st_needed": ""}
"""The reductions whose position a check reports, besides those of its limit states, and when they have one."""

ALIASES = {"gamma_e_2017": "gamma_e"}

GAMMA_E, ESTIMATE_USED, ESTIMATE_VALID = "gamma_e", "estimate_used", "estimate_valid"

OF_ONE_CASE = ("gamma_e", "C_b")
"""A given value for one of these is warned of if it serves for several cases."""

AT_A_BRACE = "at_brace"
AT_A_POINT = {
    AT_A_BRACE: "brace",
    "at_force": "force on the {c} flange",
    "at_holes": "holes in the {t} flange",
    "at_knee": "knee",
    "at_weld": "weld of the {t} flange",
    "at_plain": "{t} flange",
    "at_toe": "stiffener or connection plate at the {t} flange",
    "at_splice": "splice of the {t} flange",
    "at_studs": "studs",
    "i_cat": "detail on the {t} flange",
    "at_region": "middle of the region",
}
"""The flags of the stations that stand for one place, each with the words for it. c and t are its flanges."""

BRACE_NEEDS = {"lateral": ("P_br1", "beta_br1"), "torsional": ("M_brT", "beta_T")}
"""The strength and the stiffness that the table of braces lists, for each way in which a brace acts."""

WHY_ANALYSIS = {
    "has_free_end": "the member has a free end, or one that is free to twist",
    "restrained": "end fixity or continuity was asked for",
    "compression_braced": "the manual estimate leaves out a brace that holds a flange in compression",
    "braces_help": "the manual estimate leaves out the braces on the tension flange",
    "bay_governs": "the whole bay, with its braces on one flange, buckles more than 7% below its lengths between forks",
    ESTIMATE_VALID: "the manual estimate is more than 7% above the analysis",
}
"""Why `auto` took the analysis: the first of these that holds, or else the limits that the estimate breaks."""

COMPARED = (
    *("gamma_e", "gamma_eLTB", "C_b", "f_bu", "F_e", "R_pg R_b_min R_b", "R_h", "R_pc", "F_L F_yr", "c_p", "L_p"),
    *("L_r", "xi", "tau_min", "M_ltb", "ltb_ratio", "M_n", "flexure_ratio", "M_ny", "P_n", "V_n"),
)
"""The nominal rows of the comparison, in the order of the calculation. A path gives the first name that it has."""

PLATEAU = {"F_y F_yc": None, "R_pg R_b_min R_b": 1.0, "R_h": 1.0, "R_pc": 1.0, "M_cfy": None}
"""What a buckling curve reads of the section's rules. A path that has no use for a factor gives this value for it."""
SECTION_STRENGTHS = ("M_flb", "M_tfy", "M_sec")
LATERAL = ("f_lc", "f_l1t")
"""The flanges' lateral bending stresses, which the AASHTO paths count in flexure."""

TABULATED = {
    "f_bu": "",
    "f_tu": "",
    "f_lc": "",
    "F_ltb": "ltb_checked",
    "M_ltb": "ltb_checked",
    "M_n": "M_u > 0",
    "M_c": "M_u > 0",
    "V_u": "",
    "V_c": "shear_checked",
}
"""The values in the table of sections along the member, each with where it has a meaning."""
ALSO_TABULATED = ("combined-forces", "fatigue")
"""The limit states that a report's table has beside flexure and shear."""

FACTORED = ("phi_b", "Omega_b", "M_c", "bending_ratio", "minor_ratio", "axial_ratio", "V_c")

_SWAPPED = {"b_fc": "b_ft", "t_fc": "t_ft", "F_yc": "F_yt"}
SLIPS = {
    "the other flange taken in compression": _SWAPPED | {second: first for first, second in _SWAPPED.items()},
    "J kept on a slender web": {"J_e": "J", "torsion_counted": "1"},
    "F_L = 0.7F_y": {"F_L": "0.7 * F_y", "F_yr": "0.7 * F_yc"},
    "L_p with the coefficient 1.1": {"c_p": "1.1"},
    "the buckling curve of the Guide's 2011 edition": {"F_L": "F_Lf", "c_p": "1.1"},
    "feet for inches": {"L_b": "L_b / 12"},
}
"""Each slip, as the quantities that it gets wrong and what it takes for them."""
