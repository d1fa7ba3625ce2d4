"""Quantities that several sources compute, each in its own way."""

from haunch.engine.quantity import FLAG, INERTIA, LENGTH, MOMENT, NUMBER, STRESS

from . import inputs as inputs
from .sources import quantity

quantity("F_y", STRESS, "Yield stress used for the whole section")
quantity("lambda_pw", NUMBER, "Compact limit of the web")
quantity("lambda_rw", NUMBER, "Noncompact limit of the web")
quantity("lambda_pf", NUMBER, "Compact limit of the flange")
quantity("lambda_rf", NUMBER, "Noncompact limit of the flange")
quantity("slender_web", FLAG, "The web is slender")
quantity("R_pg", NUMBER, "Web bend-buckling factor")
quantity("R_pc", NUMBER, "Web plastification factor, compression flange")
quantity("R_pt", NUMBER, "Web plastification factor, tension flange")
quantity("M_cfy", MOMENT, "Strength for compression flange yielding")
quantity("M_flb", MOMENT, "Strength for flange local buckling")
quantity("M_tfy", MOMENT, "Strength for tension flange yielding")
quantity("M_sec", MOMENT, "Strength of the cross-section")

quantity("r_t", LENGTH, "Radius of gyration for lateral-torsional buckling")
quantity("J_e", INERTIA, "Torsion constant counted in buckling")
quantity("j", NUMBER, "Torsion parameter, 1/X²")
quantity("F_e1", STRESS, "Elastic buckling stress under uniform moment")
quantity("C_b", NUMBER, "Moment gradient factor")
quantity("gamma_e", NUMBER, "Elastic buckling load ratio")
quantity("gamma_e_estimate", NUMBER, "Manual estimate of γe")
quantity("mapped", FLAG, "The strength is mapped from γe")
quantity("F_e", STRESS, "Elastic buckling stress at the section")
quantity("F_L", STRESS, "Stress at which inelastic buckling begins")
quantity("F_yr", STRESS, "Stress at which inelastic buckling begins")
quantity("c_p", NUMBER, "Coefficient of the plateau length")
quantity("L_p", LENGTH, "Length at the end of the plateau")
quantity("L_r", LENGTH, "Length at which buckling becomes elastic")
quantity("xi", NUMBER, "Place in the inelastic range, from 0 at the plateau to 1", signed=True)
quantity("F_nc", STRESS, "Lateral-torsional buckling strength, as a stress")
quantity("M_ltb", MOMENT, "Strength for lateral-torsional buckling")
quantity("ltb_checked", FLAG, "Lateral-torsional buckling is checked at this section")

quantity("phi_b", NUMBER, "Resistance factor for flexure")
quantity("M_c", MOMENT, "Available flexural strength")
quantity("bending_ratio", NUMBER, "Design ratio in flexure")
quantity("ratio", NUMBER, "Design ratio")
