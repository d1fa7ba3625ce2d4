"""2nd edition, §7.10: the factor for the shift of the shear centre at steps."""

from haunch.engine.quantity import LENGTH, NUMBER
from haunch.engine.rule import Limit
from haunch.engine.topic import Topic
from haunch.rules.slein_white.section_4_1_to_4_3_tapers import CHI
from haunch.rules.vocabulary.sources import DG25, HAUNCH, MECHANICS

CHI_2021 = Topic("dg25-2021", "Nonprismatic geometry factor")
EXAMPLE = DG25.section("7.10")

# This edition keeps χ of Slein and White (2019) for the tapers, and multiplies it by a factor for the steps.
CHI_2021.quantity("chi_taper", NUMBER, "Geometry factor for the tapers", signed=True)
CHI_2021.repeat(CHI, {"chi": "chi_taper"})

CHI_2021.quantity("z_s", LENGTH, "Shear centre, from the straight line towards the tension flange", signed=True)
CHI_2021.quantity("z_s_max", LENGTH, "Largest z_s at the step or group", signed=True)
CHI_2021.quantity("z_s_min", LENGTH, "Smallest z_s at the step or group", signed=True)
CHI_2021.quantity("d_S", LENGTH, "Shift of the shear centre over the step or group")
CHI_2021.rule("z_s = y_s - t_fc - line * h", MECHANICS)
CHI_2021.rule("z_s_max = largest(z_s, among=inside, by=group)", EXAMPLE, basis="reconstructed")
CHI_2021.rule("z_s_min = smallest(z_s, among=inside, by=group)", EXAMPLE, basis="reconstructed")
CHI_2021.rule("d_S = z_s_max - z_s_min", EXAMPLE, basis="reconstructed")

CHI_2021.quantity("d_Smax", LENGTH, "Largest shift of the shear centre")
CHI_2021.rule(
    "d_Smax = largest(d_S, where=group > 0)",
    EXAMPLE,
    when="steps > 0",
    case="stepped",
    basis="reconstructed",
    note="The sections consulted do not define d_Smax. It is taken as the largest shift over one step or one group "
    "of steps. The Guide's example counts only the first of its two close steps; give d_Smax to reproduce it.",
)
CHI_2021.rule("d_Smax = 0", EXAMPLE, when="steps == 0", case="no steps", basis="reconstructed")

CHI_2021.quantity("chi_step", NUMBER, "Geometry factor for the steps", signed=True)
CHI_2021.rule(
    "chi_step = 1 - 9 * (d_Smax / L_b)",
    DG25.eq("C-9"),
    limits=[
        Limit(
            "step-factor",
            "chi_step > 0",
            "The step factor is positive",
            HAUNCH.at("reading of Eq. C-9"),
            broken="the shear centre shifts so far that the step factor is {chi_step}",
        )
    ],
)
CHI_2021.rule(
    "chi = chi_taper * chi_step", EXAMPLE, note="Eq. 5-29 has lost its χ in the text consulted; its prose restores it."
)
