"""Tension-only members: straight, pin-ended bars that are loaded at their ends alone."""

from ..problem_log import ProblemLog
from ..schema import ModelFile


def with_ties_hinged(file: ModelFile, log: ProblemLog) -> ModelFile:
    ties = {name: member for name, member in file.members.items() if member.tension_only}
    for name, member in ties.items():
        if member.shape != "straight":
            log.fault(("members", name, "tension_only"), "a tension-only member must be straight")
    for name, node in file.nodes.items():
        if node.member in ties:
            cause = f"tension-only member {node.member} can have no node on it; split it in two"
            log.fault(("nodes", name), cause)
    for case, loads in file.loads.items():
        for index, load in enumerate(loads):
            for name in (name for name in load.member or () if name in ties):
                log.fault(("loads", case, index), f"tension-only member {name} takes loads only at its nodes")
    hinged = {name: member.model_copy(update={"hinges": ["start", "end"]}) for name, member in ties.items()}
    return file.model_copy(update={"members": file.members | hinged})
