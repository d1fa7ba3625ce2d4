"""Example member files. They are installed, so that the local page can open them."""
