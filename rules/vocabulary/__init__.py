"""What all rules share: inputs, common quantities, cited works, and the symbols that reports print."""
