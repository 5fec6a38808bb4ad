"""Block models, classes and statements."""
