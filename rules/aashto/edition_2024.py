"""What the 10th edition changes in the 8th's rules, besides lateral-torsional buckling."""

from haunch.engine.rule import Citation
from haunch.engine.topic import Topic
from haunch.rules.slein_white.section_2_elastic_stress import SLENDER_LENGTH, SLENDER_SECTION
from haunch.rules.vocabulary.sources import AASHTO, AASHTO_2024, HAUNCH

from .article_6_10_1_10_factors import FACTORS
from .article_6_10_10_studs import PITCH, STRENGTH

WEB_2024 = Topic("aashto-2024", "Section strength", replaces=[FACTORS, SLENDER_SECTION, SLENDER_LENGTH])
WEB_2024.rule("lambda_rw = c_rw * sqrt(E / F_yc)", AASHTO_2024.eq("6.10.1.10.2-5"))
WEB_2024.rule(
    "c_rw = min(max(3.1 + 5 / max(a_w, 1), 4.6), 5.7)",
    AASHTO_2024.eq("6.10.1.10.2-5"),
    note="a_w is taken as at least 1, which changes no result.",
)

# With the paper's fixed limit of 5.7, a hair of a step would give a length the J that 6.10.8 denies it.
WITHOUT_J = HAUNCH.at("γe of a length that 6.10.8 checks")
WEB_2024.rule("slender = not a6_section", WITHOUT_J)
WEB_2024.rule("slender_length = not appendix_a6", WITHOUT_J)

STUD_PITCH_2024 = Topic("aashto-2024", "Shear connectors", replaces=[PITCH])
STUD_PITCH_2024.rule(
    "N_infs = 1040 * 10**8 * (gamma_I / (gamma_II * 7))**5 / (365 * 75 * n_cy)",
    AASHTO_2024.eq("C6.6.1.2.3-1"),
    grade="A",
)
STUD_PITCH_2024.rule(
    "Z_r = 7 * ksi * A_sc", AASHTO_2024.eq("6.10.10.2-1"), when="studs_infinite", case="Fatigue I", grade="A"
)
STUD_PITCH_2024.rule(
    "Z_r = (1040 * 10**8 / N_cy)**(1 / 5) * ksi * A_sc",
    AASHTO_2024.at("6.10.10.2"),
    when="not studs_infinite",
    case="Fatigue II",
    grade="A",
)

STUD_STRENGTH_2024 = Topic("aashto-2024", "Shear connectors", replaces=[STRENGTH])
STUD_STRENGTH_2024.rule("Q_n = 0.7 * A_sc * F_usc", AASHTO_2024.eq("6.10.10.4.3-1"), grade="A")
STUD_STRENGTH_2024.rule("phi_sc = 1", AASHTO_2024.at("resistance factor for shear connectors"), grade="A")
STUD_STRENGTH_2024.rule("p_least = 4 * d_sc", AASHTO_2024.at("6.10.10.1.2"), grade="C")
STUD_STRENGTH_2024.rule("h_scm = 5 * d_sc", AASHTO_2024.at("6.10.10.1"), grade="C")

RENUMBERED = {
    "Eq. 6.10.8.2.3-9": "Eq. 6.10.8.2.3b-3",
    # These numbers changed, and only one source gives the new ones.
    "Eq. A6.2.2-4": "A6.2.2",
    "Eq. A6.2.2-5": "A6.2.2",
    "Eq. A6.2.2-6": "A6.2.2",
}


def in_2024(cite: Citation) -> Citation:
    return AASHTO_2024.at(RENUMBERED.get(cite.place, cite.place)) if cite.source is AASHTO else cite
