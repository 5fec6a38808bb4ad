"""The variogram editor, and the button that opens it."""
