"""§5.3: inelastic buckling analysis. The paper names the method; its stiffness factor is Eq. 9 turned round."""

from haunch.engine.quantity import FLAG, NUMBER, STRESS
from haunch.engine.rule import Limit
from haunch.engine.topic import Topic
from haunch.rules.mechanics.bay import NO_FORK
from haunch.rules.vocabulary.sources import ANALYSIS, DEFINITION, HAUNCH, SLEIN_WHITE

from .section_3_2ab_design_guide import GUIDE

METHOD = SLEIN_WHITE.section("5.3")
SOFTENED = HAUNCH.at("inelastic buckling analysis")
FROM_EQ_9 = HAUNCH.at("Eq. 9 of Slein and White (2019), solved for the elastic stress")

INELASTIC = Topic("inelastic", "Inelastic buckling analysis")
INELASTIC.limit(
    Limit(
        "no-deck",
        "not composite",
        "The steel acts alone",
        SOFTENED,
        when="composite",
        broken="the load acts with a hardened deck; the inelastic analysis covers bare steel only",
        cure="Use aashto-2024",
    )
)

# The elastic analysis of the same model, for comparison
INELASTIC.quantity("whole_bay", FLAG, "The elastic analysis of the whole bay is used", steers=True)
INELASTIC.rule("whole_bay = not continuous and bay_lower", DEFINITION)
INELASTIC.rule(
    "gamma_e = solve(bending_factor, torsion_counted)", ANALYSIS, when="unbraced and not whole_bay", case="length"
)
INELASTIC.rule("gamma_e = gamma_e_bay", ANALYSIS, when="unbraced and whole_bay", case="whole bay")

INELASTIC.quantity("k_plateau", NUMBER, "Load factor at which the section reaches its plateau")
INELASTIC.quantity("gamma_p", NUMBER, "Load factor at which a section first reaches its plateau")
INELASTIC.quantity("gamma_far", NUMBER, "Load factor so far past the plateau that it need not converge", steers=True)
INELASTIC.rule("k_plateau = M_cfy / M_u", DEFINITION)
INELASTIC.rule("gamma_p = smallest(k_plateau, where=ltb_checked, tie=M_u)", DEFINITION)
INELASTIC.rule("gamma_far = 2 * gamma_p", SOFTENED)

# The length, or the whole member if it is continuous
INELASTIC.quantity("soft_elements", NUMBER, "Number of elements in the finest mesh of the inelastic analysis")
INELASTIC.quantity("soft_change", NUMBER, "Relative change of its load factor on halving the elements")
INELASTIC.quantity("gamma_b_length", NUMBER, "Load factor at which the softened length buckles")
INELASTIC.rule("soft_elements = solve(softened_elements, torsion_counted)", SOFTENED, when="unbraced and not composite")
INELASTIC.rule("soft_change = solve(softened_change, torsion_counted)", SOFTENED, when="unbraced and not composite")
INELASTIC.rule(
    "gamma_b_length = solve(softened_factor, torsion_counted)",
    SOFTENED,
    when="unbraced and not composite",
    note="The model of the elastic analysis, with each section's lateral, warping and torsional stiffness multiplied "
    "by its τ at that load factor. A section past its plateau keeps the τ that it had there.",
    limits=[
        Limit(
            "inelastic-convergence",
            "soft_change <= 0.005",
            "The inelastic analysis has converged to 0.5%",
            SOFTENED,
            when="gamma_b_length < gamma_far",
            broken="the load factor still moved by {100 * soft_change}% on the finest mesh",
        )
    ],
)

# A bay that braces on one flange cut into lengths
CUT = "cut and not continuous and not composite"
INELASTIC.quantity("soft_bay_change", NUMBER, "Relative change of the bay's load factor on halving the elements")
INELASTIC.quantity("gamma_b_bay", NUMBER, "Load factor at which the softened bay buckles")
INELASTIC.quantity("gamma_b_weakest", NUMBER, "Lowest such factor of the bay's lengths, each between forks")
INELASTIC.quantity("soft_bay_counts", FLAG, "The bay is weaker than its lengths between forks")
INELASTIC.rule("soft_bay_change = solve(softened_bay_change, bay_torsion)", SOFTENED, when=CUT)
INELASTIC.rule(
    "gamma_b_bay = solve(softened_bay_factor, bay_torsion)",
    SOFTENED,
    when=CUT,
    limits=[
        Limit(
            "inelastic-bay-convergence",
            "soft_bay_change <= 0.005",
            "The inelastic analysis of the bay has converged to 0.5%",
            SOFTENED,
            when="gamma_b_bay < gamma_far",
            broken="the load factor still moved by {100 * soft_bay_change}% on the finest mesh",
        )
    ],
)
INELASTIC.rule("gamma_b_weakest = solve(softened_weakest_factor, bay_torsion)", SOFTENED, when=CUT)
INELASTIC.rule(
    "soft_bay_counts = cut and not continuous and (pushed or bay_lower or gamma_b_bay < gamma_b_weakest)", NO_FORK
)

INELASTIC.quantity("gamma_b", NUMBER, "Load factor at inelastic buckling")
INELASTIC.rule("gamma_b = gamma_b_length", DEFINITION, when="not soft_bay_counts", case="length")
INELASTIC.rule("gamma_b = min(gamma_b_length, gamma_b_bay)", NO_FORK, when="soft_bay_counts", case="whole bay")

INELASTIC.quantity("gamma_n", NUMBER, "Load factor at the nominal buckling strength")
INELASTIC.quantity("k_inelastic", NUMBER, "Share of the elastic buckling load that is reached")
INELASTIC.rule("gamma_n = min(gamma_b, gamma_p)", SOFTENED)
INELASTIC.rule("k_inelastic = gamma_n / gamma_e", DEFINITION)

# The stiffness factor. The analysis works these rules at each load factor that it tries.
INELASTIC.quantity("f_nb", STRESS, "Flange stress at that load factor, over R_pg")
INELASTIC.quantity("xi_nb", NUMBER, "Place of that stress in the inelastic range, from 0 at the plateau to 1")
INELASTIC.quantity("F_enb", STRESS, "Elastic buckling stress at which Eq. 9 gives that stress")
INELASTIC.quantity("tau", NUMBER, "Stiffness factor")
INELASTIC.quantity("tau_min", NUMBER, "Stiffness factor of the softest section")
INELASTIC.rule("f_nb = min(gamma_n * f_bu / R_pg, R_pc * F_y)", FROM_EQ_9)
INELASTIC.rule("xi_nb = (R_pc * F_y - f_nb) / (R_pc * F_y - F_L)", FROM_EQ_9)
INELASTIC.rule("F_enb = pi**2 * F_y / (c_p + xi_nb * (pi * sqrt(F_y / F_L) - c_p))**2", FROM_EQ_9)
INELASTIC.rule("tau = R_pg", FROM_EQ_9, when="f_nb <= F_L", case="elastic")
INELASTIC.rule(
    "tau = R_pg * min(f_nb / F_enb, 1)",
    FROM_EQ_9,
    when="f_nb > F_L",
    case="inelastic",
    note="A prismatic length under uniform moment then buckles at the strength of Eq. 9. Where R_pc is above about "
    "1.3 that equation can exceed the elastic stress, which the analysis never does.",
)
INELASTIC.rule("tau_min = smallest(tau, tie=f_bu)", DEFINITION)

STRENGTH = Topic("inelastic", "Lateral-torsional buckling strength", replaces=[GUIDE])
STRENGTH.rule(
    "M_ltb = min(gamma_b * M_u, M_cfy)",
    METHOD,
    basis="derived",
    limits=[
        Limit(
            "stiffness-factor",
            "tau_min > 0",
            "Every section keeps some stiffness",
            SOFTENED,
            when="not composite",
            broken="the stiffness factor falls to {tau_min}",
        )
    ],
)
