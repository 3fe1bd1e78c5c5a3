"""The sample, templates and pond floods: what comes before a run."""
