"""The topics that each path is made of. Each selection imports its rules only when it is called."""
