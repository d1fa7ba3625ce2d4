"""The force tables that analysis programs export."""
