"""How a check of a file fails."""


class Fault(Exception):
    """A file is not what it should be."""


def require(holds: bool, complaint: str) -> None:
    """Raises a `Fault` with this complaint unless the condition holds."""
    if not holds:
        raise Fault(complaint)
