"""Amplifies a load's moments, at the level of load that the rules set for the design basis."""

from haunch.members.buckling.second_order import amplified
from haunch.members.model import Load, Member, Settings
from haunch.rules.aisc.appendix_8_second_order import ALPHA


def with_p_delta(member: Member, load: Load, settings: Settings) -> Load:
    return amplified(member, load, settings, ALPHA["ASD" if settings.asd else "LRFD"])
