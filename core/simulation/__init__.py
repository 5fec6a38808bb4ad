"""Random fields and deposits."""
