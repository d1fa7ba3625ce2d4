"""The panel of a gable frame's knee, which Design Guide 25 sends to Chapter 5 of Design Guide 16.

AISC J10.6 covers yielding only, and a thin panel buckles first. The rafter meets the column's inner flange at an
upright end plate. The section is seen from the rafter's bottom flange, so a closing moment is positive.
"""

from haunch.engine.quantity import AREA, FLAG, FORCE, LENGTH, NUMBER, STRESS, Quantity
from haunch.engine.rule import Limit
from haunch.engine.topic import Topic
from haunch.rules.aisc.g2_shear import SHEAR
from haunch.rules.vocabulary.sources import DEFINITION, DG16

KNEE = Topic("knee", "Knee panel")
CHAPTER = DG16.at("Chapter 5")

KNEE.inputs(
    "Member file, [member]",
    Quantity("at_knee", FLAG, "The section is at a knee", steers=True),
    Quantity("a_kp", LENGTH, "Width of the knee panel, across the column"),
    Quantity("t_kp", LENGTH, "Thickness of the knee panel"),
    Quantity("F_ykp", STRESS, "Yield stress of the knee panel"),
    Quantity("full_stiffener", FLAG, "The column's stiffener at the inner flange is welded over its full depth"),
    along=True,
)

KNEE.quantity("V_kp", FORCE, "Shear in the knee panel, positive if it closes", signed=True)
KNEE.quantity("V_uk", FORCE, "Required shear strength of the knee panel")
KNEE.rule("V_kp = M_f / h - P_x / 2", CHAPTER, grade="A")
KNEE.rule("V_uk = abs(V_kp)", DEFINITION)

KNEE.quantity("lambda_k", NUMBER, "Slenderness of the knee panel")
KNEE.quantity("k_vk", NUMBER, "Shear buckling coefficient of the knee panel")
KNEE.quantity("C_vk", NUMBER, "Shear buckling strength of the knee panel, as a share of yield")
KNEE.quantity("A_kp", AREA, "Area of the knee panel in shear")
KNEE.rule("lambda_k = h / t_kp", CHAPTER, grade="A")
KNEE.rule(
    "k_vk = 5 + 5 / (a_kp / h)**2",
    CHAPTER,
    grade="A",
    limits=[
        Limit(
            "knee-aspect",
            "max(a_kp / h, h / a_kp) <= 3",
            "A knee panel's sides are within 3 to 1",
            DEFINITION,
            broken="the panel is {a_kp} wide and {h} deep, beyond the shapes that a panel's equations cover",
            cure="Give as its width the depth of the column's web",
        )
    ],
)
KNEE.repeat(SHEAR, {"C_v2": "C_vk", "k_v": "k_vk", "lambda_v": "lambda_k", "F_yv": "F_ykp"}, only=["C_v2"])
KNEE.rule("A_kp = a_kp * t_kp", CHAPTER, grade="A")

KNEE.quantity("knee_field", FLAG, "The knee is closing, and its tension field is anchored")
KNEE.quantity("V_nk", FORCE, "Nominal shear strength of the knee panel")
KNEE.quantity("V_ck", FORCE, "Available shear strength of the knee panel")
KNEE.rule("knee_field = full_stiffener and M_f > 0 and V_kp > 0", CHAPTER, grade="C")
KNEE.rule(
    "V_nk = 0.6 * F_ykp * A_kp * (C_vk + (1 - C_vk) / (1.15 * sqrt(1 + (a_kp / h)**2)))",
    CHAPTER,
    when="knee_field",
    case="tension field",
    note="The column's stiffeners are taken to be about as wide and as thick as the rafter's flange.",
    grade="A",
)
KNEE.rule("V_nk = 0.6 * F_ykp * A_kp * C_vk", CHAPTER, when="not knee_field", case="no tension field", grade="A")
KNEE.rule("V_ck = 0.9 * V_nk", CHAPTER, when="not asd", case="LRFD", grade="A")
KNEE.rule("V_ck = V_nk / 1.67", CHAPTER, when="asd", case="ASD", note="The Guide's own ASD form is older.", grade="D")

KNEE.limit_state(
    "knee-panel",
    "knee panel",
    demand="V_uk",
    capacity="V_ck",
    nominal="V_nk",
    when="at_knee and for_strength",
    at_points=True,
)
