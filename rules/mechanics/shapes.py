"""A rolled shape takes its section properties from the table, in place of those of three plates."""

from haunch.engine.quantity import LENGTH, MODULUS, Quantity
from haunch.engine.topic import Topic
from haunch.rules.vocabulary.sources import MECHANICS

from .section import HOMOGENEOUS, PLASTIC, SECTION

DATABASE = "AISC Shapes Database v16.0"
_TABULATED = ["t_w", "b_fc", "t_fc", "b_ft", "t_ft", "d", "h_o", "A_g", "I_x", "S_xc", "S_xt", "I_y", "r_y", "C_w"]

SHAPE = Topic("shape", "Section properties", replaces=[SECTION, PLASTIC, HOMOGENEOUS])
SHAPE.looked_up = dict.fromkeys(_TABULATED, DATABASE) | {"h": f"{DATABASE}, d less the flanges"}
SHAPE.inputs(
    DATABASE,
    Quantity("Z_x", MODULUS, "Plastic section modulus, major axis"),
    Quantity("k_des", LENGTH, "Distance from the outer face of a flange to the toe of its fillet"),
)
SHAPE.rule("y_c = d / 2", MECHANICS)
SHAPE.rule("y_s = d / 2", MECHANICS)
SHAPE.rule("M_p = F_yc * Z_x", MECHANICS)
