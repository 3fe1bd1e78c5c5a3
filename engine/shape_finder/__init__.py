"""From a measured profile to crest, shoulders, toes, berms and ditch."""
