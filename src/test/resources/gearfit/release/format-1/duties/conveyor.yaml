format: 1
name: Inclined belt conveyor
hours_per_day: 24
mechanism:
  type: conveyor
  mass_kg: 90
  drum_diameter_mm: 120
  pretension_N: 700
  belt_mass_kg: 12
  friction: 0.3
  incline_deg: 10
moves:
  - {profile: constant, speed_m_s: 0.8, time_s: 60}
