"""Design Guide 25 (2011): the members that it was written for. Outside them the path only warns."""

from haunch.engine.quantity import LENGTH
from haunch.engine.rule import Limit

from .aisc_ltb import RADIUS
from .sources import DG25_2011, quantity, topic

quantity("r_t_scope", LENGTH, "Radius of gyration r_t of the Specification")

SCOPE = topic("scope", "Scope of Design Guide 25")
SCOPE.restate(RADIUS, {"r_t": "r_t_scope"})
_SHORT = "L_b <= 1.1 * r_t_scope * sqrt(E / F_yc)"


def _scope(id: str, text: str, title: str, broken: str, when: str = "") -> None:
    SCOPE.limit(Limit(id, text, title, DG25_2011.at("scope"), when, binding=False, broken=broken))


_scope(
    "dg25-grade",
    "max(F_yc, F_yt, F_yw) <= 0.0019 * E",
    "Yield stress at most 55 ksi",
    "the yield stress is {max(F_yc, F_yt, F_yw)}; the Guide covers up to 55 ksi (380 MPa)",
)
_scope(
    "dg25-hybrid",
    "F_yw >= max(F_yc, F_yt)",
    "No hybrid section",
    "the web's yield stress is {F_yw} and a flange's {max(F_yc, F_yt)}; the Guide does not cover hybrid members",
)
_scope(
    "dg25-taper",
    "180 / pi * atan(steepest) <= 15",
    "Taper at most 15°",
    "the taper is {180 / pi * atan(steepest)}°; the Guide covers up to 15°",
)
_scope(
    "dg25-flange-thickness",
    "min(t_fc, t_ft) >= t_w",
    "Flanges at least as thick as the web",
    "a flange is {min(t_fc, t_ft)} thick and the web {t_w}; the Guide covers flanges no thinner than the web",
)
_scope(
    "dg25-flange",
    "max(lambda_f, b_ft / (2 * t_ft)) <= 18",
    "Flange slenderness at most 18",
    "b_f/2t_f is {max(lambda_f, b_ft / (2 * t_ft))}; the Guide covers up to 18",
)
_scope(
    "dg25-flange-width",
    "min(b_fc, b_ft) >= h / 7",
    "Flanges at least a seventh of the web's depth wide",
    "a flange is {min(b_fc, b_ft)} wide; the Guide covers down to h/7 = {h / 7}",
    f"not {_SHORT}",
)
_scope(
    "dg25-flange-width-braced",
    "min(b_fc, b_ft) >= h / 9",
    "Closely braced flanges at least a ninth of the web's depth wide",
    "a flange is {min(b_fc, b_ft)} wide; with close braces the Guide covers down to h/9 = {h / 9}",
    _SHORT,
)
