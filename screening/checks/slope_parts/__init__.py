"""What ``slope_models`` builds each slope problem from: its load case, bounds, soils and water."""
