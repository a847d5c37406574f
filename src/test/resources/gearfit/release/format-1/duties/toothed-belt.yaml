format: 1
name: Pick-and-place Y axis
hours_per_day: 24
ambient_C: 30
mechanism:
  type: toothed-belt
  mass_kg: 35
  pulley_diameter_mm: 70.03
  pretension_N: 600
  belt_mass_kg: 0.8
  friction_Nm: 1.2
  inertia_kgm2: 0.0006
moves:
  - {distance_mm: 1200, time_s: 0.9, profile: jerk-limited, ramp_time_s: 0.3, jerk_time_s: 0.05, dwell_s: 0.4}
  - {distance_mm: -1200, time_s: 0.9, profile: jerk-limited, ramp_time_s: 0.3, jerk_time_s: 0.05, dwell_s: 0.4}
