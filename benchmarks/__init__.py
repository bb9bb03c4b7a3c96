"""Speed and memory, as ratios to a peer in one run. docs/reference/performance.md gives the method."""
