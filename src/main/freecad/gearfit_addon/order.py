"""What a drive's solid is made from."""

from dataclasses import dataclass

# The first of each is the standard design. Documents store these words.
CHOICES = {
    "encoder": ["none", "optical", "inductive"],
    "connector": ["270", "0", "90", "180"],
    "side": ["4", "3"],
    "detail": ["standard", "envelope"],
}


@dataclass(frozen=True)
class Order:
    """A type code with its options, and the user's tables folder if there is one."""

    code: str = ""
    brake: bool = False
    encoder: str = "none"
    connector: str = "270"
    side: str = "4"
    detail: str = "standard"
    clearance: float = 0.0
    tables: str = ""

    def options(self) -> dict:
        """The options as a layout file spells them. Standard ones are left out, as an inline drive has no side."""
        options = {name: getattr(self, name) for name, words in CHOICES.items() if getattr(self, name) != words[0]}
        if self.brake:
            options["brake"] = True
        if self.clearance:
            options.update(clearance=round(self.clearance, 6), detail=self.detail)
        return options

    def flags(self) -> list[str]:
        """The options and the tables as the command line spells them."""
        flags = [f"--{name}" if value is True else f"--{name}={value}" for name, value in self.options().items()]
        return flags + tables_flag(self.tables)


def tables_flag(folder: str) -> list[str]:
    """Nothing where the built-in tables will do."""
    return [f"--tables={folder}"] if folder else []
