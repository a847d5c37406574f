format: 1
name: Press slide
mechanism:
  type: ball-screw
  mass_kg: 120
  lead_mm: 20
  screw_diameter_mm: 40
  screw_length_mm: 800
  incline_deg: -90 # forward is down
  inertia_kgm2: 0.0005
moves:
  - {distance_mm: 250, speed_m_s: 0.2, acceleration_m_s2: 1}
  - {distance_mm: 20, time_s: 1, process_force_N: 15000}
  - {dwell_s: 0.5, process_force_N: 15000}
  - {distance_mm: -270, speed_m_s: 0.2, acceleration_m_s2: 1, dwell_s: 4}
