"""Models, experimental variograms and fitting."""
