"""Which rule uses which."""

from collections import defaultdict
from collections.abc import Callable, Container, Iterable, Mapping
from contextlib import suppress
from graphlib import CycleError, TopologicalSorter

from ...files import InputError, Problem, suggest
from ..language.rules import Rule

DEEPEST_CHAIN = 96


def in_order(rules: Mapping[str, Rule]) -> dict[str, Rule]:
    """Each rule after all that it uses, in an order that does not depend on the order of writing."""
    order = list(sound_part(rules))
    if len(order) < len(rules):
        raise InputError([*_unknown_names(rules), *_cycles(rules)])
    depth: dict[str, int] = {}
    for name in order:
        depth[name] = 1 + max((depth[used] for used in rules[name].uses), default=0)
        if depth[name] > DEEPEST_CHAIN:
            too_deep = f"rule {name}: rules rest on one another at most {DEEPEST_CHAIN} deep"
            raise InputError.at(rules[name].location, too_deep)
    return {name: rules[name] for name in order}


def sound_part(rules: Mapping[str, Rule]) -> dict[str, Rule]:
    """In order, the rules that rest on no unknown name and no cycle."""
    sorter = TopologicalSorter({name: rules[name].uses for name in sorted(rules)})
    with suppress(CycleError):
        sorter.prepare()
    ordered: dict[str, Rule] = {}
    while ready := [name for name in sorter.get_ready() if name in rules]:
        ordered |= {name: rules[name] for name in ready}
        sorter.done(*ready)
    return ordered


def closure(names: Iterable[str], neighbours: Callable[[str], Iterable[str]]) -> set[str]:
    """The names, their neighbours, those of the neighbours and so on."""
    found, waiting = set[str](), list(names)
    while waiting:
        if (name := waiting.pop()) not in found:
            found.add(name)
            waiting += neighbours(name)
    return found


def reached_from(rules: Mapping[str, Rule], names: Iterable[str], short_of: Container[str] = ()) -> set[str]:
    met = closure(names, lambda name: rules[name].uses if name in rules and name not in short_of else ())
    return {name for name in met if name in rules and name not in short_of}


def resting_on(rules: Mapping[str, Rule], names: Iterable[str], among: Iterable[str]) -> set[str]:
    """Those of `among` that use one of the names, directly or through others of `among`."""
    users = defaultdict[str, list[str]](list)
    for name in among:
        for used in rules[name].uses:
            users[used].append(name)
    return closure((user for name in names for user in users[name]), users.__getitem__)


def _unknown_names(rules: Mapping[str, Rule]) -> Iterable[Problem]:
    for rule in rules.values():
        for name in rule.uses:
            if name not in rules:
                location = next((f.location for f in rule.formulas if name in f.names), rule.location)
                yield Problem(location, f"rule {rule.name}: there is no rule '{name}'.{suggest(name, rules)}")


def _cycles(rules: Mapping[str, Rule]) -> Iterable[Problem]:
    import networkx  # takes longer to import than a check takes to run

    graph: networkx.DiGraph[str] = networkx.DiGraph()
    graph.add_edges_from((name, used) for name, rule in rules.items() for used in rule.uses)
    for knot in networkx.strongly_connected_components(graph):
        first = min(knot)
        if len(knot) > 1 or graph.has_edge(first, first):
            cycle = [edge[0] for edge in networkx.find_cycle(graph.subgraph(knot), first)]
            path = " -> ".join(f"{name} ({rules[name].location})" for name in cycle)
            yield Problem(rules[cycle[0]].location, f"rules use one another in a cycle: {path} -> {cycle[0]}")
