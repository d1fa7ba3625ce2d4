"""The force along each flange, and what it puts on the web where the flange kinks or curves.

This is statics. No clause gives it; AASHTO 6.10.1.4 asks only that the force be returned to the web.
"""

from haunch.engine.quantity import FLAG, FORCE, LINE_LOAD, STRESS, Dimension, Quantity
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import DEFINITION, HAUNCH, MECHANICS

from .section import FLANGES

STATICS = HAUNCH.at("statics of a flange that changes its slope")

STRESSES = Topic("flange-force", "Forces in the flanges")
STRESSES.quantity("for_strength", FLAG, "Strength is checked under this load", steers=True)
STRESSES.rule("for_strength = 1", DEFINITION)
STRESSES.quantity("f_cx", STRESS, "Stress in flange c, compression positive", signed=True)
STRESSES.quantity("f_tx", STRESS, "Stress in flange t, tension positive", signed=True)
STRESSES.rule("f_cx = M_f / S_xc + P_x / A_g", MECHANICS)
STRESSES.rule("f_tx = M_f / S_xt - P_x / A_g", MECHANICS)
STRESSES.quantity("H_{f}", FORCE, "Force along flange {f}, tension positive", signed=True, each=FLANGES)
STRESSES.rule("H_c = -f_cx * A_fc", MECHANICS)
STRESSES.rule("H_t = f_tx * A_ft", MECHANICS)

CURVED = Topic("curved-flange", "Curved flanges")
CURVED.inputs("Measured on the member", Quantity("m_h", Dimension(0, -1), "Curvature of the web's depth"), along=True)

CURVED.quantity("q_f{f}", LINE_LOAD, "Line load of flange {f} on the web", each=FLANGES)
CURVED.rule("q_fc = abs(H_c) * (line * m_h)", STATICS, grade="D")
CURVED.rule("q_ft = abs(H_t) * ((1 - line) * m_h)", STATICS, grade="D")

CURVED.quantity("f_qw", STRESS, "Stress in the web, square to a curved flange")
CURVED.rule("f_qw = max(q_fc, q_ft) / t_w", STATICS, grade="D")

CURVED.quantity("f_q{f}", STRESS, "Bending stress across flange {f}", each=FLANGES)
CURVED.quantity("f_qf", STRESS, "Bending stress across a curved flange")
CURVED.rule("f_q{f} = 3 * (q_f{f} / b_f{f}) * ((b_f{f} - t_w) / 2)**2 / t_f{f}**2", STATICS, each=FLANGES, grade="D")
CURVED.rule("f_qf = max(f_qc, f_qt)", DEFINITION)

# No clause covers a line load, so the factors are those of AISC J10.2 and J10.1.
YIELD = HAUNCH.at("yield under a curved flange")
ALONE = "The stress is checked alone, and is not combined with that along the member."
CURVED.quantity("F_qw", STRESS, "Available stress in the web under a curved flange")
CURVED.quantity("F_qf", STRESS, "Available bending stress across a flange")
CURVED.rule("F_qw = F_yw", YIELD, when="not asd", case="LRFD", note=ALONE, grade="D")
CURVED.rule("F_qw = F_yw / 1.5", YIELD, when="asd", case="ASD", note=ALONE, grade="D")
CURVED.rule("F_qf = 0.9 * min(F_yc, F_yt)", YIELD, when="not asd", case="LRFD", grade="D")
CURVED.rule("F_qf = min(F_yc, F_yt) / 1.67", YIELD, when="asd", case="ASD", grade="D")

ON_THE_CURVE = "for_strength and m_h > 0"
CURVED.limit_state(
    "web-yielding", "web under curved flange", demand="f_qw", capacity="F_qw", when=ON_THE_CURVE, name="qw"
)
CURVED.limit_state(
    "flange-bending", "curved flange bending", demand="f_qf", capacity="F_qf", when=ON_THE_CURVE, name="qf"
)
