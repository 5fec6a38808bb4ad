"""Block models, the risk index and resource classes."""
