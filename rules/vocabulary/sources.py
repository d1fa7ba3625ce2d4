"""The works that the rules cite."""

from haunch.engine.rule import DEFINITION as DEFINITION
from haunch.engine.rule import HAUNCH as HAUNCH
from haunch.engine.rule import Source

SLEIN_WHITE = Source(
    "Slein and White (2019)",
    "Slein, R. and White, D. W. (2019). Streamlined design of nonprismatic I-section members. "
    "Proceedings of the Annual Stability Conference, SSRC, St. Louis.",
    "printed",
)
DG25 = Source(
    "Design Guide 25 (2021)",
    "AISC (2021). Frame Design Using Nonprismatic Members, Design Guide 25, 2nd edition, Sections 7.9 and 7.10.",
    "printed",
)
DG25_2011 = Source(
    "Design Guide 25 (2011)",
    "Kaehler, R. C., White, D. W. and Kim, Y. D. (2011). Frame Design Using Web-Tapered Members, "
    "AISC Design Guide 25, 1st edition. Known from transcriptions.",
    "standard",
)
DG16 = Source(
    "Design Guide 16",
    "Murray, T. M. and Shoemaker, W. L. (2002). Flush and Extended Multiple-Row Moment End-Plate Connections, "
    "AISC Design Guide 16, Chapter 5. Known from one digest.",
    "standard",
)
TOGAY_WHITE = Source(
    "Toğay and White (2018)",
    "Toğay, O. and White, D. W. (2018). Toward the recognition of unaccounted for flange local buckling and "
    "tension flange yielding resistances in the ANSI/AISC 360 Specification. "
    "Proceedings of the Annual Stability Conference, SSRC, Baltimore.",
    "printed",
)
PARK_PARK = Source(
    "Park and Park (2013)",
    "Park, J. S. and Park, Y. S. (2013). Inelastic lateral-torsional buckling strengths of stepped I-beams "
    "subjected to general loading condition. Structural Engineering and Mechanics.",
    "printed",
)
REICHENBACH = Source(
    "Reichenbach et al. (2020)",
    "Reichenbach, M. C., Helwig, T. A. and Engelhardt, M. D. (2020). Simplified solutions for estimating the "
    "lateral-torsional buckling resistance of nonprismatic girders. "
    "Proceedings of the Annual Stability Conference, SSRC, Atlanta.",
    "printed",
)
AISC = Source("AISC 360-16", "AISC (2016). Specification for Structural Steel Buildings, ANSI/AISC 360-16.", "standard")
AISC_2022 = Source(
    "AISC 360-22", "AISC (2022). Specification for Structural Steel Buildings, ANSI/AISC 360-22.", "standard"
)
AASHTO = Source("AASHTO (2017)", "AASHTO (2017). LRFD Bridge Design Specifications, 8th edition.", "standard")
AASHTO_2024 = Source("AASHTO (2024)", "AASHTO (2024). LRFD Bridge Design Specifications, 10th edition.", "standard")

MECHANICS = HAUNCH.at("mechanics")
ANALYSIS = HAUNCH.at("eigenvalue buckling analysis")
