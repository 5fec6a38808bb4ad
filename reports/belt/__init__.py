"""Belt sampling."""
