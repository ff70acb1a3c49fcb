"""The old idioms that learners bring from a cluster."""


def install() -> None:
    """Called once, in the zygote, after PySpark is imported."""
