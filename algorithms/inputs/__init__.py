"""Sets of parameters that algorithms share, each beside the code that reads it."""
