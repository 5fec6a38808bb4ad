"""Tables of any kind."""
