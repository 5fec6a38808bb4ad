"""The two ways in which a run ends early."""


class InputError(ValueError):
    """Something that the user can mend. The message names the cause and the remedy."""


class Cancelled(Exception):
    """The user stopped the run."""
