"""Docks, widgets and menus."""
