"""Select drive: the drives that carry a duty, from 'gearfit select'."""

from dataclasses import dataclass, replace

from . import program
from .order import Order

RANKINGS = ["mass", "length", "backlash", "stiffness", "inertia-ratio", "reserve"]


@dataclass(frozen=True)
class Selection:
    """The candidates as gearfit's JSON gives them, best first, and what else a designer has to know."""

    summary: str
    candidates: list[dict]
    remarks: list[str]


def select(duty_file: str, options: Order = Order(), ranking: str = RANKINGS[0]) -> Selection:
    """Offers only drives that can have the brake and the encoder of the options."""
    flags = Order(brake=options.brake, encoder=options.encoder, tables=options.tables).flags()
    answer = program.run(["select", "--json", "--all", f"--rank={ranking}", *flags, "--", duty_file])
    found = answer.json()
    remarks = answer.warnings + [f"Nearest miss, {miss['code']}: {'; '.join(miss['obstacles'])}"
                                 for miss in found["nearest_misses"]]
    remarks += found["notes"]
    if any(candidate["brake"] for candidate in found["candidates"]):
        asked = "" if options.brake else "The duty relies on a brake, so each drive has one. "
        remarks.append(f"{asked}The masses are without the brake.")
    remarks += [f"Not considered, {each['series']}: {each['reason']}" for each in found["not_considered"]]
    if found["defaults"]:
        remarks.append("Assumed: " + "; ".join(f"{each['key']} = {each['value']}" for each in found["defaults"]))
    summary = f"{found['duty']}: {found['passing']} of {found['considered']} drives pass"
    unverified = f", and {found['unverified']} could not be verified" if found["unverified"] else ""
    return Selection(f"{summary}{unverified}.", found["candidates"], remarks)


def order_for(candidate: dict, options: Order) -> Order:
    """The candidate with its brake and these options. Only a right-angle drive keeps a side."""
    side = options.side if candidate["series"] == "PHQK" else Order.side
    return replace(options, code=candidate["code"], brake=candidate["brake"], side=side)
