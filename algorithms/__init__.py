"""The Processing provider: one algorithm a file, in a folder for each toolbox group."""
