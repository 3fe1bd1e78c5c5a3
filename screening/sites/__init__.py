"""From a result to ranked sites: where first, how sure, what work and how much."""
