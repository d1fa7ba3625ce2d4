"""Linear eigenvalue buckling of a nonprismatic I-member. docs/buckling.md gives the formulation."""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from haunch.engine.numeric import Array
from haunch.members.curves import Curve, clip, extremes
from haunch.members.lengths import Stretch, landmarks
from haunch.members.model import Brace, End, Height, Load, Member, continuous_within, tip_loads

from .eigen import is_stable, lowest_factor, mode
from .mesh import PHI, PHI1, PHI2, U1, U2, Mesh, U
from .profile import Profile, sample

SETTLED = 0.002
"""The mesh is halved until the factor changes by less than this. A limit in the rules judges the last change."""
_MOST_HALVINGS = 5
_GRADING = 1.25
COARSE_MARGIN = 1.04
"""If `is_gentle` holds, a mesh halved once overestimates the factor by less than this."""

CEILING = 100.0
"""A flange that is braced continuously may never buckle, so there the factor on the moments stops at this."""


@dataclass(frozen=True)
class Solution:
    factor: float
    change: float
    """The relative change of the factor on the last halving of the mesh."""
    elements: int


@dataclass(frozen=True)
class Buckling(Solution):
    """A solution that can also give its buckled shape."""

    member: Member
    mesh: Mesh
    matrices: tuple[Array, Array]

    def shape(self) -> tuple[Array, Array, Array] | None:
        """Returns positions, and the sideways movement of the top and the bottom flange, scaled to 1."""
        if self.factor == CEILING:
            return None
        nodes = self.mesh.nodes
        x = np.append((nodes[:-1, None] + np.diff(nodes)[:, None] * np.arange(4) / 4).ravel(), nodes[-1])
        element, matrix = self.mesh.interpolation(x)
        freedoms = mode(*self.matrices, self.factor)[4 * element[:, None] + np.arange(8)]
        fields = (matrix @ freedoms[:, :, None])[:, :, 0]
        flanges = fields[:, U] + Profile.of(self.member, x, x).z[:2] * fields[:, PHI]
        top, bottom = flanges / flanges.flat[np.abs(flanges).argmax()]
        return x, top, bottom


@dataclass(frozen=True)
class Energy:
    """A problem on one mesh: the strain energy at each Gauss point x, as `Mesh.terms`, and the geometric matrix."""

    mesh: Mesh
    x: Array
    places: Array
    strain: Array
    geometric: Array

    def stiffness(self, shares: Array | None = None) -> Array:
        """Returns the stiffness matrix, with each Gauss point keeping its share of its stiffness, or else all."""
        stiffness = self.mesh.summed(self.places, self.strain if shares is None else shares[:, None] * self.strain)
        # A held freedom has no terms, so a one on the diagonal keeps the matrix positive definite.
        stiffness[0] += 1 - self.mesh.free.ravel()
        return stiffness


@dataclass(frozen=True)
class Problem:
    """A stretch of a member under one kind of load, on its coarsest mesh."""

    member: Member
    mesh: Mesh
    geometric: Callable[[Array, Profile], Array]
    points: tuple[Array, Array]
    """The positions of concentrated terms, and the 6 × 6 geometric energy at each."""
    breaks: Sequence[float] = ()
    """Where the load changes abruptly."""
    without_torsion: Sequence[Stretch] = ()
    has_ceiling: bool = False

    def solve(self) -> Buckling:
        return self.refine(self._solve_on)

    def refine(self, solve_on: Callable[[Mesh, float], tuple[float, tuple[Array, Array]]]) -> Buckling:
        """Halves the mesh until the factor settles. `solve_on` takes a mesh and the factor on the one before."""
        mesh = self.mesh
        with np.errstate(all="ignore"):
            factor, _ = solve_on(mesh, math.nan)
            for _halving in range(_MOST_HALVINGS):
                mesh, coarse = mesh.halved(), factor
                factor, pair = solve_on(mesh, coarse)
                change = abs(coarse / factor - 1)
                if change < SETTLED:
                    break
        return Buckling(factor, change, len(mesh), self.member, mesh, pair)

    def _solve_on(self, mesh: Mesh, near: float) -> tuple[float, tuple[Array, Array]]:
        pair = self._matrices(mesh)
        return self.lowest(pair, near), pair

    def lowest(self, matrices: tuple[Array, Array], near: float = math.nan) -> float:
        if self.has_ceiling and is_stable(*matrices, CEILING):
            return CEILING
        return lowest_factor(*matrices, near)

    def surely_above(self, factor: float) -> bool:
        """Whether it buckles above this factor, by one factorisation. False if a coarse mesh cannot tell."""
        if not is_gentle(self.member):
            return False
        with np.errstate(all="ignore"):
            return is_stable(*self._matrices(self.mesh.halved()), factor * COARSE_MARGIN)

    def _matrices(self, mesh: Mesh) -> tuple[Array, Array]:
        energy = self.energy(mesh)
        return energy.stiffness(), energy.geometric

    def energy(self, mesh: Mesh) -> Energy:
        edges = np.array(self.without_torsion, float).ravel()
        cuts = [x for x in (*self.breaks, *joints_of(self.member), *edges) if mesh.nodes[0] < x < mesh.nodes[-1]]
        x, weight = mesh.quadrature(np.array(cuts))
        profile, weight = Profile.of(self.member, x, x), weight[:, None, None]
        element, matrix = mesh.interpolation(np.concatenate([x, self.points[0]]))
        has_torsion = np.searchsorted(edges, x) % 2 == 0
        elastic = weight * elastic_density(self.member, profile, has_torsion)
        terms = mesh.terms(element[: len(x)], matrix[: len(x)], elastic)
        geometric = np.concatenate([weight * self.geometric(x, profile), self.points[1]])
        return Energy(mesh, x, *terms, mesh.assemble(element, matrix, geometric))


def under_bending(
    member: Member,
    load: Load,
    stretch: Stretch,
    ends: tuple[End, End],
    without_torsion: Sequence[Stretch] = (),
    decked: bool = False,
) -> Problem:
    """Sets up buckling under the load's moments, with no axial force. The factor multiplies the moments."""
    moments = clip(load.moment, *stretch)
    forces, couples = load.point_loads(*stretch), load.couples(*stretch)
    for place, force, couple in tip_loads(member, load, *stretch):
        forces.append((place, force))
        couples.append((place, couple))

    def geometric(x: Array, profile: Profile) -> Array:
        moment, slope = sample(moments, x, x)
        density = bending_density(moment, load.w, load.height, profile)
        if load.p_delta:
            # P-delta bends the member as a load at mid-depth would. This is that load's term, integrated by parts.
            shear = slope - sample(load.first_order.moment, x, x)[1]
            density[:, PHI, PHI] -= shear * profile.slope[2]
            density[:, PHI, PHI1] = density[:, PHI1, PHI] = -shear * profile.z[2]
        return density

    x = np.array([place for place, _ in forces + couples])
    points = np.zeros((len(x), 6, 6))
    if len(x):
        left, right = _either_side(member, x)
        size, count = np.array([size for _, size in forces + couples]), len(forces)
        level = (left.level(load.height) + right.level(load.height)) / 2
        # At an end that is free only sideways the force is a reaction, at mid-depth unless the end is seated.
        for end, is_tip in zip((0.0, member.length), member.tips, strict=True):
            if not is_tip:
                is_seated = Brace(end, "bottom") in member.braces
                height = np.where((size < 0) & is_seated, left.level("bottom"), left.level("mid-depth"))
                level = np.where(x == end, height, level)
        points[:count, PHI, PHI] = -(size * level)[:count]
        # A couple acts at the web's mid-depth. Without this term the result would depend on the reference axis.
        points[count:, PHI, PHI1] = points[count:, PHI1, PHI] = -(size * left.z[2])[count:]
        points[count:, PHI, PHI] = -(size * (left.slope[2] + right.slope[2]) / 2)[count:]
    at_forces, at_couples = x[: len(forces)], x[len(forces) :]
    joints = [*joints_of(member), *at_couples]
    braced = decked or bool(continuous_within(member.continuous_braces, *stretch))
    if braced:
        # Only the other flange can buckle, and it may be in compression over less than one element.
        joints += [place for curve in moments for place in landmarks(curve)]
        joints += [a.end for a, b in pairwise(moments) if (a.first == a.last == 0) != (b.first == b.last == 0)]
    mesh = Mesh.of(member, *stretch, ends, joints, loads=at_forces)
    return Problem(member, mesh, geometric, (x, points), [curve.start for curve in moments], without_torsion, braced)


def _zero_density(points: int) -> Array:
    """Returns a 6 × 6 zero matrix for each point, stored so that each term's values are contiguous."""
    return np.zeros((6, 6, points)).transpose(2, 0, 1)


def bending_density(moment: Array, w: Array | float, height: Height, profile: Profile) -> Array:
    """Returns the geometric energy at each point, from the moment and a uniform load at `height`."""
    density = _zero_density(len(moment))
    density[:, U2, PHI] = density[:, PHI, U2] = moment
    density[:, PHI1, PHI1] = moment * profile.wagner()
    if np.any(w):
        density[:, PHI, PHI] = -w * profile.level(height)
    return density


def under_compression(
    member: Member, stretch: Stretch, ends: tuple[End, End], axial: tuple[Curve, ...] = ()
) -> Problem:
    """Sets up buckling under axial forces that follow the centroid. With no diagram, the factor is a constant force."""
    forces = clip(axial, *stretch) or (Curve(*stretch, 1.0, 1.0),)

    def centroid_sway(x: Array, near: Array, profile: Profile) -> Array:
        """Returns the slope of the centroid's sideways movement, (u + z_c·φ)′."""
        nudge = 1e-6 * member.length
        row = np.zeros((len(x), 6))
        row[:, U1], row[:, PHI1] = 1, profile.z_c
        row[:, PHI] = (Profile.of(member, x + nudge, near).z_c - profile.z_c) / nudge
        return row

    def geometric(x: Array, profile: Profile) -> Array:
        row = centroid_sway(x, x, profile)
        density = -row[:, :, None] * row[:, None, :]
        density[:, PHI1, PHI1] -= profile.polar_radius_squared()
        return np.asarray(density * sample(forces, x, x)[0][:, None, None])

    x = np.array([section.start for section in member.sections if stretch[0] < section.start < stretch[1]])
    left, right = _either_side(member, x)
    mean = (centroid_sway(x, np.nextafter(x, 0), left) + centroid_sway(x, x, right)) / 2
    points = np.zeros((len(x), 6, 6))
    force = (sample(forces, x, np.nextafter(x, 0))[0] + sample(forces, x, x)[0]) / 2
    points[:, PHI, :] = -(force * (right.z_c - left.z_c))[:, None] * mean
    breaks = [curve.start for curve in forces]
    # Beside tension, only the part in compression can buckle, and it may be shorter than one element.
    zeros = [place for curve in forces for place in landmarks(curve)]
    zeros += [a.end for a, b in pairwise(forces) if (a.first + a.last > 0) != (b.first + b.last > 0)]
    mesh = Mesh.of(member, *stretch, ends, [*joints_of(member), *zeros], loads=breaks)
    at_steps = (x, points + points.transpose(0, 2, 1))
    return Problem(member, mesh, geometric, at_steps, breaks, has_ceiling=extremes(forces)[0] < 0)


def is_gentle(member: Member) -> bool:
    """Whether the member has no strong taper, steep edge or drastic step that needs a finer mesh."""
    depths = [h for run in member.depth for h in (run.first, run.last)]
    slope = max(abs(run.slope(x)) for run in member.depth for x in (run.start, run.end))
    flanges = [plate.t * plate.b**3 for section in member.sections for plate in (section.top, section.bottom)]
    return max(depths) <= 2.5 * min(depths) and slope <= 0.27 and max(flanges) <= 8 * min(flanges)


def joints_of(member: Member) -> list[float]:
    """Returns the steps and kinks, and nodes graded towards a strong taper's shallow end, where twist is fastest."""
    joints = [part.start for parts in (member.sections, member.depth) for part in parts]
    for run in member.depth:
        ratio = run.last / run.first
        count = min(int(abs(math.log(ratio)) / math.log(_GRADING)), 40)
        if count > 2:
            length = run.end - run.start
            joints += [run.start + length * (ratio ** (k / count) - 1) / (ratio - 1) for k in range(1, count)]
    return joints


def _either_side(member: Member, x: Array) -> tuple[Profile, Profile]:
    return Profile.of(member, x, np.nextafter(x, 0)), Profile.of(member, x, x)


def elastic_density(member: Member, profile: Profile, torsion: Array) -> Array:
    """Returns the strain energy at each point: stiffness times strain squared, summed over six strains."""
    z, s = profile.z, profile.slope[:2]
    strained = np.array([U2, PHI1, PHI2])
    u2, phi1, phi2 = strain = np.zeros((3, 6, z.shape[1]))
    # Lateral curvature of the two flanges and the web, then the rate of twist of each.
    u2[:3], phi2[:3], phi1[:2] = 1, z, 2 * s
    phi1[3:5], u2[3:5], phi2[3:5] = 1 - s**2, -s, -s * z[:2]
    phi1[5] = 1
    b, t_w, t, h = profile.width[:2], profile.width[2:], profile.height[:2], profile.height[2:]
    bending = member.E * profile.area * profile.width**2 / 12
    twisting = member.G * np.concatenate([profile.area[:2] * t**2 * (1 - 0.63 * t / b), h * t_w * t_w**2]) / 3
    if member.shape:
        # Fillets add to J, and sloping flanges take from I_y.
        bending *= member.E * member.shape.properties["I_y"] / bending.sum(axis=0)
        twisting *= member.G * member.shape.properties["J"] / twisting.sum(axis=0)
    stress = np.concatenate([bending, twisting * torsion]) * strain
    density = _zero_density(z.shape[1])
    density[:, strained[:, None], strained] = np.einsum("isn,jsn->ijn", strain, stress).transpose(2, 0, 1)
    # The web's own warping.
    density[:, PHI2, PHI2] += bending[2] * h[0] ** 2 / 12
    return density
