"""Design Guide 25 (2021), §7.10: the factor for the shift of the shear centre at steps."""

from haunch.engine.quantity import LENGTH, NUMBER
from haunch.engine.rule import Limit

from .slein_white_geometry import CHI
from .sources import DG25, HAUNCH, MECHANICS, quantity, topic

quantity("chi_taper", NUMBER, "Geometry factor for the tapers", signed=True)
quantity("chi_step", NUMBER, "Geometry factor for the steps", signed=True)
quantity("z_s", LENGTH, "Shear centre, from the straight line towards the tension flange", signed=True)
quantity("z_s_max", LENGTH, "Largest z_s at the step or group", signed=True)
quantity("z_s_min", LENGTH, "Smallest z_s at the step or group", signed=True)
quantity("d_S", LENGTH, "Shift of the shear centre over the step or group")
quantity("d_Smax", LENGTH, "Largest shift of the shear centre")

CHI_2021 = topic("dg25-2021", "Nonprismatic geometry factor")
rule = CHI_2021.rule
_EXAMPLE = DG25.section("7.10")

for _rule in CHI.rules:
    CHI_2021.restate(_rule, {"chi": "chi_taper"}, limits=_rule.limits)
rule("z_s = y_s - t_fc - line * h", MECHANICS)
rule("z_s_max = largest(z_s, among=inside, by=group)", _EXAMPLE, basis="reconstructed")
rule("z_s_min = smallest(z_s, among=inside, by=group)", _EXAMPLE, basis="reconstructed")
rule("d_S = z_s_max - z_s_min", _EXAMPLE, basis="reconstructed")
rule(
    "d_Smax = largest(d_S, where=group > 0)",
    _EXAMPLE,
    when="steps > 0",
    case="stepped",
    basis="reconstructed",
    note="The sections consulted do not define d_Smax. It is taken as the largest shift over one step or one group "
    "of steps. The Guide's example counts only the first of its two close steps; give d_Smax to reproduce it.",
)
rule("d_Smax = 0", _EXAMPLE, when="steps == 0", case="no steps", basis="reconstructed")
rule(
    "chi_step = 1 - 9 * (d_Smax / L_b)",
    DG25.eq("C-9"),
    limits=[Limit("step-factor", "chi_step > 0", "The step factor is positive", HAUNCH.at("reading of Eq. C-9"))],
)
rule(
    "chi = chi_taper * chi_step", _EXAMPLE, note="Eq. 5-29 has lost its χ in the text consulted; its prose restores it."
)
