"""Many runs of a case: sweeps, comparisons, sizing and schedules."""
