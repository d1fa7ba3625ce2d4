"""Methods that research papers propose, a module for each paper."""
