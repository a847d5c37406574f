"""Select drive: the drives that carry a duty, from 'gearfit select'."""

from dataclasses import dataclass, replace

from . import program
from .language import text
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
    found = program.ask(["select", "--json", "--all", f"--rank={ranking}", *flags, "--", duty_file])
    remarks = [text("select.miss", code=miss["code"], obstacles="; ".join(miss["obstacles"]))
               for miss in found["nearest_misses"]]
    remarks += found["notes"]
    if any(candidate["brake"] for candidate in found["candidates"]):
        remarks.append(text("select.brake-mass") if options.brake else text("select.brake-needed"))
    remarks += [text("select.not-considered", series=each["series"], reason=each["reason"])
                for each in found["not_considered"]]
    if found["defaults"]:
        defaults = "; ".join(f"{each['key']} = {each['text']}" for each in found["defaults"])
        remarks.append(text("select.assumed", defaults=defaults))
    counts = {name: found[name] for name in ("duty", "passing", "considered", "unverified")}
    summary = text("select.summary-unverified", **counts) if found["unverified"] else text("select.summary", **counts)
    return Selection(summary, found["candidates"], remarks)


def order_for(candidate: dict, options: Order) -> Order:
    """The candidate with its brake and these options. Only a right-angle drive keeps a side."""
    side = options.side if candidate["series"] == "PHQK" else Order.side
    return replace(options, code=candidate["code"], brake=candidate["brake"], side=side)
