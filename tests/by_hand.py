"""A separate, plain calculation of expected values. It imports nothing from Haunch."""

from math import atan, degrees, pi, sqrt
from types import SimpleNamespace

import numpy as np
from scipy.integrate import solve_ivp
from scipy.linalg import eigh
from scipy.optimize import brentq

E, G = 29000, 11200


def section(h, tw, compression, tension):
    """Rectangles as (width, from, to), measured from the compression face."""
    (bc, tc), (bt, tt) = compression, tension
    d = tc + h + tt
    parts = [(bc, 0, tc), (tw, tc, tc + h), (bt, tc + h, d)]
    A = sum(b * (y2 - y1) for b, y1, y2 in parts)
    y = sum(b * (y2**2 - y1**2) / 2 for b, y1, y2 in parts) / A
    Ix = sum(b * ((y2 - y) ** 3 - (y1 - y) ** 3) / 3 for b, y1, y2 in parts)
    yp = brentq(lambda v: sum(b * (min(max(v, y1), y2) - y1) for b, y1, y2 in parts) - A / 2, 0, d, xtol=1e-13)
    Z = sum(b * ((y2 - yp) * abs(y2 - yp) - (y1 - yp) * abs(y1 - yp)) / 2 for b, y1, y2 in parts)
    Iyc, Iyt, ho = tc * bc**3 / 12, tt * bt**3 / 12, h + (tc + tt) / 2
    yo = sum(b**3 * (y2**2 - y1**2) for b, y1, y2 in parts) / sum(2 * b**3 * (y2 - y1) for b, y1, y2 in parts) - y
    wagner = sum(
        b**3 * ((y2 - y) ** 2 - (y1 - y) ** 2) / 24 + b * ((y2 - y) ** 4 - (y1 - y) ** 4) / 4 for b, y1, y2 in parts
    )
    J = h * tw**3 / 3 + sum(b * t**3 / 3 * (1 - 0.63 * t / b) for b, t in (compression, tension))
    return SimpleNamespace(
        h=h,
        tw=tw,
        bc=bc,
        tc=tc,
        d=d,
        ho=ho,
        A=A,
        Ix=Ix,
        Z=Z,
        J=J,
        yo=yo,
        Sc=Ix / y,
        St=Ix / (d - y),
        hc=2 * (y - tc),
        hp=2 * min(yp - tc, h),
        Iyc=Iyc,
        Iyt=Iyt,
        Iy=Iyc + Iyt + h * tw**3 / 12,
        Cw=ho**2 * Iyc * Iyt / (Iyc + Iyt),
        beta_x=wagner / Ix - 2 * yo,
        symmetric=compression == tension,
    )


def uniform_moment_buckling(s, L):
    euler = pi**2 * E * s.Iy / L**2
    return euler * (s.beta_x / 2 + sqrt(s.beta_x**2 / 4 + s.Cw / s.Iy + G * s.J / euler))


def column_buckling(s, L):
    """The lowest root of the flexural-torsional quadratic."""
    polar = s.yo**2 + (s.Ix + s.Iy) / s.A
    Py, Pz = pi**2 * E * s.Iy / L**2, (pi**2 * E * s.Cw / L**2 + G * s.J) / polar
    return min(np.roots([1 - s.yo**2 / polar, -(Py + Pz), Py * Pz]).real)


def aisc_section(s, Fy, rolled=False):
    """R_pg, R_pc, F_L and the strengths of the cross-section by AISC 360-16."""
    k, web, flange = sqrt(E / Fy), s.hc / s.tw, s.bc / (2 * s.tc)
    Myc, Myt, aw = Fy * s.Sc, Fy * s.St, s.hc * s.tw / (s.bc * s.tc)
    slender, Mp = web > 5.7 * k, min(Fy * s.Z, 1.6 * min(Myc, Myt))
    compact = 3.76 * k if s.symmetric else 5.7 * k
    if not s.symmetric and s.hp > 0:
        compact = min(s.hc / s.hp * k / (0.54 * Fy * s.Z / min(Myc, Myt) - 0.09) ** 2, 5.7 * k)

    def plastified(My):
        if slender or s.Iyc / s.Iy <= 0.23:
            return My
        return Mp if web <= compact else min(Mp - (Mp - My) * (web - compact) / (5.7 * k - compact), Mp)

    Rpg = 1 - aw / (1200 + 300 * aw) * (web - 5.7 * k) if slender else 1
    FL = 0.7 * Fy if slender else min(max(s.St / s.Sc, 0.5), 0.7) * Fy
    kc = min(max(4 / sqrt(s.h / s.tw), 0.35), 0.76)
    noncompact, top = k if rolled else 0.95 * sqrt(kc * E / FL), plastified(Myc)
    local = top - (top - FL * s.Sc) * max(flange - 0.38 * k, 0) / (noncompact - 0.38 * k)
    states = {
        "compression flange yielding": Rpg * top,
        "flange local buckling": Rpg * (local if flange <= noncompact else 0.9 * E * kc * s.Sc / flange**2),
        "tension flange yielding": plastified(Myt) if s.St < s.Sc * (1 - 1e-9) else np.inf,
    }
    return SimpleNamespace(Rpg=Rpg, Rpc=top / Myc, FL=FL, slender=slender, aw=aw, compact=web <= compact, states=states)


def aisc_strengths(s, Fy, L, Cb=1.0, rolled=False):
    a, k = aisc_section(s, Fy, rolled), sqrt(E / Fy)
    r = s.bc / sqrt(12 * (1 + a.aw / 6))
    Lp, top = 1.1 * r * k, a.Rpc * Fy * s.Sc
    if s.symmetric and a.compact:
        Lp, r = 1.76 * sqrt(s.Iy / s.A) * k, sqrt(sqrt(s.Iy * s.Cw) / s.Sc)
    x = 0 if a.slender or s.Iyc / s.Iy <= 0.23 else s.J / (s.Sc * s.ho)
    Lr = pi * r * sqrt(E / a.FL) if a.slender else 1.95 * r * E / a.FL * sqrt(x + sqrt(x**2 + 6.76 * (a.FL / E) ** 2))
    if Lp >= L:
        ltb = top
    elif Lr >= L:
        ltb = Cb * (top - (top - a.FL * s.Sc) * (L - Lp) / (Lr - Lp))
    else:
        ltb = Cb * pi**2 * E / (L / r) ** 2 * sqrt(1 + 0.078 * x * (L / r) ** 2) * s.Sc
    return a.states | {"lateral-torsional buckling": a.Rpg * min(ltb, top)}


def single_taper(L, depths, tw, top, bottom, moments, Fy):
    """γe and the nominal ratios by Design Guide 25, for a welded length with its top flange straight."""
    rows = []
    for share in np.linspace(0, 1, 401):
        h, M = np.interp(share, [0, 1], depths), np.interp(share, [0, 1], moments)
        rows.append((section(h, tw, *((top, bottom) if M > 0 else (bottom, top))), abs(M)))
    slender = any(s.hc / tw > 5.7 * sqrt(E / Fy) or s.Iyc / s.Iy <= 0.23 for s, M in rows if M)

    def stress_ratio(s, M):
        rt = s.bc / sqrt(12 * (s.ho / s.d + s.hc / 2 * tw / (3 * s.bc * s.tc) * s.h**2 / (s.ho * s.d)))
        torsion = 0 if slender else 0.078 * s.J / (s.Sc * s.ho) * (L / rt) ** 2
        return M / s.Sc / (pi**2 * E / (L / rt) ** 2 * sqrt(1 + torsion))

    rho = [stress_ratio(*row) for row in rows]
    beta, flanges = degrees(atan(abs(depths[1] - depths[0]) / L)), top[1] * top[0] ** 3 / (bottom[1] * bottom[0] ** 3)
    chi = 1 - 0.02 * beta * max(1 - flanges, 0)
    gamma = 4 * chi / sqrt(max(rho) ** 2 + 4 * rho[100] ** 2 + 7 * rho[200] ** 2 + 4 * rho[300] ** 2)
    cp = 1.1 if top == bottom and max(depths) / top[0] < 3 else 0.8
    ltb = overall = 0
    for s, M in (row for row in rows if row[1]):
        a, Fe = aisc_section(s, Fy), gamma * M / s.Sc
        place = max((pi * sqrt(Fy / Fe) - cp) / (pi * sqrt(2) - cp), 0)
        Fn = a.Rpg * (Fe if Fe <= Fy / 2 else a.Rpc * Fy * (1 - (1 - 0.5 / a.Rpc) * place))
        ltb, overall = max(ltb, M / s.Sc / Fn), max(overall, M / s.Sc / Fn, M / min(a.states.values()))
    return {"gamma_e": gamma, "chi": chi, "ltb_ratio": ltb, "flexure_ratio": overall}


def stepped_beam_buckling(L, h_o, tw, flange_at, terms=60):
    """Uniform buckling moment of a doubly symmetric stepped beam, by a sine series in φ on Timoshenko's energy."""
    x = (np.arange(6000) + 0.5) * L / 6000
    b, t = np.array([flange_at(place) for place in x]).T
    Iy, J = t * b**3 / 6, 2 * b * t**3 / 3 * (1 - 0.63 * t / b) + (h_o - t) * tw**3 / 3
    n = np.arange(1, terms + 1)[:, None] * pi / L
    shape, slope = np.sin(n * x), n * np.cos(n * x)
    stiffness = (E * Iy * h_o**2 / 4 * n**2 * shape) @ (n**2 * shape).T + (G * J * slope) @ slope.T
    return 1 / sqrt(eigh((shape / (E * Iy)) @ shape.T, stiffness, eigvals_only=True)[-1])


def in_plane_buckling(L, inertia_at):
    """Between pins, by shooting on v″ + P·v/EI = 0."""

    def far_end(P):
        return solve_ivp(lambda x, v: [v[1], -P * v[0] / (E * inertia_at(x))], [0, L], [0, 1], max_step=L / 400).y[
            0, -1
        ]

    low = pi**2 * E * min(map(inertia_at, np.linspace(0, L, 101))) / L**2 * 0.99
    while far_end(1.3 * low) > 0:
        low *= 1.3
    return brentq(far_end, low, 1.3 * low, rtol=1e-6)


def composite(h, tw, top, bottom, deck):
    """Heights are above the bottom face. `deck` is (width, thickness, haunch, fc, n, bars), with bars at 4 in."""
    width, ts, haunch, fc, n, bars = deck
    base = bottom[1] + h + haunch
    plates = [
        (bottom[0], 0, bottom[1]),
        (tw, bottom[1], bottom[1] + h),
        (top[0], bottom[1] + h, bottom[1] + h + top[1]),
    ]
    level, d = base + ts - 4, plates[2][2]

    def moduli(*more):
        parts = [*plates, *more]
        y = sum(b * (y2**2 - y1**2) / 2 for b, y1, y2 in parts) / sum(b * (y2 - y1) for b, y1, y2 in parts)
        inertia = sum(b * ((y2 - y) ** 3 - (y1 - y) ** 3) / 3 for b, y1, y2 in parts)
        return SimpleNamespace(bottom=inertia / y, top=inertia / (d - y), y=y, I=inertia)

    def plastic(Fy, sagging):
        """The moment and the height of the axis, from thin fibres."""
        fibres = [(Fy, Fy, part) for part in plates]
        fibres += (
            [(0.85 * fc, 0, (width, base, base + ts))]
            if sagging
            else [(60, 60, (bars * 1e4, level - 5e-5, level + 5e-5))]
        )

        def sums(axis, power):
            return sum(
                above * b * (max(y2 - axis, 0) ** power - max(y1 - axis, 0) ** power) / power
                + (-1) ** power * below * b * (max(axis - y1, 0) ** power - max(axis - y2, 0) ** power) / power
                for above, below, (b, y1, y2) in fibres
            )

        axis = brentq(sums, 0, base + ts, args=(1,), xtol=1e-12)
        return sums(axis, 2), axis

    return SimpleNamespace(
        steel=moduli(),
        long=moduli((width / (3 * n), base, base + ts)),
        short=moduli((width / n, base, base + ts)),
        cracked=moduli((bars * 1e4, level - 5e-5, level + 5e-5)),
        plastic=plastic,
        depth=base + ts,
    )
