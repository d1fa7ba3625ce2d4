"""Lays out the graph of a check's main quantities."""

from collections.abc import Callable
from dataclasses import dataclass

import networkx as nx

from haunch.engine.trace import Step
from haunch.members.results import Check

_ALSO = {"rho_max", "rho_A", "rho_B", "rho_C", "r_I", "r_DT", "r_K", "M_sec", "M_cfy", "M_flb", "M_tfy"}
_LEFT_OUT = {"elements", "mesh_change", "P_u", "T_u", "M_u", "V_u", "M_uy"}
BOX = (112, 34)
_PITCH = (124, 58)
_PER_ROW = 6


@dataclass(frozen=True)
class Drawing:
    width: int
    height: int
    boxes: dict[Step, tuple[int, int]]
    """The centre of each step's box."""
    arrows: list[tuple[Step, Step]]


def main_steps(check: Check, anchor: Callable[[Step], str]) -> list[Step]:
    """Returns the steps worth a box. `anchor` is empty for a step that the report does not show."""
    reported = set(check.value_steps.values())
    main = [step for step in check.steps if (step.name in _ALSO or step in reported) and step.name not in _LEFT_OUT]
    return list(filter(anchor, main))


def dependency_graph(check: Check, anchor: Callable[[Step], str]) -> Drawing:
    shown = set(main_steps(check, anchor))
    graph = nx.DiGraph()
    nearest: dict[Step, dict[Step, None]] = {}
    for step in check.steps:
        # Find the shown steps that it depends on, directly or through hidden ones. A dict keeps their order.
        nearest[step] = {}
        for used in step.uses:
            if used in shown:
                nearest[step][used] = None
            else:
                nearest[step] |= nearest.get(used, {})
        if step in shown:
            graph.add_node(step)
            graph.add_edges_from((source, step) for source in nearest[step])
    graph = nx.transitive_reduction(graph)
    # Counting back from the verdict keeps a quantity next to its user; one with no user stays next to its sources.
    level = {step: -n for n, steps in enumerate(nx.topological_generations(graph.reverse())) for step in steps}
    for step in graph:
        if graph.in_degree(step) and not graph.out_degree(step):
            level[step] = max(level[source] for source in graph.predecessors(step)) + 1
    rows = []
    for number in sorted(set(level.values())):
        ordered = [step for step in check.steps if level.get(step) == number]
        rows += [ordered[start : start + _PER_ROW] for start in range(0, len(ordered), _PER_ROW)]
    width = _PITCH[0] * _PER_ROW
    boxes = {
        step: (width // 2 + _PITCH[0] * (2 * column + 1 - len(row)) // 2, _PITCH[1] * number + BOX[1] // 2 + 2)
        for number, row in enumerate(rows)
        for column, step in enumerate(row)
    }
    arrows = sorted(graph.edges, key=lambda edge: (boxes[edge[0]], boxes[edge[1]]))
    return Drawing(width, _PITCH[1] * (len(rows) - 1) + BOX[1] + 4, boxes, arrows)
