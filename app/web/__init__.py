"""The page that `haunch serve` shows in a browser."""
