format: 1
name: Pallet lift
emergency_stop_s: 0.2
mechanism:
  type: hoist
  mass_kg: 150
  counterweight_kg: 100
  drum_diameter_mm: 160
  inertia_kgm2: 0.02
  holding: brake
moves:
  - {distance_mm: 1800, speed_m_s: 0.6, acceleration_m_s2: 1.2, payload_kg: 80, dwell_s: 5}
  - {distance_mm: -1800, speed_m_s: 0.6, acceleration_m_s2: 1.2, dwell_s: 5}
